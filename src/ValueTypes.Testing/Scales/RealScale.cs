using System.Numerics;

namespace ValueTypes.Scales;

/// <summary>A binary fraction's bits, read as a whole number, are in the same order as its size.</summary>
internal sealed class RealScale<T>(Func<T, long> toBits, Func<long, T> fromBits) : Scale<T>
    where T : IFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private const double EverydayReach = 1000;
    private const int OneInForMagnitude = 4;

    public override BigInteger First => -Last;

    public override BigInteger Last => toBits(T.MaxValue);

    public override BigInteger PositionOf(T value) => T.Sign(value) * toBits(T.Abs(value));

    public override T At(BigInteger position) => position < 0 ? -fromBits((long)-position) : fromBits((long)position);

    public override BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest)
    {
        var (low, high) = (double.CreateChecked(At(lowest)), double.CreateChecked(At(highest)));
        var centre = Math.Clamp(0, low, high);
        return BySize(random, Math.Max(low, centre - EverydayReach), Math.Min(high, centre + EverydayReach));
    }

    // Positions crowd around zero. A draw by position reaches every magnitude, and one by size the bulk of the range.
    public override BigInteger Anywhere(Random random, BigInteger lowest, BigInteger highest) =>
        random.Next(OneInForMagnitude) == 0
            ? random.Between(lowest, highest)
            : BySize(random, double.CreateChecked(At(lowest)), double.CreateChecked(At(highest)));

    public override IEnumerable<T> Faults(T sample) => [T.NaN, T.NegativeInfinity, T.PositiveInfinity];

    private BigInteger BySize(Random random, double low, double high)
    {
        // The width of the range may be too large for a double.
        var share = random.NextDouble();
        return PositionOf(T.CreateChecked((low * (1 - share)) + (high * share)));
    }
}
