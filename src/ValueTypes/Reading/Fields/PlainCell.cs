using System.Runtime.CompilerServices;
using ValueTypes.Primitives;

namespace ValueTypes.Reading.Fields;

/// <summary>
/// Reads what most cells hold: short numbers, ISO dates and strings. Returning false leaves the cell to the full
/// reader.
/// </summary>
internal static class PlainCell
{
    // A copy for each member would use up what the JIT inlines in a record's reader, and leave calls in the inner
    // loops.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryParse<T>(ReadOnlySpan<char> text, out T? value)
    {
        value = default;
        if (typeof(T) == typeof(DateOnly))
        {
            return UsualTimes.TryParse(text, out Unsafe.As<T?, DateOnly>(ref value));
        }

        if (typeof(T) == typeof(string))
        {
            Unsafe.As<T?, string>(ref value) = new(text);
            return !text.IsEmpty;
        }

        return ShortNumber.TryParse(text, null, out value);
    }
}
