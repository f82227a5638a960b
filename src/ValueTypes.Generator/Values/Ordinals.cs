using System.Numerics;

namespace ValueTypes.Generator.Values;

/// <summary>
/// Maps real numbers to whole numbers in the same order. Neighbouring floats have neighbouring ordinals, with each
/// infinity one past the last finite value. A decimal's ordinal is its value times 10^28.
/// </summary>
internal static class Ordinals
{
    public const int DecimalScale = 28;

    /// <summary>A decimal's digits, read as a whole number, stay below this.</summary>
    public static BigInteger DecimalDigitLimit { get; } = BigInteger.One << 96;

    public static BigInteger DecimalOne { get; } = BigInteger.Pow(10, DecimalScale);

    public static BigInteger Of(double value)
    {
        // The bits are a sign and a magnitude.
        var bits = BitConverter.DoubleToInt64Bits(value);
        return bits < 0 ? -(bits & long.MaxValue) : bits;
    }

    public static BigInteger Of(float value)
    {
        var bits = BitsOf(value);
        return bits < 0 ? -(bits & int.MaxValue) : bits;
    }

    public static BigInteger Of(decimal value)
    {
        var parts = decimal.GetBits(value);
        var digits = new BigInteger(new decimal(parts[0], parts[1], parts[2], value < 0, 0));
        var scale = (parts[3] >> 16) & 0xFF;
        return digits * DecimalStep(scale);
    }

    public static int BitsOf(float value) => BitConverter.ToInt32(BitConverter.GetBytes(value), 0);

    /// <summary>The ordinal of the nearest float or double.</summary>
    public static BigInteger OfReal(Primitive type, double value) =>
        type.Kind == PrimitiveKind.Float ? Of((float)value) : Of(value);

    public static double ToReal(Primitive type, BigInteger ordinal)
    {
        var bits = (long)BigInteger.Abs(ordinal);
        var magnitude =
            type.Kind == PrimitiveKind.Float
                ? BitConverter.ToSingle(BitConverter.GetBytes((int)bits), 0)
                : BitConverter.Int64BitsToDouble(bits);
        return ordinal.Sign < 0 ? -magnitude : magnitude;
    }

    /// <summary>The distance between the ordinals of decimals that have this many places.</summary>
    public static BigInteger DecimalStep(int places) => BigInteger.Pow(10, DecimalScale - places);

    /// <summary>Drops, towards zero, the digits that a decimal cannot hold.</summary>
    public static decimal ToDecimal(BigInteger ordinal)
    {
        var digits = BigInteger.Abs(ordinal);
        var scale = DecimalScale;
        while (scale > 0 && (digits >= DecimalDigitLimit || IsMultiple(digits, 10)))
        {
            digits /= 10;
            scale--;
        }

        var parts = decimal.GetBits((decimal)digits);
        return new decimal(parts[0], parts[1], parts[2], ordinal.Sign < 0, (byte)scale);
    }

    public static bool IsExactDecimal(BigInteger ordinal) =>
        BigInteger.Abs(ordinal) < DecimalDigitLimit * DecimalOne && Of(ToDecimal(ordinal)) == ordinal;

    public static bool IsMultiple(BigInteger value, BigInteger step) => (value % step).IsZero;

    /// <summary>The remainder that is never negative.</summary>
    public static BigInteger Mod(BigInteger value, BigInteger step)
    {
        var remainder = value % step;
        return remainder.Sign < 0 ? remainder + step : remainder;
    }

    public static BigInteger RoundDown(BigInteger value, BigInteger step) => value - Mod(value, step);

    public static BigInteger RoundUp(BigInteger value, BigInteger step) => value + Mod(-value, step);

    public static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        a / BigInteger.GreatestCommonDivisor(a, b) * b;
}
