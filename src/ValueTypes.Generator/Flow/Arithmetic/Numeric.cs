using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>The language's numeric operators and conversions, overflow included.</summary>
internal static class Numeric
{
    private const long LargestExactFloat = 1L << 24;
    private const long LargestExactDouble = 1L << 53;

    /// <summary>The result before it has to fit its type, or null if nothing is known.</summary>
    public static AbstractValue? Exactly(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var result = (a.Type, b.Type) switch
        {
            _ when a.Set.IsEmpty || b.Set.IsEmpty => null,
            ({ IsIntegral: true }, { IsIntegral: true }) => WholeArithmetic.Apply(kind, a, b),
            ({ IsNumber: true }, _) when a.Type == b.Type => RealArithmetic.Apply(kind, a, b),
            _ => null,
        };
        if (result is null)
        {
            return null;
        }

        var narrowed = kind == BinaryOperatorKind.Subtract ? Differences.Narrow(result, a, b) : result;
        return narrowed with { Sources = a.Sources | b.Sources };
    }

    public static AbstractValue Apply(
        BinaryOperatorKind kind,
        AbstractValue a,
        AbstractValue b,
        Primitive type,
        bool isChecked
    )
    {
        if (Exactly(kind, a, b) is not { } exact)
        {
            return AbstractValue.Any(type).DependingOn(a.Sources | b.Sources);
        }

        // A shift never checks for overflow.
        return Fit(exact, type, isChecked && kind != BinaryOperatorKind.LeftShift);
    }

    public static AbstractValue Negate(AbstractValue value, Primitive type, bool isChecked)
    {
        var negated = WholeArithmetic.Negate(value, type) with
        {
            MayBeNaN = value.MayBeNaN,
            Sources = value.Sources,
            Unit = value.Unit,
        };
        return Fit(negated, type, isChecked);
    }

    public static AbstractValue Convert(AbstractValue value, Primitive? to, bool isChecked = false)
    {
        if (to is not null && value.Type == to)
        {
            return value;
        }

        // A Uri or a parsable value is the same value as before, now seen as a value type's input.
        if (value.Type is null && to == Primitive.Opaque)
        {
            return AbstractValue.Any(to) with
            {
                Sources = value.Sources,
                ValidFor = value.ValidFor,
                Traits = value.Traits,
            };
        }

        if (value.Type is not { IsNumberOrChar: true } from || to is not { IsNumberOrChar: true })
        {
            return AbstractValue.Any(to).DependingOn(value.Sources);
        }

        if (from.IsIntegral && to.IsIntegral)
        {
            return Fit(value, to, isChecked);
        }

        var converted = to.IsFloatingPoint ? ToReal(value, from, to) : ToExact(value, from, to, isChecked);
        return WithHistoryOf(value, converted ?? AbstractValue.Any(to));
    }

    private static AbstractValue WithHistoryOf(AbstractValue original, AbstractValue result) =>
        result with
        {
            Sources = original.Sources,
            Origin = original.Origin,
            Unit = original.Unit,
            IsParsed = original.IsParsed,
        };

    /// <summary>A value that fits keeps its identity. One that may not either throws or becomes anything.</summary>
    private static AbstractValue Fit(AbstractValue value, Primitive type, bool isChecked)
    {
        var whole = TypeFacts.OrdinalsOf(type);
        if (value.Set.IsEmpty || LiesWithin(value.Set, whole))
        {
            return value with { Type = type };
        }

        var fitting = value.Set.Intersect(whole);
        var overflowThrows = isChecked || type.IsDecimal;
        var result =
            overflowThrows && !fitting.IsEmpty
                ? new AbstractValue(type, fitting) { Stride = value.Stride }
                : new(type, whole);

        var evidence = value.StandaloneEvidence;
        var evidenceFits = evidence is not null && !fitting.IsEmpty && evidence.Ends.All(whole.Contains);
        return WithHistoryOf(value, result) with { Evidence = evidenceFits ? evidence : null };
    }

    private static bool LiesWithin(IntervalSet set, IntervalSet range) =>
        !range.IsEmpty && set.Low >= range.Low && set.High <= range.High;

    private static AbstractValue? ToReal(AbstractValue value, Primitive from, Primitive to)
    {
        if (from.IsDecimal || value.Set.IsEmpty)
        {
            return null;
        }

        // A large integer can round to either neighbour, depending on the route that the processor takes.
        var largestExact = to.Kind == PrimitiveKind.Float ? LargestExactFloat : LargestExactDouble;
        var mayRound = from.IsIntegral && value.Set.Magnitude > largestExact;
        var set = value.Set.Map(part =>
            new(Nearest(part.Low) - Slack(part.Low), Nearest(part.High) + Slack(part.High))
        );

        var staysOpen = value.Evidence == Evidence.Anything && from.IsFloatingPoint;
        var evidence = staysOpen ? value.Evidence : value.Evidence?.Map(NearestFinite, Evidence.EndsOnly);
        return new(to, set) { MayBeNaN = value.MayBeNaN, Evidence = evidence };

        BigInteger Nearest(BigInteger ordinal) =>
            Ordinals.OfReal(to, from.IsIntegral ? (double)ordinal : Ordinals.ToReal(from, ordinal));

        BigInteger? NearestFinite(BigInteger ordinal) => to.Holds(Nearest(ordinal)) ? Nearest(ordinal) : null;

        int Slack(BigInteger ordinal) => mayRound && BigInteger.Abs(ordinal) > LargestExactFloat ? 1 : 0;
    }

    private static AbstractValue? ToExact(AbstractValue value, Primitive from, Primitive to, bool isChecked)
    {
        if (from.IsIntegral)
        {
            return WholeArithmetic.Multiply(value, AbstractValue.Point(to, Ordinals.DecimalOne)) with { Type = to };
        }

        if (to.IsDecimal || !value.IsFinite)
        {
            return null;
        }

        var step = Evidence.StepIfDense(value is { Evidence.IsDense: true, Set.Intervals.Count: 1 });
        var truncated = new AbstractValue(to, IntervalSet.Range(Truncate(value.Set.Low), Truncate(value.Set.High)))
        {
            Evidence = value.Evidence?.Map(end => Truncate(end), step),
        };
        return Fit(truncated, to, isChecked);

        BigInteger Truncate(BigInteger ordinal) =>
            from.IsDecimal ? ordinal / Ordinals.DecimalOne : new BigInteger(Ordinals.ToReal(from, ordinal));
    }
}
