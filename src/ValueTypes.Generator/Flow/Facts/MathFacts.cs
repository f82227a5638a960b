using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>The results of <c>Math</c> and of the same methods on the number types.</summary>
internal static class MathFacts
{
    public static AbstractValue? Of(IMethodSymbol method, Primitive type, AbstractValue[] arguments)
    {
        if (method.Name == "Round" && type.IsDecimal)
        {
            var takesPlaces = method.Parameters is [_, { Type.SpecialType: SpecialType.System_Int32 }, ..];
            return RoundDecimal(arguments[0], takesPlaces ? arguments[1].Exact : 0);
        }

        if (Array.Exists(arguments, argument => argument.Type != type || argument.Set.IsEmpty))
        {
            return null;
        }

        return (method.Name, arguments) switch
        {
            ("Min", [var a, var b]) => Min(a, b),
            ("Max", [var a, var b]) => Max(a, b),
            // A NaN bound is ignored by some overloads and spread by others.
            ("Clamp", [var a, { MayBeNaN: false } low, { MayBeNaN: false } high]) => Min(Max(a, low), high),
            ("Abs", [var a]) => Abs(a, type),
            (_, [var a]) when type.IsFloatingPoint => OfReal(method.Name, a),
            _ => null,
        };
    }

    private static AbstractValue? OfReal(string name, AbstractValue value) =>
        name switch
        {
            "Floor" => Rising(value, Math.Floor),
            "Ceiling" => Rising(value, Math.Ceiling),
            "Round" => Rising(value, Math.Round),
            "Truncate" => Rising(value, Math.Truncate),
            "Sqrt" when value.Set.Low >= 0 => Rising(value, Math.Sqrt),
            _ => null,
        };

    private static AbstractValue Min(AbstractValue a, AbstractValue b) => Pick(a, b, limitsFromAbove: true);

    private static AbstractValue Max(AbstractValue a, AbstractValue b) => Pick(a, b, limitsFromAbove: false);

    private static AbstractValue Pick(AbstractValue a, AbstractValue b, bool limitsFromAbove)
    {
        Func<BigInteger, BigInteger, BigInteger> pick = limitsFromAbove ? BigInteger.Min : BigInteger.Max;
        return new(a.Type, IntervalSet.Range(pick(a.Set.Low, b.Set.Low), pick(a.Set.High, b.Set.High)))
        {
            MayBeNaN = a.MayBeNaN || b.MayBeNaN,
            Stride = BigInteger.GreatestCommonDivisor(a.Stride, b.Stride),
            Evidence = PickEvidence(),
            Sources = a.Sources | b.Sources,
        };

        Evidence? PickEvidence()
        {
            var constant = a.Exact ?? b.Exact;
            var areRelated = constant is null && a.Sources.Overlaps(b.Sources);
            if (areRelated || a.StandaloneEvidence is not { } x || b.StandaloneEvidence is not { } y)
            {
                return null;
            }

            // A constant limit closes an open end. An unknown limit may be there to keep the value in range, so it
            // opens a closed one.
            var low = Evidence.Combine(x.Low, y.Low, pick);
            var high = Evidence.Combine(x.High, y.High, pick);
            var step = Evidence.StepIfDense(x.IsDense && y.IsDense);
            return limitsFromAbove
                ? Evidence.Of(low, high ?? constant, step)
                : Evidence.Of(low ?? constant, high, step);
        }
    }

    private static AbstractValue Abs(AbstractValue value, Primitive type)
    {
        // Abs throws for the one integer that has no opposite.
        var notNegative = IntervalSet.Range(0, AbstractValue.Any(type).Set.High);
        var set = value.Set.Union(WholeArithmetic.Negate(value, type).Set).Intersect(notNegative);
        if (set.IsEmpty)
        {
            return AbstractValue.Any(type);
        }

        return new(type, set)
        {
            MayBeNaN = value.MayBeNaN,
            Stride = value.Stride,
            Evidence = AbsEvidence(value),
        };
    }

    private static Evidence? AbsEvidence(AbstractValue value)
    {
        if (value.Evidence is not { } evidence || evidence.Low >= 0)
        {
            return value.StandaloneEvidence;
        }

        BigInteger? low = evidence.Includes(0) && value.Set.Contains(0) ? 0 : null;
        BigInteger? high = evidence.IsClosed ? evidence.Ends.Max(BigInteger.Abs) : null;
        return Evidence.Of(low, high, Evidence.EndsOnly);
    }

    /// <summary>Applies a function that never decreases.</summary>
    private static AbstractValue Rising(AbstractValue value, Func<double, double> function)
    {
        var type = value.Type!;
        return new(type, IntervalSet.Range(Apply(value.Set.Low), Apply(value.Set.High)))
        {
            MayBeNaN = value.MayBeNaN,
            Evidence = value.Evidence?.Map(end => Apply(end), Evidence.EndsOnly),
        };

        BigInteger Apply(BigInteger ordinal) => Ordinals.OfReal(type, function(Ordinals.ToReal(type, ordinal)));
    }

    private static AbstractValue? RoundDecimal(AbstractValue value, BigInteger? places)
    {
        var arePlacesValid = places >= 0 && places <= Ordinals.DecimalScale;
        if (!arePlacesValid || !value.IsFinite)
        {
            return null;
        }

        var step = Ordinals.DecimalStep((int)places!);
        var set = IntervalSet.Range(Ordinals.RoundDown(value.Set.Low, step), Ordinals.RoundUp(value.Set.High, step));
        return new(value.Type, set) { Stride = step };
    }
}
