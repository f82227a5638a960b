using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ValueTypes.Primitives;

/// <summary>
/// Reads and writes <c>2021-04-30T14:30:00.5+02:00</c> and its parts. The framework's custom formats take several
/// times as long.
/// </summary>
internal static class UsualTimes
{
    private const int DateLength = 10;
    private const int ShortestMonth = 28;
    private const int ClockLength = 8;
    private const int OffsetLength = 6;
    private const int FractionDigits = 7;
    private const int LongestOffsetMinutes = 14 * 60;

    public static bool TryParse<TChar>(ReadOnlySpan<TChar> text, out DateOnly value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;
        if (text.Length != DateLength || At(text, 4) != '-' || At(text, 7) != '-')
        {
            return false;
        }

        var century = TwoDigits(text, 0);
        var years = TwoDigits(text, 2);
        var month = TwoDigits(text, 5);
        var day = TwoDigits(text, 8);
        var year = years < 0 ? -1 : (century * 100) + years;
        if (year < 1 || month is < 1 or > 12)
        {
            return false;
        }

        if (day < 1 || (day > ShortestMonth && day > DateTime.DaysInMonth(year, month)))
        {
            return false;
        }

        value = new(year, month, day);
        return true;
    }

    public static bool TryParse<TChar>(ReadOnlySpan<TChar> text, out TimeOnly value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;
        if (text.Length < ClockLength || At(text, 5) != ':')
        {
            return false;
        }

        var minutes = Minutes(text[..5]);
        var seconds = TwoDigits(text, 6);
        var fraction = FractionTicks(text[ClockLength..]);
        if (minutes < 0 || seconds is < 0 or > 59 || fraction < 0)
        {
            return false;
        }

        value = new((minutes * TimeSpan.TicksPerMinute) + (seconds * TimeSpan.TicksPerSecond) + fraction);
        return true;
    }

    /// <summary>Text with an offset is left to the framework, which knows the local time zone.</summary>
    public static bool TryParse<TChar>(ReadOnlySpan<TChar> text, out DateTime value)
        where TChar : IBinaryInteger<TChar>
    {
        var isUtc = !text.IsEmpty && At(text, text.Length - 1) == 'Z';
        var ticks = ClockTicks(isUtc ? text[..^1] : text);
        value = ticks < 0 ? default : new(ticks, isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified);
        return ticks >= 0;
    }

    public static bool TryParse<TChar>(ReadOnlySpan<TChar> text, out DateTimeOffset value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;
        var sign = text.Length > DateLength + ClockLength ? At(text, text.Length - OffsetLength) : default;
        var hasOffset = sign is '+' or '-';
        var minutes = hasOffset ? Minutes(text[^(OffsetLength - 1)..]) : 0;
        if (
            minutes is < 0 or > LongestOffsetMinutes
            || !TryParse(hasOffset ? text[..^OffsetLength] : text, out DateTime clock)
        )
        {
            return false;
        }

        // Near the calendar's ends an offset can push the instant out of range.
        var isNearAnEnd =
            (ulong)(clock.Ticks - TimeSpan.TicksPerDay) > (ulong)(DateTime.MaxValue.Ticks - (2 * TimeSpan.TicksPerDay));
        if (isNearAnEnd || (hasOffset && clock.Kind == DateTimeKind.Utc))
        {
            return false;
        }

        value = new(clock.Ticks, new TimeSpan((sign == '-' ? -minutes : minutes) * TimeSpan.TicksPerMinute));
        return true;
    }

    /// <summary>Writes the round-trip format without the trailing zeros of its fraction.</summary>
    public static string Format<T>(T value)
        where T : notnull
    {
        if (value is TimeOnly time && time.Ticks % TimeSpan.TicksPerSecond == 0)
        {
            return time.ToString("R", CultureInfo.InvariantCulture);
        }

        const int longest = DateLength + 1 + ClockLength + 1 + FractionDigits + OffsetLength;
        Span<char> text = stackalloc char[longest];
        ((ISpanFormattable)value).TryFormat(text, out var length, "O", CultureInfo.InvariantCulture);

        var point = typeof(T) == typeof(TimeOnly) ? ClockLength : DateLength + 1 + ClockLength;
        var zoneStart = point + 1 + FractionDigits;
        var end = zoneStart;
        while (end > point && text[end - 1] is ('0' or '.'))
        {
            end--;
        }

        foreach (var character in text[zoneStart..length])
        {
            text[end++] = character;
        }

        return new(text[..end]);
    }

    // Each of these is negative for text that has another form.

    private static long ClockTicks<TChar>(ReadOnlySpan<TChar> text)
        where TChar : IBinaryInteger<TChar>
    {
        if (text.Length <= DateLength || At(text, DateLength) is not ('T' or ' '))
        {
            return -1;
        }

        return TryParse(text[..DateLength], out DateOnly date) && TryParse(text[(DateLength + 1)..], out TimeOnly time)
            ? (date.DayNumber * TimeSpan.TicksPerDay) + time.Ticks
            : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Minutes<TChar>(ReadOnlySpan<TChar> text)
        where TChar : IBinaryInteger<TChar>
    {
        var hours = TwoDigits(text, 0);
        var minutes = TwoDigits(text, 3);
        var isClock = (uint)hours < 24 && At(text, 2) == ':' && (uint)minutes < 60;
        return isClock ? (hours * 60) + minutes : -1;
    }

    private static int FractionTicks<TChar>(ReadOnlySpan<TChar> text)
        where TChar : IBinaryInteger<TChar>
    {
        if (text.IsEmpty)
        {
            return 0;
        }

        var digits = text.Length - 1;
        var ticks = At(text, 0) == '.' && digits is > 0 and <= FractionDigits ? Number(text[1..]) : -1;
        for (; digits < FractionDigits; digits++)
        {
            ticks *= 10;
        }

        return ticks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TwoDigits<TChar>(ReadOnlySpan<TChar> text, int index)
        where TChar : IBinaryInteger<TChar>
    {
        var tens = At(text, index);
        var ones = At(text, index + 1);
        return char.IsAsciiDigit(tens) && char.IsAsciiDigit(ones) ? ((tens - '0') * 10) + (ones - '0') : -1;
    }

    private static int Number<TChar>(ReadOnlySpan<TChar> text)
        where TChar : IBinaryInteger<TChar>
    {
        var number = 0;
        foreach (var character in text)
        {
            var digit = uint.CreateTruncating(character) - '0';
            if (digit > 9)
            {
                return -1;
            }

            number = (number * 10) + (int)digit;
        }

        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char At<TChar>(ReadOnlySpan<TChar> text, int index)
        where TChar : IBinaryInteger<TChar> => (char)ushort.CreateTruncating(text[index]);
}
