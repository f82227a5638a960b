using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>Rounding in every mode, and the functions of <c>Math</c> whose results are bounded.</summary>
internal static class RealFunctionFacts
{
    private const double NearlyAFullTurn = 6;

    /// <summary>Up to here, scaling a whole number by a power of ten and back gives that number.</summary>
    private const double LargestExactlyScaled = 1e15;

    public static AbstractValue? Of(IMethodSymbol method, AbstractValue[] arguments)
    {
        var isOnNumbers =
            method.ContainingType.Name is "Math" or "MathF"
            || method.ContainingType.AsPrimitive() is { IsNumber: true };
        if (
            !isOnNumbers
            || arguments is not [{ Type.IsNumber: true, Set.IsEmpty: false } value, ..]
            || method.ReturnType.AsPrimitive() is not { } type
        )
        {
            return null;
        }

        return method.Name switch
        {
            "Sign" => AbstractValue.Between(type, value.Set.Low.Sign, value.Set.High.Sign).WithoutEvidence(),
            _ when value.Type != type => null,
            "Floor" or "Ceiling" or "Truncate" when type.IsDecimal => RoundedDecimal(value, method.Name),
            _ when !type.IsFloatingPoint => null,
            "Round" => Rounded(
                value,
                method.Parameters is [_, { Type.SpecialType: SpecialType.System_Int32 }, ..] ? arguments[1] : null
            ),
            "Sin" or "Cos" => Wave(value),
            "Tanh" => Between(type, -1, 1) with { MayBeNaN = value.MayBeNaN },
            _ => null,
        };
    }

    private static AbstractValue Between(Primitive type, double low, double high) =>
        new(type, IntervalSet.Range(Ordinals.OfReal(type, low), Ordinals.OfReal(type, high)));

    private static AbstractValue Wave(AbstractValue angle)
    {
        var type = angle.Type!;
        var wave = Between(type, -1, 1);
        var evidence = angle.Evidence;
        var turnsFully = evidence is { IsClosed: true }
            ? Ordinals.ToReal(type, evidence.High!.Value) - Ordinals.ToReal(type, evidence.Low!.Value)
                >= NearlyAFullTurn
            : evidence is not null;
        return wave with
        {
            MayBeNaN = !angle.IsFinite,
            Evidence = turnsFully ? Evidence.Of(wave.Set.Low, wave.Set.High, Evidence.EndsOnly) : null,
        };
    }

    /// <summary>In any mode, a value stays between the whole numbers around it.</summary>
    private static AbstractValue? Rounded(AbstractValue value, AbstractValue? places)
    {
        var type = value.Type!;
        var low = Math.Floor(Ordinals.ToReal(type, value.Set.Low));
        var high = Math.Ceiling(Ordinals.ToReal(type, value.Set.High));
        if (places is { IsFinite: false })
        {
            return null;
        }

        // Rounding to places scales the number, which is exact only for small ones. The sign always stays.
        var scale = Math.Pow(10, (double)BigInteger.Min(places?.Set.High ?? 0, 15));
        var exactLimit = type.Kind == PrimitiveKind.Float ? 1e7 : LargestExactlyScaled;
        var rounded = IntervalSet.Range(End(low, -1), End(high, 1));
        var evidence = value.Evidence?.Map(end => Ordinals.ToReal(type, end) % 1 == 0 ? end : null, Evidence.EndsOnly);
        return new(type, rounded) { MayBeNaN = value.MayBeNaN, Evidence = evidence };

        BigInteger End(double whole, int outwards)
        {
            var ordinal = Ordinals.OfReal(type, whole);
            var mayDrift = places is not null && Math.Abs(whole) * scale > exactLimit && Math.Abs(whole) < 1e17;
            return mayDrift ? ordinal + (4 * outwards) : ordinal;
        }
    }

    private static AbstractValue RoundedDecimal(AbstractValue value, string name)
    {
        var one = Ordinals.DecimalOne;
        return new(value.Type, IntervalSet.Range(Apply(value.Set.Low), Apply(value.Set.High)))
        {
            Stride = one,
            Evidence = value.Evidence?.Map(end => Apply(end), Evidence.EndsOnly),
        };

        BigInteger Apply(BigInteger ordinal) =>
            name switch
            {
                "Floor" => Ordinals.RoundDown(ordinal, one),
                "Ceiling" => Ordinals.RoundUp(ordinal, one),
                _ => ordinal / one * one,
            };
    }
}
