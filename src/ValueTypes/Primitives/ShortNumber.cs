using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ValueTypes.Primitives;

/// <summary>
/// Reads short plain numbers such as 7 and -293.15 directly. Returning false leaves the text to the full parser.
/// </summary>
internal static class ShortNumber
{
    // Not a span property, which allocates until the method that reads it is optimized.
    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse<TChar, T>(ReadOnlySpan<TChar> text, IFormatProvider? provider, out T? value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;
        if (typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(decimal))
        {
            return IsInvariant(provider) && TryParseReal(text, out value);
        }

        if (SafeDigits<T>() == 0)
        {
            return false;
        }

        return TryParseWhole(text, sign: 1, out value) || (IsInvariant(provider) && TryParseNegative(text, out value));
    }

    private static bool IsInvariant(IFormatProvider? provider) =>
        provider is null || provider == CultureInfo.InvariantCulture;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryParseNegative<TChar, T>(ReadOnlySpan<TChar> text, out T? value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;
        var isSigned = typeof(T) == typeof(int) || typeof(T) == typeof(long) || typeof(T) == typeof(short);
        var hasMinus = !text.IsEmpty && uint.CreateTruncating(text[0]) == '-';
        return isSigned && hasMinus && TryParseWhole(text[1..], sign: -1, out value);
    }

    /// <summary>How many digits always fit, or zero if <typeparamref name="T"/> is not an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SafeDigits<T>()
    {
        if (typeof(T) == typeof(int) || typeof(T) == typeof(uint))
        {
            return 9;
        }

        if (typeof(T) == typeof(long) || typeof(T) == typeof(ulong))
        {
            return 18;
        }

        if (typeof(T) == typeof(short) || typeof(T) == typeof(ushort))
        {
            return 4;
        }

        return typeof(T) == typeof(sbyte) || typeof(T) == typeof(byte) ? 2 : 0;
    }

    // Bare digits mean the same in every culture.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryParseWhole<TChar, T>(ReadOnlySpan<TChar> text, long sign, out T? value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;
        if (text.IsEmpty || text.Length > SafeDigits<T>())
        {
            return false;
        }

        // The first digit is read outside the loop, which most numbers then go round once or not at all.
        ulong number = uint.CreateTruncating(text[0]) - '0';
        if (number > 9)
        {
            return false;
        }

        for (var i = 1; i < text.Length; i++)
        {
            var digit = uint.CreateTruncating(text[i]) - '0';
            if (digit > 9)
            {
                return false;
            }

            number = (number * 10) + digit;
        }

        number *= (ulong)sign;
        value = Unsafe.SizeOf<T>() switch
        {
            1 => As<byte, T>((byte)number),
            2 => As<ushort, T>((ushort)number),
            4 => As<uint, T>((uint)number),
            _ => As<ulong, T>(number),
        };
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryParseReal<TChar, T>(ReadOnlySpan<TChar> text, out T? value)
        where TChar : IBinaryInteger<TChar>
    {
        value = default;

        // Counted, not branched on, since the processor cannot predict the signs in a column.
        var minusSigns = text.Length > 0 ? Unsafe.BitCast<bool, byte>(uint.CreateTruncating(text[0]) == '-') : 0;
        text = text[minusSigns..];

        // Within these lengths the digits and the power of ten are both exact, so one division rounds correctly.
        // The unsigned comparison turns empty text away too.
        var longestExact = typeof(T) == typeof(float) ? 7u : 15u;
        if ((uint)(text.Length - 1) >= longestExact)
        {
            return false;
        }

        var digits = 0L;
        var places = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var c = uint.CreateTruncating(text[i]);
            if (c - '0' <= 9)
            {
                digits = (digits * 10) + (c - '0');
            }
            else if (c == '.' && places == 0 && i < text.Length - 1)
            {
                places = text.Length - 1 - i;
            }
            else
            {
                return false;
            }
        }

        var signed = digits * (1 - (2 * minusSigns));
        if (typeof(T) == typeof(double))
        {
            value = As<double, T>(signed / PowersOfTen[places]);
        }
        else if (typeof(T) == typeof(float))
        {
            value = As<float, T>(signed / (float)PowersOfTen[places]);
        }
        else
        {
            value = As<decimal, T>(new decimal((int)digits, (int)(digits >> 32), 0, signed < 0, (byte)places));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T As<TFrom, T>(TFrom value) => Unsafe.As<TFrom, T>(ref value);
}
