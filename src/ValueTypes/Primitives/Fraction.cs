using System.Globalization;
using System.Numerics;

namespace ValueTypes.Primitives;

/// <summary>An exact rational number, for results that overflow their type. The denominator is positive.</summary>
internal readonly record struct Fraction(BigInteger Numerator, BigInteger Denominator)
{
    public static Fraction operator +(Fraction a, Fraction b) =>
        new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + new Fraction(-b.Numerator, b.Denominator);

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        a * new Fraction(b.Denominator * b.Numerator.Sign, BigInteger.Abs(b.Numerator));

    public static Fraction From<T>(T value)
        where T : INumber<T>
    {
        if (value is decimal number)
        {
            return FromDecimal(number);
        }

        return T.IsInteger(value) ? new(BigInteger.CreateChecked(value), 1) : FromDouble(double.CreateChecked(value));
    }

    public BigInteger Truncate() => Numerator / Denominator;

    /// <summary>The equal point of the cycle that starts at <paramref name="start"/>.</summary>
    public Fraction WrapInto(Fraction start, Fraction span)
    {
        var turns = (this - start) / span;
        return this - (span * new Fraction(turns.Floor(), 1));
    }

    /// <summary>Rounds to a real type, by way of more digits than any of them holds.</summary>
    public T ToNearest<T>()
        where T : INumber<T>
    {
        var places = 40 + (int)(Denominator.GetBitLength() / 3);
        var digits = Numerator * BigInteger.Pow(10, places) / Denominator;
        while (places > 0 && (digits % 10).IsZero)
        {
            digits /= 10;
            places--;
        }

        var text = FormattableString.Invariant($"{digits}e-{places}");
        return T.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>Writes a number that is too large for its type, so the fraction does not matter.</summary>
    public override string ToString()
    {
        var whole = Truncate();
        var format = whole.GetBitLength() > 128 ? "E6" : null;
        return whole.ToString(format, CultureInfo.InvariantCulture);
    }

    private static Fraction FromDecimal(decimal number)
    {
        var bits = decimal.GetBits(number);
        var digits = new decimal(bits[0], bits[1], bits[2], isNegative: number < 0, scale: 0);
        return new(new BigInteger(digits), BigInteger.Pow(10, number.Scale));
    }

    private static Fraction FromDouble(double number)
    {
        const int mantissaBits = 52;
        var shift = mantissaBits - Math.ILogB(number);
        return new(new BigInteger(Math.ScaleB(number, shift)), BigInteger.One << shift);
    }

    private BigInteger Floor()
    {
        var whole = BigInteger.DivRem(Numerator, Denominator, out var remainder);
        return remainder.Sign < 0 ? whole - 1 : whole;
    }
}
