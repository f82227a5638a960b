using System.Globalization;

namespace ValueTypes.Primitives;

internal sealed class DateOnlyPrimitive : TimePrimitive<DateOnly>
{
    public override string Expectation => "a date such as 2021-04-30";

    public override (DateOnly Lowest, DateOnly Highest) Limits => (DateOnly.MinValue, DateOnly.MaxValue);

    protected override string InvariantFormat => "O";

    /// <summary>Several times faster than TryParseExact, and dates are in most rows of most files.</summary>
    public static bool TryParseDate(ReadOnlySpan<char> text, out DateOnly value)
    {
        value = default;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _])
        {
            return false;
        }

        var year = Digits(text[..4]);
        var month = Digits(text[5..7]);
        var day = Digits(text[8..]);
        if (year < 1 || month is < 1 or > 12)
        {
            return false;
        }

        if (day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return false;
        }

        value = new DateOnly(year, month, day);
        return true;
    }

    protected override bool TryParseIso(ReadOnlySpan<char> text, out DateOnly value) => TryParseDate(text, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out DateOnly value) =>
        DateOnly.TryParse(text, culture, DateTimeStyles.None, out value) && HasWholeDate(text);

    /// <summary>The number, or -1 if the text is not all digits.</summary>
    private static int Digits(ReadOnlySpan<char> text)
    {
        var number = 0;
        foreach (var c in text)
        {
            if (!char.IsAsciiDigit(c))
            {
                return -1;
            }

            number = (number * 10) + (c - '0');
        }

        return number;
    }
}
