using System.Globalization;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class DateTimeOffsetPrimitive : TimePrimitive<DateTimeOffset>
{
    public override string Expectation => "a date and time such as 2021-04-30T14:30:00+02:00";

    public override (DateTimeOffset Lowest, DateTimeOffset Highest) Limits =>
        (DateTimeOffset.MinValue, DateTimeOffset.MaxValue);

    protected override string InvariantFormat => IsoText.DateTimes[0];

    protected override bool TryParseIso(ReadOnlySpan<char> text, out DateTimeOffset value) =>
        DateTimeOffset.TryParseExact(text, IsoText.DateTimes, Invariant, DateTimeStyles.AssumeUniversal, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out DateTimeOffset value) =>
        DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out value) && HasWholeDate(text);
}
