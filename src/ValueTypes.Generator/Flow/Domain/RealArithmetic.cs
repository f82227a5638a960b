using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Operators over ranges of floats and decimals. Rounding never changes the order of results, so the ends give the ends.</summary>
internal static class RealArithmetic
{
    /// <summary>Null when nothing is known about the result.</summary>
    public static AbstractValue? Apply(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var type = a.Type!;
        if (kind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder && b.Set.Contains(0))
        {
            return null;
        }

        // Infinities are fine until one meets another, or zero.
        var (aIsFinite, bIsFinite) = (HasNoInfinity(a), HasNoInfinity(b));
        if (!bIsFinite && !(aIsFinite && kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract)
            || (!aIsFinite && kind == BinaryOperatorKind.Multiply && b.Set.Contains(0)))
        {
            return null;
        }

        var mayBeNaN = a.MayBeNaN || b.MayBeNaN;
        if (kind == BinaryOperatorKind.Remainder)
        {
            var limit = BigInteger.Max(BigInteger.Abs(b.Set.Low), BigInteger.Abs(b.Set.High)) - 1;
            var set = IntervalSet.Range(BigInteger.Max(BigInteger.Min(a.Set.Low, 0), -limit), BigInteger.Min(BigInteger.Max(a.Set.High, 0), limit));
            return new(type, set) { MayBeNaN = mayBeNaN || !aIsFinite };
        }

        if (kind is not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide))
        {
            return null;
        }

        var results = WholeArithmetic.Corners(a.Set, b.Set, (x, y) => Compute(kind, type, x, y));
        var result = new AbstractValue(type, results) { MayBeNaN = mayBeNaN, Evidence = Reached(kind, a, b) };
        return type.IsDecimal ? Rounded(result, kind, a, b) : result;
    }

    private static bool HasNoInfinity(AbstractValue value) => value.Set.Low >= value.Type!.Min && value.Set.High <= value.Type.Max;

    private static BigInteger Compute(BinaryOperatorKind kind, Primitive type, BigInteger a, BigInteger b)
    {
        if (type.IsDecimal)
        {
            return kind switch
            {
                BinaryOperatorKind.Add => a + b,
                BinaryOperatorKind.Subtract => a - b,
                BinaryOperatorKind.Multiply => a * b / Ordinals.DecimalOne,
                _ => a * Ordinals.DecimalOne / b,
            };
        }

        // A double has enough digits that rounding a float's result twice gives the same as rounding it once.
        var (x, y) = (Ordinals.ToReal(type, a), Ordinals.ToReal(type, b));
        return Ordinals.OfReal(type, kind switch
        {
            BinaryOperatorKind.Add => x + y,
            BinaryOperatorKind.Subtract => x - y,
            BinaryOperatorKind.Multiply => x * y,
            _ => x / y,
        });
    }

    private static Evidence? Reached(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        if ((a.WithoutHoles(), b.WithoutHoles()) is not ({ } x, { } y) || (a.Exact is null && b.Exact is null && (a.Id == b.Id || a.Sources.Overlaps(b.Sources))))
        {
            return null;
        }

        // The number next to zero stands for "greater than zero". That scaling it underflows comes from the width of the type.
        if (kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide && x.Ends.Concat(y.Ends).Any(end => BigInteger.Abs(end).IsOne))
        {
            return null;
        }

        var type = a.Type!;
        var evidence = (kind, x, y) switch
        {
            (BinaryOperatorKind.Add, _, _) => Evidence.Of(Evidence.Both(x.Low, y.Low, Operate), Evidence.Both(x.High, y.High, Operate), 0),
            (BinaryOperatorKind.Subtract, _, _) => Evidence.Of(Evidence.Both(x.Low, y.High, Operate), Evidence.Both(x.High, y.Low, Operate), 0),
            (_, _, { IsPoint: true, Low: { } factor }) => x.Map(end => Operate(end, factor), 0, factor.Sign < 0),
            (BinaryOperatorKind.Multiply, { IsPoint: true, Low: { } factor }, _) => y.Map(end => Operate(factor, end), 0, factor.Sign < 0),
            (BinaryOperatorKind.Multiply, { Low: { }, High: { } }, { Low: { }, High: { } }) => Evidence.Spanning(from p in x.Ends from q in y.Ends select Operate(p, q), 0),
            _ => null,
        };

        // Overflow comes from the width of the type, which is not a fact.
        return evidence?.Map(end => BigInteger.Abs(end) <= type.Max && (!type.IsDecimal || Ordinals.IsExactDecimal(end)) ? end : null, 0);

        BigInteger Operate(BigInteger p, BigInteger q) => Compute(kind, type, p, q);
    }

    /// <summary>A decimal result is exact only while its digits fit. Otherwise it may round either way.</summary>
    private static AbstractValue Rounded(AbstractValue result, BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var stride = kind switch
        {
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract => BigInteger.GreatestCommonDivisor(a.Stride, b.Stride),
            BinaryOperatorKind.Multiply when (a.Stride * b.Stride % Ordinals.DecimalOne).IsZero => a.Stride * b.Stride / Ordinals.DecimalOne,
            _ => BigInteger.MinusOne,
        };
        var largest = BigInteger.Max(BigInteger.Abs(result.Set.Low), BigInteger.Abs(result.Set.High));
        var lastPlace = Enumerable.Range(0, Ordinals.DecimalScale + 1).Select(zeros => BigInteger.Pow(10, zeros)).Last(power => (stride % power).IsZero);
        if (stride.Sign >= 0 && largest / lastPlace < BigInteger.One << 96)
        {
            return result with { Stride = stride };
        }

        var (low, high) = (result.Set.Low, result.Set.High);
        var slack = (largest / BigInteger.Pow(10, 27)) + 1;
        var keepsSign = kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide ? a.Set.Low.Sign >= 0 && b.Set.Low.Sign >= 0 : low.Sign >= 0;
        return result with { Set = IntervalSet.Range(keepsSign ? BigInteger.Max(low - slack, 0) : low - slack, high + slack) };
    }
}
