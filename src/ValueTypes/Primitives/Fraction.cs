using System.Globalization;
using System.Numerics;

namespace ValueTypes.Primitives;

/// <summary>An exact rational number, for results that overflow their type. The denominator is positive.</summary>
internal readonly record struct Fraction(BigInteger Numerator, BigInteger Denominator)
{
    public static Fraction operator +(Fraction a, Fraction b) => new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + new Fraction(-b.Numerator, b.Denominator);

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) => a * new Fraction(b.Denominator * b.Numerator.Sign, BigInteger.Abs(b.Numerator));

    public static Fraction From<T>(T value)
        where T : INumber<T>
    {
        if (value is decimal number)
        {
            var parts = decimal.GetBits(number);
            var digits = new decimal(parts[0], parts[1], parts[2], number < 0, 0);
            return new(new BigInteger(digits), BigInteger.Pow(10, number.Scale));
        }

        if (T.IsInteger(value))
        {
            return new(BigInteger.CreateChecked(value), 1);
        }

        var real = double.CreateChecked(value);
        var shift = 52 - Math.ILogB(real);
        return new(new BigInteger(Math.ScaleB(real, shift)), BigInteger.One << shift);
    }

    public BigInteger Truncate() => Numerator / Denominator;

    /// <summary>The equal point of the cycle that starts at <paramref name="start"/>.</summary>
    public Fraction WrapInto(Fraction start, Fraction span)
    {
        var turns = (this - start) / span;
        var whole = BigInteger.DivRem(turns.Numerator, turns.Denominator, out var remainder);
        return this - (span * new Fraction(remainder.Sign < 0 ? whole - 1 : whole, 1));
    }

    /// <summary>Rounds to a real type, by way of more digits than any of them holds.</summary>
    public T ToNearest<T>()
        where T : INumber<T>
    {
        var places = 40 + (int)(Denominator.GetBitLength() / 3);
        var digits = Numerator * BigInteger.Pow(10, places) / Denominator;
        for (; places > 0 && (digits % 10).IsZero; places--)
        {
            digits /= 10;
        }

        return T.Parse(FormattableString.Invariant($"{digits}e-{places}"), NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>Writes a number that is too large for its type, so the fraction does not matter.</summary>
    public override string ToString() => Truncate() is var whole && whole.GetBitLength() > 128
        ? whole.ToString("E6", CultureInfo.InvariantCulture)
        : whole.ToString(CultureInfo.InvariantCulture);
}
