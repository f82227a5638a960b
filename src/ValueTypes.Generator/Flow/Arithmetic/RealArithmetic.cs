using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>
/// Operators over ranges of floats and decimals. Rounding never changes the order of results, so the ends give the
/// ends.
/// </summary>
internal static class RealArithmetic
{
    /// <summary>Null when nothing is known about the result.</summary>
    public static AbstractValue? Apply(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var type = a.Type!;
        if (MayBeUndefined(kind, a, b))
        {
            return null;
        }

        var mayBeNaN = a.MayBeNaN || b.MayBeNaN;
        if (kind == BinaryOperatorKind.Remainder)
        {
            return new(type, WholeArithmetic.Remainders(a.Set, b.Set.Magnitude))
            {
                MayBeNaN = mayBeNaN || MayBeInfinite(a),
            };
        }

        if (!IsAdditive(kind) && !IsScaling(kind))
        {
            return null;
        }

        var set = Corners.Of(a.Set, b.Set, (x, y) => Compute(kind, type, x, y));
        var result = new AbstractValue(type, set) { MayBeNaN = mayBeNaN, Evidence = ResultEvidence(kind, a, b) };
        return type.IsDecimal ? AllowForRounding(result, kind, a, b) : result;
    }

    public static bool IsAdditive(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;

    public static bool IsScaling(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;

    private static bool MayBeInfinite(AbstractValue value) => !value.Type!.Holds(value.Set);

    /// <summary>Infinities are fine until one meets another, or zero.</summary>
    private static bool MayBeUndefined(BinaryOperatorKind kind, AbstractValue a, AbstractValue b) =>
        kind switch
        {
            _ when IsAdditive(kind) => MayBeInfinite(a) && MayBeInfinite(b),
            _ when MayBeInfinite(b) => true,
            BinaryOperatorKind.Multiply => MayBeInfinite(a) && b.Set.Contains(0),
            _ => b.Set.Contains(0),
        };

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
        var x = Ordinals.ToReal(type, a);
        var y = Ordinals.ToReal(type, b);
        var result = kind switch
        {
            BinaryOperatorKind.Add => x + y,
            BinaryOperatorKind.Subtract => x - y,
            BinaryOperatorKind.Multiply => x * y,
            _ => x / y,
        };
        return Ordinals.OfReal(type, result);
    }

    private static Evidence? ResultEvidence(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        if (a.StandaloneEvidence is not { } x || b.StandaloneEvidence is not { } y || !a.IsIndependentOf(b))
        {
            return null;
        }

        // The number next to zero stands for "greater than zero". That scaling it underflows comes from the width of
        // the type.
        if (IsScaling(kind) && x.Ends.Concat(y.Ends).Any(end => BigInteger.Abs(end).IsOne))
        {
            return null;
        }

        // Overflow comes from the width of the type too, which is not a fact.
        var type = a.Type!;
        var evidence = CombineEnds(kind, x, y, (left, right) => Compute(kind, type, left, right));
        return evidence?.Map(end => IsRepresentable(type, end) ? end : null, Evidence.EndsOnly);
    }

    private static Evidence? CombineEnds(
        BinaryOperatorKind kind,
        Evidence x,
        Evidence y,
        Func<BigInteger, BigInteger, BigInteger> operate
    )
    {
        if (IsAdditive(kind))
        {
            var (forLow, forHigh) = kind == BinaryOperatorKind.Add ? (y.Low, y.High) : (y.High, y.Low);
            return Evidence.Of(
                Evidence.Combine(x.Low, forLow, operate),
                Evidence.Combine(x.High, forHigh, operate),
                Evidence.EndsOnly
            );
        }

        if (y is { IsPoint: true, Low: { } right })
        {
            return x.Map(end => operate(end, right), Evidence.EndsOnly, reverses: right.Sign < 0);
        }

        if (kind != BinaryOperatorKind.Multiply)
        {
            return null;
        }

        if (x is { IsPoint: true, Low: { } left })
        {
            return y.Map(end => operate(left, end), Evidence.EndsOnly, reverses: left.Sign < 0);
        }

        return x.IsClosed && y.IsClosed ? Evidence.OfCorners(x, y, operate) : null;
    }

    private static bool IsRepresentable(Primitive type, BigInteger ordinal) =>
        type.Holds(ordinal) && (!type.IsDecimal || Ordinals.IsExactDecimal(ordinal));

    /// <summary>A decimal result is exact only while its digits fit. Otherwise it may round either way.</summary>
    private static AbstractValue AllowForRounding(
        AbstractValue result,
        BinaryOperatorKind kind,
        AbstractValue a,
        AbstractValue b
    )
    {
        var largest = result.Set.Magnitude;
        if (ExactStride(kind, a, b) is { } stride && largest / LastPlace(stride) < Ordinals.DecimalDigitLimit)
        {
            return result with { Stride = stride };
        }

        // A decimal always has at least 28 significant digits.
        var slack = (largest / BigInteger.Pow(10, 27)) + 1;
        var isNeverNegative = IsScaling(kind) ? a.Set.Low >= 0 && b.Set.Low >= 0 : result.Set.Low >= 0;
        var low = isNeverNegative ? BigInteger.Max(result.Set.Low - slack, 0) : result.Set.Low - slack;

        // Rounding only takes places away.
        var places = ExactStride(kind, a, b) is { } exact ? LastPlace(exact) : 1;
        var isNeverLarger = kind == BinaryOperatorKind.Subtract && b.Set.Low >= 0;
        var high = isNeverLarger ? BigInteger.Min(result.Set.High + slack, a.Set.High) : result.Set.High + slack;
        return result with { Set = IntervalSet.Range(low, high), Stride = places };
    }

    /// <summary>Null if the result can need more places than a decimal has.</summary>
    private static BigInteger? ExactStride(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        if (IsAdditive(kind))
        {
            return BigInteger.GreatestCommonDivisor(a.Stride, b.Stride);
        }

        var product = a.Stride * b.Stride;
        var isExact = kind == BinaryOperatorKind.Multiply && Ordinals.IsMultiple(product, Ordinals.DecimalOne);
        return isExact ? product / Ordinals.DecimalOne : null;
    }

    /// <summary>The ordinal of a one in the last decimal place that multiples of the stride use.</summary>
    private static BigInteger LastPlace(BigInteger stride) =>
        Enumerable
            .Range(0, Ordinals.DecimalScale + 1)
            .Select(Ordinals.DecimalStep)
            .First(step => Ordinals.IsMultiple(stride, step));
}
