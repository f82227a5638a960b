using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>The results of <c>Math</c> and of the same methods on the number types.</summary>
internal static class MathFacts
{
    public static AbstractValue? Of(IMethodSymbol method, Primitive type, AbstractValue[] arguments)
    {
        var name = method.Name;
        if (name == "Round" && type.IsDecimal)
        {
            var places = method.Parameters is [_, { Type.SpecialType: SpecialType.System_Int32 }, ..] ? arguments[1].Exact : 0;
            return places >= 0 && places <= Ordinals.DecimalScale && arguments[0].IsFinite ? RoundDecimal(arguments[0], (int)places) : null;
        }

        return Array.Exists(arguments, argument => argument.Type != type || argument.Set.IsEmpty) ? null : (name, arguments) switch
        {
            ("Min", [var a, var b]) => Pick(a, b, BigInteger.Min),
            ("Max", [var a, var b]) => Pick(a, b, BigInteger.Max),

            // A NaN bound is ignored by some overloads and spread by others.
            ("Clamp", [var a, { MayBeNaN: false } low, { MayBeNaN: false } high]) => Pick(Pick(a, low, BigInteger.Max), high, BigInteger.Min),
            ("Abs", [var a]) => Abs(a, type),
            ("Floor", [var a]) when type.IsFloatingPoint => Rising(a, Math.Floor),
            ("Ceiling", [var a]) when type.IsFloatingPoint => Rising(a, Math.Ceiling),
            ("Round", [var a]) when type.IsFloatingPoint => Rising(a, Math.Round),
            ("Truncate", [var a]) when type.IsFloatingPoint => Rising(a, Math.Truncate),
            ("Sqrt", [{ Set.Low.Sign: >= 0 } a]) when type.IsFloatingPoint => Rising(a, Math.Sqrt),
            _ => null,
        };
    }

    private static AbstractValue Pick(AbstractValue a, AbstractValue b, Func<BigInteger, BigInteger, BigInteger> pick)
    {
        var isMin = pick(0, 1).IsZero;
        var evidence = (a.WithoutHoles(), b.WithoutHoles()) is ({ } x, { } y) && (a.Exact is not null || b.Exact is not null || !a.Sources.Overlaps(b.Sources))
            ? Evidence.Of(End(x.Low, y.Low, !isMin), End(x.High, y.High, isMin), x.Step.IsOne && y.Step.IsOne ? 1 : 0)
            : null;
        return new(a.Type, IntervalSet.Range(pick(a.Set.Low, b.Set.Low), pick(a.Set.High, b.Set.High)))
        {
            MayBeNaN = a.MayBeNaN || b.MayBeNaN,
            Stride = BigInteger.GreatestCommonDivisor(a.Stride, b.Stride),
            Evidence = evidence,
            Sources = a.Sources | b.Sources,
        };

        // A constant limit closes an open end. An unknown limit may be there to keep the value in range, so it opens a closed one.
        BigInteger? End(BigInteger? p, BigInteger? q, bool isLimited) => Evidence.Both(p, q, pick) ?? (isLimited ? a.Exact ?? b.Exact : null);
    }

    // Abs throws for the one integer that has no opposite.
    private static AbstractValue Abs(AbstractValue a, Primitive type)
    {
        var set = a.Set.Union(WholeArithmetic.Multiply(a, AbstractValue.Point(type, -1)).Set).Intersect(IntervalSet.Range(0, AbstractValue.Any(type).Set.High));
        var evidence = a.Evidence is not { } x ? null
            : x.Low?.Sign >= 0 ? a.WithoutHoles()
            : Evidence.Of(x.Includes(0) && a.Set.Contains(0) ? 0 : null, x.Ends.Count() == 2 ? x.Ends.Max(BigInteger.Abs) : null, 0);
        return set.IsEmpty ? AbstractValue.Any(type) : new(type, set) { MayBeNaN = a.MayBeNaN, Stride = a.Stride, Evidence = evidence };
    }

    private static AbstractValue Rising(AbstractValue a, Func<double, double> function)
    {
        return new(a.Type, IntervalSet.Range(Apply(a.Set.Low), Apply(a.Set.High))) { MayBeNaN = a.MayBeNaN, Evidence = a.Evidence?.Map(end => Apply(end), 0) };

        BigInteger Apply(BigInteger ordinal) => Ordinals.OfReal(a.Type!, function(Ordinals.ToReal(a.Type!, ordinal)));
    }

    private static AbstractValue RoundDecimal(AbstractValue a, int places)
    {
        var step = BigInteger.Pow(10, Ordinals.DecimalScale - places);
        return new(a.Type, IntervalSet.Range(Ordinals.RoundDown(a.Set.Low, step), Ordinals.RoundUp(a.Set.High, step))) { Stride = step };
    }
}
