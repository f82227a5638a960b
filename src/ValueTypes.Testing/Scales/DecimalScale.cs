using System.Numerics;

namespace ValueTypes.Scales;

/// <summary>
/// Counts in the smallest decimal. A large one has no room for the last places, so positions share values.
/// </summary>
internal sealed class DecimalScale : Scale<decimal>
{
    private const int MostPlaces = 28;
    private const int EverydaySteps = 1000;

    private static readonly BigInteger One = BigInteger.Pow(10, MostPlaces);
    private static readonly BigInteger LargestDigits = new(decimal.MaxValue);

    public DecimalScale(ValueRules<decimal> rules)
    {
        var multiple = BigInteger.Max(1, PositionOf(Math.Abs(rules.MultipleOf)));
        var lastPlace = BigInteger.Pow(10, MostPlaces - (rules.DecimalPlaces ?? MostPlaces));
        Step = multiple * lastPlace / BigInteger.GreatestCommonDivisor(multiple, lastPlace);
        ShortOfStep = BigInteger.Pow(10, Math.Max(0, $"{Step}".Length - 2));
    }

    public override BigInteger First => -Last;

    public override BigInteger Last => LargestDigits * One;

    public override BigInteger Step { get; }

    public override BigInteger ShortOfStep { get; }

    public override BigInteger PositionOf(decimal value)
    {
        var whole = decimal.Truncate(value);
        return (new BigInteger(whole) * One) + new BigInteger((value - whole) * (decimal)One);
    }

    public override decimal At(BigInteger position)
    {
        var (digits, places) = (position, MostPlaces);
        while (places > 0 && (BigInteger.Abs(digits) > LargestDigits || digits % 10 == 0))
        {
            (digits, places) = (digits / 10, places - 1);
        }

        var bits = decimal.GetBits((decimal)digits);
        return new(bits[0], bits[1], bits[2], isNegative: digits < 0, (byte)places);
    }

    public override BigInteger? Beside(BigInteger position, BigInteger distance)
    {
        if (base.Beside(position, distance) is not { } moved)
        {
            return null;
        }

        return At(moved) == At(position) ? Beside(position, distance * 10) : PositionOf(At(moved));
    }

    public override BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest)
    {
        var position = Near(random, centre: 0, EverydaySteps * BigInteger.Max(One, Step), lowest, highest);
        var inHundredths = position - (position % (One / 100));
        return inHundredths > lowest && inHundredths < highest ? inHundredths : position;
    }
}
