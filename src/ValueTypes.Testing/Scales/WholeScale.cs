using System.Numerics;

namespace ValueTypes.Scales;

/// <param name="multipleOf">Zero where there is no such rule.</param>
internal class WholeScale<T>(T multipleOf) : Scale<T>
    where T : IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int EverydaySteps = 1000;

    public override BigInteger First => PositionOf(T.MinValue);

    public override BigInteger Last => PositionOf(T.MaxValue);

    public override BigInteger Step => BigInteger.Max(1, BigInteger.Abs(PositionOf(multipleOf)));

    public override BigInteger PositionOf(T value) => BigInteger.CreateChecked(value);

    public override T At(BigInteger position) => T.CreateChecked(position);

    public override BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest) =>
        Near(random, centre: 0, EverydaySteps * Step, lowest, highest);
}

internal sealed class CharScale() : WholeScale<char>('\0')
{
    public override BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest) =>
        Near(random, centre: 'O', reach: '~' - 'O', lowest, highest);
}
