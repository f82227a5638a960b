using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Integer operators over ranges. Results are exact, and may not fit the type.</summary>
internal static class WholeArithmetic
{
    /// <summary>Null when nothing is known about the result.</summary>
    public static AbstractValue? Apply(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var isIndependent = a.Exact is not null || b.Exact is not null || (a.Id != b.Id && !a.Sources.Overlaps(b.Sources));
        var bits = a.Type!.Max > uint.MaxValue ? 64 : 32;
        var result = kind switch
        {
            BinaryOperatorKind.Add => Add(a, b),
            BinaryOperatorKind.Subtract => Add(a, Multiply(b, AbstractValue.Point(a.Type, -1))),
            BinaryOperatorKind.Multiply => Multiply(a, b),
            BinaryOperatorKind.Divide => Divide(a, b),
            BinaryOperatorKind.Remainder => Remainder(a, b),
            BinaryOperatorKind.And => a.Exact is not null ? Mask(b, a) : Mask(a, b),
            BinaryOperatorKind.Or or BinaryOperatorKind.ExclusiveOr => Combine(kind, a, b),
            BinaryOperatorKind.LeftShift when PowerOfTwo(b, bits) is { } factor => Multiply(a, factor),
            BinaryOperatorKind.RightShift when PowerOfTwo(b, bits) is { } divisor => ShiftRight(a, divisor),
            BinaryOperatorKind.UnsignedRightShift when PowerOfTwo(b, bits) is { } divisor => a.Set.Low.Sign >= 0 ? ShiftRight(a, divisor)
                : divisor.Set.Low > 1 ? new(a.Type, IntervalSet.Range(0, ((BigInteger.One << bits) - 1) / divisor.Set.Low)) : null,
            _ => null,
        };
        return isIndependent ? result : result?.Doubted();
    }

    public static IntervalSet Corners(IntervalSet a, IntervalSet b, Func<BigInteger, BigInteger, BigInteger> operation)
    {
        var pairs = a.Intervals.Count * b.Intervals.Count > 64
            ? from x in BySign(a) from y in BySign(b) select (x, y)
            : from x in a.Intervals from y in b.Intervals select (x, y);
        return IntervalSet.Of(pairs.Select(pair =>
        {
            BigInteger[] corners = [operation(pair.x.Low, pair.y.Low), operation(pair.x.Low, pair.y.High), operation(pair.x.High, pair.y.Low), operation(pair.x.High, pair.y.High)];
            return new Interval(corners.Min(), corners.Max());
        }));

        // Filling the holes must not put zero into a divisor.
        static IEnumerable<Interval> BySign(IntervalSet set) =>
            set.Intervals.GroupBy(part => part.Low.Sign > 0).Select(group => new Interval(group.First().Low, group.Last().High));
    }

    public static AbstractValue Add(AbstractValue a, AbstractValue b)
    {
        var evidence = (a.WithoutHoles(), b.WithoutHoles()) is ({ } x, { } y)
            ? Evidence.Of(x.Low + y.Low, x.High + y.High, y.IsPoint ? x.Step : x.IsPoint ? y.Step : x.Step == y.Step ? x.Step : 0)
            : null;
        return new(a.Type, Corners(a.Set, b.Set, BigInteger.Add)) { Evidence = evidence, Stride = BigInteger.GreatestCommonDivisor(a.Stride, b.Stride) };
    }

    public static AbstractValue Multiply(AbstractValue a, AbstractValue b)
    {
        var evidence = (a.WithoutHoles(), b.WithoutHoles()) switch
        {
            ({ } x, { IsPoint: true, Low: { } factor }) => Scale(x, factor),
            ({ IsPoint: true, Low: { } factor }, { } y) => Scale(y, factor),
            ({ Low: { }, High: { } } x, { Low: { }, High: { } } y) => Evidence.Spanning(from p in x.Ends from q in y.Ends select p * q, 0),
            ({ Low.Sign: >= 0 } x, { Low.Sign: >= 0 } y) => Evidence.Of(x.Low * y.Low, null, 0),
            _ => null,
        };
        return new(a.Type, Corners(a.Set, b.Set, BigInteger.Multiply)) { Evidence = evidence, Stride = a.Stride * b.Stride };

        static Evidence? Scale(Evidence x, BigInteger factor) => factor.IsZero ? Evidence.Point(0) : x.Map(end => end * factor, x.Step * BigInteger.Abs(factor), factor.Sign < 0);
    }

    private static AbstractValue? Divide(AbstractValue a, AbstractValue b) => b.Set.Except(IntervalSet.Point(0)) is { IsEmpty: false } divisors
        ? new(a.Type, Corners(a.Set, divisors, BigInteger.Divide))
        {
            Evidence = b.Exact is { } divisor && a.WithoutHoles() is { } x ? x.Map(end => end / divisor, x.Step.IsOne ? 1 : 0, divisor.Sign < 0) : null,
        }
        : null;

