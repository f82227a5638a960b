using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>Masks and shifts over ranges of integers.</summary>
internal static class BitArithmetic
{
    /// <summary>Null when nothing is known about the result.</summary>
    public static AbstractValue? Apply(BinaryOperatorKind kind, AbstractValue a, AbstractValue b) =>
        kind switch
        {
            BinaryOperatorKind.And => a.IsExact ? Mask(b, a) : Mask(a, b),
            BinaryOperatorKind.Or or BinaryOperatorKind.ExclusiveOr => Combine(kind, a, b),
            _ when IsShift(kind) => Shift(kind, a, b),
            _ => null,
        };

    public static bool IsShift(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift;

    private static AbstractValue? Shift(BinaryOperatorKind kind, AbstractValue value, AbstractValue count)
    {
        // The processor takes a shift count modulo the width, so a count outside it is not a power of two of its own.
        var width = value.Type!.Max > uint.MaxValue ? 64 : 32;
        if (count.Set.Low < 0 || count.Set.High >= width)
        {
            return null;
        }

        var power = PowerOfTwo(count);
        if (kind == BinaryOperatorKind.LeftShift)
        {
            return WholeArithmetic.Multiply(value, power);
        }

        if (kind == BinaryOperatorKind.RightShift || value.Set.Low >= 0)
        {
            var evidence = WholeArithmetic.QuotientEvidence(value, power, FloorDivide);
            return new(value.Type, Corners.Of(value.Set, power.Set, FloorDivide)) { Evidence = evidence };
        }

        // The unsigned shift of a negative value fills the top with zeros, if it shifts at all.
        var allOnes = (BigInteger.One << width) - 1;
        return power.Set.Low > 1 ? new(value.Type, IntervalSet.Range(0, allOnes / power.Set.Low)) : null;
    }

    private static AbstractValue PowerOfTwo(AbstractValue count)
    {
        return new(count.Type, IntervalSet.Range(Power(count.Set.Low), Power(count.Set.High)))
        {
            Evidence = count.Evidence?.Map(end => count.Set.Contains(end) ? Power(end) : null, Evidence.EndsOnly),
            Stride = Power(count.Set.Low),
        };

        static BigInteger Power(BigInteger exponent) => BigInteger.One << (int)exponent;
    }

    private static BigInteger FloorDivide(BigInteger value, BigInteger divisor) =>
        Ordinals.RoundDown(value, divisor) / divisor;

    private static AbstractValue? Mask(AbstractValue value, AbstractValue mask)
    {
        if (value.Exact is { } exact && mask.Exact is { } bits)
        {
            return AbstractValue.Point(value.Type!, exact & bits);
        }

        // An operand that is not negative limits the result.
        var limits = new[] { value.Set, mask.Set }.Where(set => set.Low >= 0).Select(set => set.High).ToList();
        return limits.Count == 0
            ? null
            : new(value.Type, IntervalSet.Range(0, limits.Min())) { Evidence = MaskEvidence(value, mask) };
    }

    private static Evidence? MaskEvidence(AbstractValue value, AbstractValue mask)
    {
        if (mask.Exact is not { Sign: > 0 } bits || value.Evidence is not { } evidence)
        {
            return null;
        }

        var keepsLowBits = (bits + 1).IsPowerOfTwo;
        if (keepsLowBits && evidence.Ends.All(end => end >= 0))
        {
            return WholeArithmetic.RemainderEvidence(value, bits + 1);
        }

        var reachesBothEnds = evidence == Evidence.Anything && value.Set.Contains(0) && value.Set.Contains(bits);
        return reachesBothEnds ? Evidence.Of(0, bits, Evidence.EndsOnly) : null;
    }

    private static AbstractValue? Combine(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var isOr = kind == BinaryOperatorKind.Or;
        if (a.Exact is { } x && b.Exact is { } y)
        {
            return AbstractValue.Point(a.Type!, isOr ? x | y : x ^ y);
        }

        if (a.Set.Low < 0 || b.Set.Low < 0)
        {
            return null;
        }

        // The result has no higher bit than its operands.
        var limit = BigInteger.One;
        while (limit <= BigInteger.Max(a.Set.High, b.Set.High))
        {
            limit *= 2;
        }

        var low = isOr ? BigInteger.Max(a.Set.Low, b.Set.Low) : 0;
        return new(a.Type, IntervalSet.Range(low, limit - 1));
    }
}
