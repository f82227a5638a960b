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
