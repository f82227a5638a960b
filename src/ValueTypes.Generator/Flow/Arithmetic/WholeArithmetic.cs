using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>Integer operators over ranges. Results are exact, and may not fit the type.</summary>
internal static class WholeArithmetic
{
    /// <summary>Null when nothing is known about the result.</summary>
    public static AbstractValue? Apply(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var result = kind switch
        {
            BinaryOperatorKind.Add => Add(a, b),
            BinaryOperatorKind.Subtract => Add(a, Negate(b, a.Type!)),
            BinaryOperatorKind.Multiply => Multiply(a, b),
            BinaryOperatorKind.Divide => Divide(a, b),
            BinaryOperatorKind.Remainder => Remainder(a, b),
            _ => BitArithmetic.Apply(kind, a, b),
        };
        return a.IsIndependentOf(b) ? result : result?.WithoutEvidence();
    }

    public static AbstractValue Negate(AbstractValue value, Primitive type) =>
        Multiply(value, AbstractValue.Point(type, -1));

    public static AbstractValue Multiply(AbstractValue a, AbstractValue b) =>
        new(a.Type, Corners.Of(a.Set, b.Set, BigInteger.Multiply))
        {
            Evidence = ProductEvidence(a.StandaloneEvidence, b.StandaloneEvidence),
            Stride = a.Stride * b.Stride,
        };

    /// <summary>The evidence for a quotient by a constant.</summary>
    public static Evidence? QuotientEvidence(
        AbstractValue a,
        AbstractValue b,
        Func<BigInteger, BigInteger, BigInteger> divide
    )
    {
        if (b.Exact is not { } divisor || a.StandaloneEvidence is not { } dividends)
        {
            return null;
        }

        return dividends.Map(
            end => divide(end, divisor),
            Evidence.StepIfDense(dividends.IsDense),
            reverses: divisor.Sign < 0
        );
    }

    /// <summary>An open low end counts as zero: that a value of unknown sign can be negative is not a fact.</summary>
    public static Evidence? RemainderEvidence(AbstractValue dividend, BigInteger modulus)
    {
        if (dividend.StandaloneEvidence is not { } evidence)
        {
            return null;
        }

        // The extremes of a remainder lie on both sides of a multiple of the modulus.
        var start = BigInteger.Max(evidence.Low ?? 0, 0);
        List<BigInteger> extremes = [Ordinals.RoundUp(start, modulus), Ordinals.RoundUp(start + 1, modulus) - 1];
        var reachesNegatives = evidence.Low < 0;
        if (reachesNegatives)
        {
            var end = BigInteger.Min(evidence.High ?? 0, 0);
            extremes.AddRange([Ordinals.RoundDown(end, modulus), Ordinals.RoundDown(end - 1, modulus) + 1]);
        }

        var reached = evidence.Ends.Concat(
            extremes.Where(value => evidence.Includes(value) && dividend.Set.Contains(value))
        );
        var stopsShort = evidence.High - start < modulus - 1;
        var isFullCycle = evidence.IsDense && !reachesNegatives && !stopsShort;
        return Evidence.Spanning(reached.Select(value => value % modulus), Evidence.StepIfDense(isFullCycle));
    }

    private static AbstractValue Add(AbstractValue a, AbstractValue b) =>
        new(a.Type, Corners.Of(a.Set, b.Set, BigInteger.Add))
        {
            Evidence = SumEvidence(a.StandaloneEvidence, b.StandaloneEvidence),
            Stride = BigInteger.GreatestCommonDivisor(a.Stride, b.Stride),
        };

    private static Evidence? SumEvidence(Evidence? a, Evidence? b)
    {
        if (a is null || b is null)
        {
            return null;
        }

        var step = (a, b) switch
        {
            (_, { IsPoint: true }) => a.Step,
            ({ IsPoint: true }, _) => b.Step,
            _ when a.Step == b.Step => a.Step,
            _ => Evidence.EndsOnly,
        };
        return Evidence.Of(a.Low + b.Low, a.High + b.High, step);
    }

    private static Evidence? ProductEvidence(Evidence? a, Evidence? b) =>
        (a, b) switch
        {
            (null, _) or (_, null) => null,
            (_, { IsPoint: true, Low: { } factor }) => Scale(a, factor),
            ({ IsPoint: true, Low: { } factor }, _) => Scale(b, factor),
            ({ IsClosed: true }, { IsClosed: true }) => Evidence.OfCorners(a, b, BigInteger.Multiply),
            ({ Low.Sign: >= 0 }, { Low.Sign: >= 0 }) => Evidence.Of(a.Low * b.Low, null, Evidence.EndsOnly),
            _ => null,
        };

    private static Evidence? Scale(Evidence evidence, BigInteger factor) =>
        factor.IsZero
            ? Evidence.Point(0)
            : evidence.Map(end => end * factor, evidence.Step * BigInteger.Abs(factor), reverses: factor.Sign < 0);

    private static AbstractValue? Divide(AbstractValue a, AbstractValue b)
    {
        var divisors = b.Set.Except(IntervalSet.Point(0));
        if (divisors.IsEmpty)
        {
            return null;
        }

        return new(a.Type, Corners.Of(a.Set, divisors, BigInteger.Divide))
        {
            Evidence = QuotientEvidence(a, b, BigInteger.Divide),
        };
    }

    private static AbstractValue? Remainder(AbstractValue a, AbstractValue b)
    {
        var modulus = b.Set.Magnitude;
        if (modulus.IsZero)
        {
            return null;
        }

        var staysInOneCycle = b.IsExact && a.Set.Low / modulus == a.Set.High / modulus;
        var set = staysInOneCycle
            ? IntervalSet.Range(a.Set.Low % modulus, a.Set.High % modulus)
            : Remainders(a.Set, modulus);
        return new(a.Type, set)
        {
            Evidence = b.IsExact ? RemainderEvidence(a, modulus) : null,
            Stride = BigInteger.GreatestCommonDivisor(a.Stride, b.Stride),
        };
    }

    /// <summary>
    /// A remainder has the sign of the dividend, and is nearer to zero than both operands. So it is for reals too.
    /// </summary>
    public static IntervalSet Remainders(IntervalSet dividends, BigInteger modulus)
    {
        var towardsZero = IntervalSet.Range(BigInteger.Min(dividends.Low, 0), BigInteger.Max(dividends.High, 0));
        return towardsZero.Intersect(IntervalSet.Range(1 - modulus, modulus - 1));
    }
}
