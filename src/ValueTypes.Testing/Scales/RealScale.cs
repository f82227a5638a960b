using System.Numerics;

namespace ValueTypes.Scales;

/// <summary>A binary fraction's bits, read as a whole number, are in the same order as its size.</summary>
internal sealed class RealScale<T>(Func<T, long> toBits, Func<long, T> fromBits) : Scale<T>
    where T : IFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private const double EverydayReach = 1000;

    public override BigInteger First => -Last;

    public override BigInteger Last => toBits(T.MaxValue);

    public override BigInteger PositionOf(T value) => T.Sign(value) * toBits(T.Abs(value));

    public override T At(BigInteger position) => position < 0 ? -fromBits((long)-position) : fromBits((long)position);

    // Positions crowd around zero, so this one is drawn by size.
    public override BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest)
    {
        var (low, high) = (double.CreateChecked(At(lowest)), double.CreateChecked(At(highest)));
        var centre = Math.Clamp(0, low, high);
        (low, high) = (Math.Max(low, centre - EverydayReach), Math.Min(high, centre + EverydayReach));
        return PositionOf(T.CreateChecked(low + ((high - low) * random.NextDouble())));
    }

    public override IEnumerable<T> Faults(T sample) => [T.NaN, T.NegativeInfinity, T.PositiveInfinity];
}
