using System.Globalization;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

/// <summary>A date or time: ISO 8601 always, and a named culture's own forms too.</summary>
internal abstract class TimePrimitive<T> : FormattablePrimitive<T>
    where T : struct, ISpanFormattable, IUtf8SpanFormattable
{
    protected static CultureInfo Invariant => CultureInfo.InvariantCulture;

    protected sealed override TextFault ParseTrimmed(ReadOnlySpan<char> text, IFormatProvider? culture, string? unit, out T value) =>
        TryParseIso(text, out value) || (culture is not null && TryParseLocal(text, culture, out value)) ? TextFault.None : TextFault.Unreadable;

    protected abstract bool TryParseIso(ReadOnlySpan<char> text, out T value);

    protected abstract bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out T value);

    /// <summary>The framework fills a missing year or date in from the clock, which would be a guess.</summary>
    protected static bool HasWholeDate(ReadOnlySpan<char> text)
    {
        var (numbers, run, hasYear) = (0, 0, false);
        foreach (var c in text)
        {
            if (c == ':')
            {
                numbers--;
                break;
            }

            run = char.IsAsciiDigit(c) ? run + 1 : 0;
            numbers += run == 1 ? 1 : 0;
            hasYear |= run == 4;
        }

        var hasMonthName = text.IndexOfAnyExceptInRange(' ', '@') >= 0;
        return numbers >= 3 || (numbers == 2 && hasYear && hasMonthName);
    }
}

internal sealed class DateOnlyPrimitive : TimePrimitive<DateOnly>
{
    public override string Expectation => "a date such as 2021-04-30";

    public override (DateOnly Lowest, DateOnly Highest) Limits => (DateOnly.MinValue, DateOnly.MaxValue);

    protected override string InvariantFormat => "O";

    /// <summary>Several times faster than TryParseExact, and dates are in most rows of most files.</summary>
    public static bool TryParseDate(ReadOnlySpan<char> text, out DateOnly value)
    {
        value = default;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _]
            || (Digits(text[..4]), Digits(text[5..7]), Digits(text[8..])) is not ( >= 1 and var year, >= 1 and <= 12 and var month, >= 1 and var day)
            || day > DateTime.DaysInMonth(year, month))
        {
            return false;
        }

        value = new DateOnly(year, month, day);
        return true;
    }

    protected override bool TryParseIso(ReadOnlySpan<char> text, out DateOnly value) => TryParseDate(text, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out DateOnly value) =>
        DateOnly.TryParse(text, culture, DateTimeStyles.None, out value) && HasWholeDate(text);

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

internal sealed class TimeOnlyPrimitive : TimePrimitive<TimeOnly>
{
    public override string Expectation => "a time such as 14:30:00";

    public override (TimeOnly Lowest, TimeOnly Highest) Limits => (TimeOnly.MinValue, TimeOnly.MaxValue);

    protected override string InvariantFormat => IsoText.Times[0];

    protected override bool TryParseIso(ReadOnlySpan<char> text, out TimeOnly value) =>
        TimeOnly.TryParseExact(text, IsoText.Times, Invariant, DateTimeStyles.None, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out TimeOnly value) =>
        TimeOnly.TryParse(text, culture, DateTimeStyles.None, out value);
}

internal sealed class TimeSpanPrimitive : TimePrimitive<TimeSpan>
{
    public override string Expectation => "a duration such as 01:30:00, 2.00:00:00 or PT90M";

    public override (TimeSpan Lowest, TimeSpan Highest) Limits => (TimeSpan.MinValue, TimeSpan.MaxValue);

    protected override bool TryParseIso(ReadOnlySpan<char> text, out TimeSpan value) => text.Contains(':')
        ? TimeSpan.TryParseExact(text, "c", Invariant, out value)
        : IsoText.TryParseDuration(text.ToString(), out value);

    // The framework's general parser reads 24:00:00 as 24 days, so only the culture's decimal separator is added.
    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out TimeSpan value) =>
        TryParseIso(text.ToString().Replace(NumberFormatInfo.GetInstance(culture).NumberDecimalSeparator, ".", StringComparison.Ordinal), out value);
}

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

internal sealed class DateTimeOffsetPrimitive : TimePrimitive<DateTimeOffset>
{
    public override string Expectation => "a date and time such as 2021-04-30T14:30:00+02:00";

    public override (DateTimeOffset Lowest, DateTimeOffset Highest) Limits => (DateTimeOffset.MinValue, DateTimeOffset.MaxValue);

    protected override string InvariantFormat => IsoText.DateTimes[0];

    protected override bool TryParseIso(ReadOnlySpan<char> text, out DateTimeOffset value) =>
        DateTimeOffset.TryParseExact(text, IsoText.DateTimes, Invariant, DateTimeStyles.AssumeUniversal, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out DateTimeOffset value) =>
        DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out value) && HasWholeDate(text);
}
