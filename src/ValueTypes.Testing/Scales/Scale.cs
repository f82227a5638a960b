using System.Numerics;

namespace ValueTypes.Scales;

/// <summary>
/// Numbers the values of an ordered type, with zero at zero, so that one piece of code can search them all.
/// </summary>
internal abstract class Scale<T>
{
    public abstract BigInteger First { get; }

    public abstract BigInteger Last { get; }

    /// <summary>Every legal position is a multiple of it.</summary>
    public virtual BigInteger Step => 1;

    /// <summary>A distance that just misses a step.</summary>
    public virtual BigInteger ShortOfStep => 1;

    public abstract BigInteger PositionOf(T value);

    public abstract T At(BigInteger position);

    /// <summary>A position in the range of the size that people write.</summary>
    public abstract BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest);

    /// <summary>A position from any part of the range.</summary>
    public virtual BigInteger Anywhere(Random random, BigInteger lowest, BigInteger highest) =>
        random.Between(lowest, highest);

    /// <summary>The nearest value that is at least so far away. Null beyond the type's limits.</summary>
    public virtual BigInteger? Beside(BigInteger position, BigInteger distance)
    {
        var moved = position + distance;
        return moved >= First && moved <= Last ? moved : null;
    }

    /// <summary>Values that are off the scale, or in another form than the sample.</summary>
    public virtual IEnumerable<T> Faults(T sample) => [];

    /// <summary>A position within reach of the centre, or of the end of the range that is nearest to that.</summary>
    protected static BigInteger Near(
        Random random,
        BigInteger centre,
        BigInteger reach,
        BigInteger lowest,
        BigInteger highest
    )
    {
        centre = BigInteger.Clamp(centre, lowest, highest);
        return random.Between(BigInteger.Max(lowest, centre - reach), BigInteger.Min(highest, centre + reach));
    }
}

internal static class Scale
{
    /// <summary>Null for a type that has no range.</summary>
    public static Scale<T>? For<T>(ValueRules<T> rules)
        where T : notnull
    {
        object? scale = rules switch
        {
            ValueRules<sbyte> own => new WholeScale<sbyte>(own.MultipleOf),
            ValueRules<byte> own => new WholeScale<byte>(own.MultipleOf),
            ValueRules<short> own => new WholeScale<short>(own.MultipleOf),
            ValueRules<ushort> own => new WholeScale<ushort>(own.MultipleOf),
            ValueRules<int> own => new WholeScale<int>(own.MultipleOf),
            ValueRules<uint> own => new WholeScale<uint>(own.MultipleOf),
            ValueRules<long> own => new WholeScale<long>(own.MultipleOf),
            ValueRules<ulong> own => new WholeScale<ulong>(own.MultipleOf),
            ValueRules<Int128> => new WholeScale<Int128>(0),
            ValueRules<UInt128> => new WholeScale<UInt128>(0),
            ValueRules<char> => new CharScale(),
            ValueRules<Half> => new RealScale<Half>(
                value => BitConverter.HalfToInt16Bits(value),
                bits => BitConverter.Int16BitsToHalf((short)bits)
            ),
            ValueRules<float> => new RealScale<float>(
                value => BitConverter.SingleToInt32Bits(value),
                bits => BitConverter.Int32BitsToSingle((int)bits)
            ),
            ValueRules<double> => new RealScale<double>(BitConverter.DoubleToInt64Bits, BitConverter.Int64BitsToDouble),
            ValueRules<decimal> own => new DecimalScale(own),
            _ => TimeScales.For(typeof(T)),
        };
        return (Scale<T>?)scale;
    }

    /// <summary>Any number from the lowest to the highest.</summary>
    public static BigInteger Between(this Random random, BigInteger lowest, BigInteger highest)
    {
        // The spare bytes make the remainder's bias too small to see.
        var count = highest - lowest + 1;
        var bytes = new byte[count.GetByteCount() + sizeof(long)];
        random.NextBytes(bytes);
        return lowest + (new BigInteger(bytes, isUnsigned: true) % count);
    }
}
