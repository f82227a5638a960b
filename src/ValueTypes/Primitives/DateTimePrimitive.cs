using System.Globalization;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class DateTimePrimitive : TimePrimitive<DateTime>
{
    public override string Expectation => "a date and time such as 2021-04-30T14:30:00";

    public override (DateTime Lowest, DateTime Highest) Limits => (DateTime.MinValue, DateTime.MaxValue);

    protected override string InvariantFormat => IsoText.DateTimes[0];

    protected override bool TryParseIso(ReadOnlySpan<char> text, out DateTime value) =>
        DateTime.TryParseExact(text, IsoText.DateTimes, Invariant, DateTimeStyles.RoundtripKind, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out DateTime value) =>
        DateTime.TryParse(text, culture, DateTimeStyles.RoundtripKind, out value) && HasWholeDate(text);
}
