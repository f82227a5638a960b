using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>The language's numeric operators and conversions, overflow included.</summary>
internal static class Numeric
{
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
        return result is null ? null : result with { Sources = a.Sources | b.Sources };
    }

    public static AbstractValue Apply(BinaryOperatorKind kind, AbstractValue a, AbstractValue b, Primitive? type, bool isChecked)
    {
        // A shift never checks for overflow.
        var result = type is not null && Exactly(kind, a, b) is { } exact ? Fit(exact, type, isChecked && kind != BinaryOperatorKind.LeftShift) : null;
        return result ?? AbstractValue.Any(type) with { Sources = a.Sources | b.Sources };
    }

    public static AbstractValue Negate(AbstractValue value, Primitive type, bool isChecked) =>
        Fit(WholeArithmetic.Multiply(value, AbstractValue.Point(type, -1)) with { MayBeNaN = value.MayBeNaN, Sources = value.Sources }, type, isChecked);

    public static AbstractValue Convert(AbstractValue value, Primitive? to, bool isChecked)
    {
        var from = value.Type;
        if (from is null || to is null || (from != to && !((from.IsNumber || from.IsIntegral) && (to.IsNumber || to.IsIntegral))))
        {
            return AbstractValue.Any(to) with { Sources = value.Sources };
        }

        if (from == to || (from.IsIntegral && to.IsIntegral))
        {
            return from == to ? value : Fit(value, to, isChecked);
        }

        var converted = (to.IsFloatingPoint ? ToReal(value, from, to) : ToExact(value, from, to, isChecked)) ?? AbstractValue.Any(to);
        return converted with { Sources = value.Sources, Origin = value.Origin, IsParsed = value.IsParsed };
    }

    /// <summary>A value that fits keeps its identity. One that may not either throws or becomes anything.</summary>
    private static AbstractValue Fit(AbstractValue value, Primitive type, bool isChecked)
    {
        var whole = AbstractValue.Any(type).Set;
        if (value.Set.IsSubsetOf(whole))
        {
            return value with { Type = type };
        }

        var clipped = value.Set.Intersect(whole);
        var throws = (isChecked || type.IsDecimal) && !clipped.IsEmpty;
        return new(type, throws ? clipped : whole)
        {
            Stride = throws ? value.Stride : 1,
            Evidence = value.WithoutHoles() is { } evidence && evidence.Ends.All(whole.Contains) && !clipped.IsEmpty ? evidence : null,
            Sources = value.Sources,
            Origin = value.Origin,
            IsParsed = value.IsParsed,
        };
    }

    private static AbstractValue? ToReal(AbstractValue value, Primitive from, Primitive to)
    {
        if (from.IsDecimal || value.Set.IsEmpty)
        {
            return null;
        }

        // A large integer can round to either neighbour, depending on the route that the processor takes.
        var slack = from.IsIntegral && BigInteger.Max(-value.Set.Low, value.Set.High) > (to.Kind == PrimitiveKind.Float ? 1L << 24 : 1L << 53) ? 1 : 0;
        var set = IntervalSet.Of(value.Set.Intervals.Select(part => new Interval(Widen(part.Low, -slack), Widen(part.High, slack))));
        return new(to, set)
        {
            MayBeNaN = value.MayBeNaN,
            Evidence = value.Evidence == Evidence.Anything && from.IsFloatingPoint ? value.Evidence : value.Evidence?.Map(end => Real(end) is var real && BigInteger.Abs(real) <= to.Max ? real : null, 0),
        };

        BigInteger Real(BigInteger ordinal) => Ordinals.OfReal(to, from.IsIntegral ? (double)ordinal : Ordinals.ToReal(from, ordinal));

        BigInteger Widen(BigInteger ordinal, int by) => Real(ordinal) + (BigInteger.Abs(ordinal) > 1 << 24 ? by : 0);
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

        var evidence = value.Evidence?.Map(end => Truncate(end), value.Evidence.Step.IsOne && value.Set.Intervals.Count == 1 ? 1 : 0);
        return Fit(new(to, IntervalSet.Range(Truncate(value.Set.Low), Truncate(value.Set.High))) { Evidence = evidence }, to, isChecked);

        BigInteger Truncate(BigInteger ordinal) => from.IsDecimal ? ordinal / Ordinals.DecimalOne : new BigInteger(Ordinals.ToReal(from, ordinal));
    }
}
