using System.Numerics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What <c>Clamp</c> and <c>Wrap</c> make of a value outside the range.</summary>
internal static class Repairs
{
    // Small multiples of 1/256 add and subtract exactly, even as floats.
    private const int ExactPartsPerUnit = 256;
    private const int MostExactParts = 1 << 22;

    /// <summary>The ordinals outside the range that a policy brings into it.</summary>
    public static IntervalSet Repairable(KnownType known, Policy policy)
    {
        if (policy is not (Policy.Clamp or Policy.Wrap))
        {
            return IntervalSet.Empty;
        }

        var type = known.Primitive;
        if (!type.IsFloatingPoint)
        {
            return PassingSet.All.Set.Except(known.Legal.Range);
        }

        // An infinity is clamped to a declared bound, and is never wrapped.
        var low = policy == Policy.Clamp && known.Rules.Minimum is not null ? type.Min - 1 : type.Min;
        var high = policy == Policy.Clamp && known.Rules.Maximum is not null ? type.Max + 1 : type.Max;
        return IntervalSet.Range(low, high).Except(known.Legal.Range);
    }

    /// <summary>Null if clamping does not mend the value.</summary>
    public static Constant? Clamped(KnownType known, BigInteger ordinal)
    {
        if (!Repairable(known, Policy.Clamp).Contains(ordinal))
        {
            return null;
        }

        return ordinal < known.Legal.Set.Low ? known.Legal.Lowest : known.Legal.Highest;
    }

    /// <summary>Null where rounding could make the run-time result differ.</summary>
    public static BigInteger? Wrapped(KnownType known, BigInteger ordinal)
    {
        var type = known.Primitive;
        if (type.IsInteger)
        {
            var range = known.Legal.Range;
            return range.Low + Ordinals.Mod(ordinal - range.Low, range.High - range.Low + 1);
        }

        var minimum = known.Rules.Minimum!;
        var maximum = known.Rules.Maximum!;
        if (
            ExactParts(type, ordinal) is not { } value
            || ExactParts(type, minimum.Value.Ordinal) is not { } low
            || ExactParts(type, maximum.Value.Ordinal) is not { } high
        )
        {
            return null;
        }

        var offset = Ordinals.Mod(value - low, high - low);
        var wrapped = offset.IsZero && minimum.IsExclusive ? high : low + offset;
        if (type.IsDecimal)
        {
            return Ordinals.IsExactDecimal(wrapped) ? wrapped : null;
        }

        return Ordinals.OfReal(type, (double)wrapped / ExactPartsPerUnit);
    }

    /// <summary>The value as a whole number of equal parts, in which arithmetic is exact.</summary>
    private static BigInteger? ExactParts(Primitive type, BigInteger ordinal)
    {
        if (type.IsDecimal)
        {
            return ordinal;
        }

        var parts = Ordinals.ToReal(type, ordinal) * ExactPartsPerUnit;
        return Math.Abs(parts) < MostExactParts && Math.Floor(parts) == parts ? new BigInteger(parts) : null;
    }
}
