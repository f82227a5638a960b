using System.Globalization;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

/// <summary>A date or time: ISO 8601 always, and a named culture's own forms too.</summary>
internal abstract class TimePrimitive<T> : FormattablePrimitive<T>
    where T : struct, ISpanFormattable, IUtf8SpanFormattable
{
    private const int TickDigits = 7;

    protected static CultureInfo Invariant => CultureInfo.InvariantCulture;

    protected sealed override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out T value
    )
    {
        if (TryParseIso(text, out value))
        {
            return TextFault.None;
        }

        if (CutToTicks(text) is { } shorter && TryParseIso(shorter, out value))
        {
            return TextFault.None;
        }

        return culture is not null && TryParseLocal(text, culture, out value) ? TextFault.None : TextFault.Unreadable;
    }

    protected abstract bool TryParseIso(ReadOnlySpan<char> text, out T value);

    protected abstract bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out T value);

    /// <summary>The framework fills a missing year or date in from the clock, which would be a guess.</summary>
    protected static bool HasWholeDate(ReadOnlySpan<char> text)
    {
        var numbers = 0;
        var digitsInNumber = 0;
        var hasYear = false;
        foreach (var c in text)
        {
            if (c == ':')
            {
                // The time has begun, so the last number was the hour.
                numbers--;
                break;
            }

            digitsInNumber = char.IsAsciiDigit(c) ? digitsInNumber + 1 : 0;
            if (digitsInNumber == 1)
            {
                numbers++;
            }

            hasYear |= digitsInNumber == 4;
        }

        if (numbers >= 3)
        {
            return true;
        }

        // Digits and the usual punctuation all lie from the space to the at sign.
        var hasMonthName = text.ContainsAnyExceptInRange(' ', '@');
        return numbers == 2 && hasYear && hasMonthName;
    }

    /// <summary>
    /// Go and Java write nanoseconds, and System.Text.Json drops the digits that a timestamp cannot hold. Null if
    /// there are none.
    /// </summary>
    private static string? CutToTicks(ReadOnlySpan<char> text)
    {
        var isTimestamp = typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTimeOffset);
        var start = text.IndexOf('.') + 1;
        var rest = text[start..].TrimStart("0123456789");
        var digits = text.Length - start - rest.Length;
        return isTimestamp && digits > TickDigits ? string.Concat(text[..(start + TickDigits)], rest) : null;
    }
}
