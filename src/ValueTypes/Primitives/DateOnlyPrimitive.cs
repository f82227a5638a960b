using System.Globalization;

namespace ValueTypes.Primitives;

internal sealed class DateOnlyPrimitive : TimePrimitive<DateOnly>
{
    public override string Expectation => "a date such as 2021-04-30";

    public override (DateOnly Lowest, DateOnly Highest) Limits => (DateOnly.MinValue, DateOnly.MaxValue);

    protected override string InvariantFormat => "O";

    protected override bool TryParseIso(ReadOnlySpan<char> text, out DateOnly value) =>
        UsualTimes.TryParse(text, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out DateOnly value) =>
        DateOnly.TryParse(text, culture, DateTimeStyles.None, out value) && HasWholeDate(text);
}