    private static AbstractValue ShiftRight(AbstractValue a, AbstractValue divisor) => new(a.Type, Corners(a.Set, divisor.Set, FloorDivide))
    {
        Evidence = divisor.Exact is { } d && a.WithoutHoles() is { } x ? x.Map(end => FloorDivide(end, d), x.Step.IsOne ? 1 : 0) : null,
    };

    private static BigInteger FloorDivide(BigInteger value, BigInteger divisor) => Ordinals.RoundDown(value, divisor) / divisor;

    // The processor takes a shift count modulo the width, so a count outside it is not a power of two of its own.
    private static AbstractValue? PowerOfTwo(AbstractValue count, int bits) => count.Set.Low.Sign >= 0 && count.Set.High < bits
        ? new(count.Type, IntervalSet.Range(BigInteger.One << (int)count.Set.Low, BigInteger.One << (int)count.Set.High))
        {
            Evidence = count.Evidence?.Map(end => count.Set.Contains(end) ? BigInteger.One << (int)end : null, 0),
            Stride = BigInteger.One << (int)count.Set.Low,
        }
        : null;

    private static AbstractValue? Remainder(AbstractValue a, AbstractValue b)
    {
        var modulus = BigInteger.Max(BigInteger.Abs(b.Set.Low), BigInteger.Abs(b.Set.High));
        if (modulus.IsZero)
        {
            return null;
        }

        var (low, high) = (a.Set.Low, a.Set.High);
        var set = b.Exact is not null && low / modulus == high / modulus
            ? IntervalSet.Range(low % modulus, high % modulus)
            : IntervalSet.Range(BigInteger.Max(BigInteger.Min(low, 0), 1 - modulus), BigInteger.Min(BigInteger.Max(high, 0), modulus - 1));
        return new(a.Type, set) { Evidence = b.Exact is not null ? Residues(a, modulus) : null, Stride = BigInteger.GreatestCommonDivisor(a.Stride, b.Stride) };
    }

    /// <summary>An open low end counts as zero: that a value of unknown sign can be negative is not a fact.</summary>
    private static Evidence? Residues(AbstractValue a, BigInteger modulus)
    {
        if (a.WithoutHoles() is not { } x)
        {
            return null;
        }

        var (start, end) = (BigInteger.Max(x.Low ?? 0, 0), BigInteger.Min(x.High ?? 0, 0));
        BigInteger[] extremes = x.Low?.Sign < 0
            ? [Ordinals.RoundUp(start, modulus), Ordinals.RoundUp(start + 1, modulus) - 1, Ordinals.RoundDown(end, modulus), Ordinals.RoundDown(end - 1, modulus) + 1]
            : [Ordinals.RoundUp(start, modulus), Ordinals.RoundUp(start + 1, modulus) - 1];
        var isFullCycle = x.Step.IsOne && !(x.Low?.Sign < 0) && !(x.High - start < modulus - 1);
        return Evidence.Spanning(x.Ends.Concat(extremes.Where(value => x.Includes(value) && a.Set.Contains(value))).Select(value => value % modulus), isFullCycle ? 1 : 0);
    }

    private static AbstractValue? Mask(AbstractValue a, AbstractValue mask)
    {
        if (a.Exact is { } value && mask.Exact is { } bits)
        {
            return AbstractValue.Point(a.Type!, value & bits);
        }

        var limits = new[] { a, mask }.Where(operand => operand.Set.Low.Sign >= 0).Select(operand => operand.Set.High).ToList();
        var evidence = mask.Exact switch
        {
            { Sign: > 0 } low when (low + 1).IsPowerOfTwo && !(a.Evidence?.Ends.Any(end => end.Sign < 0) ?? false) => Residues(a, low + 1),
            { Sign: > 0 } any when a.Evidence == Evidence.Anything && a.Set.Contains(0) && a.Set.Contains(any) => Evidence.Of(0, any, 0),
            _ => null,
        };
        return limits.Count == 0 ? null : new(a.Type, IntervalSet.Range(0, limits.Min())) { Evidence = evidence };
    }

    private static AbstractValue? Combine(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        if (a.Exact is { } x && b.Exact is { } y)
        {
            return AbstractValue.Point(a.Type!, kind == BinaryOperatorKind.Or ? x | y : x ^ y);
        }

        var limit = BigInteger.One;
        while (limit <= BigInteger.Max(a.Set.High, b.Set.High))
        {
            limit *= 2;
        }

        return a.Set.Low.Sign < 0 || b.Set.Low.Sign < 0
            ? null
            : new(a.Type, IntervalSet.Range(kind == BinaryOperatorKind.Or ? BigInteger.Max(a.Set.Low, b.Set.Low) : 0, limit - 1));
    }
}
