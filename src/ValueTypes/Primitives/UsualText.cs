using System.Buffers.Text;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ValueTypes.Primitives;

/// <summary>
/// Reads and writes the form that nearly all text of a type has. Returning false leaves the text to the full parser.
/// </summary>
internal static class UsualText
{
    private const int GuidLength = 36;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse<TChar, T>(ReadOnlySpan<TChar> text, IFormatProvider? provider, out T? value)
        where TChar : struct, IBinaryInteger<TChar>
    {
        value = default;
        if (typeof(T) == typeof(Guid))
        {
            return text.Length == GuidLength && TryParseGuid(text, out Unsafe.As<T?, Guid>(ref value));
        }

        if (typeof(T) == typeof(char))
        {
            return TryParseChar(text, out Unsafe.As<T?, char>(ref value));
        }

        if (typeof(T) == typeof(DateOnly))
        {
            return UsualTimes.TryParse(text, out Unsafe.As<T?, DateOnly>(ref value));
        }

        if (typeof(T) == typeof(TimeOnly))
        {
            return UsualTimes.TryParse(text, out Unsafe.As<T?, TimeOnly>(ref value));
        }

        if (typeof(T) == typeof(DateTime))
        {
            return UsualTimes.TryParse(text, out Unsafe.As<T?, DateTime>(ref value));
        }

        if (typeof(T) == typeof(DateTimeOffset))
        {
            return UsualTimes.TryParse(text, out Unsafe.As<T?, DateTimeOffset>(ref value));
        }

        return ShortNumber.TryParse(text, provider, out value);
    }

    /// <summary>The invariant text, with no virtual call on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Format<T>(T value)
        where T : notnull
    {
        if (typeof(T) == typeof(DateOnly))
        {
            return ((DateOnly)(object)value).ToString("O", CultureInfo.InvariantCulture);
        }

        if (typeof(T) == typeof(TimeOnly) || typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTimeOffset))
        {
            return UsualTimes.Format(value);
        }

        if (typeof(T) == typeof(Uri))
        {
            return Primitive<T>.Instance.ToInvariant(value);
        }

        // Cast at the call, which the JIT makes without boxing.
        var hasNoFormats = typeof(T) == typeof(char) || value is not IFormattable;
        return hasNoFormats ? value.ToString()! : ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture);
    }

    // Inlined, the framework's parser uses up the JIT's budget, and the caller's own checks stay calls.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryParseGuid<TChar>(ReadOnlySpan<TChar> text, out Guid value)
        where TChar : struct =>
        typeof(TChar) == typeof(char)
            ? Guid.TryParse(MemoryMarshal.Cast<TChar, char>(text), out value)
            : Utf8Parser.TryParse(MemoryMarshal.Cast<TChar, byte>(text), out value, out _, 'D');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryParseChar<TChar>(ReadOnlySpan<TChar> text, out char value)
        where TChar : IBinaryInteger<TChar>
    {
        if (text.Length != 1)
        {
            value = default;
            return false;
        }

        value = (char)ushort.CreateTruncating(text[0]);
        return typeof(TChar) == typeof(char) || char.IsAscii(value);
    }
}
