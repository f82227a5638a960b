using System.Numerics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Compares what is known about a value with what a type accepts under a policy.</summary>
internal static class Verdicts
{
    /// <summary>Whether every possible value meets the declarative rules as it is.</summary>
    public static bool IsLegal(KnownType known, AbstractValue value) => known.Primitive.IsString
        ? value.Text is { } text && known.Legal.Contains(Prepared(known, text)) == true
        : !value.MayBeNaN && value.Set.IsSubsetOf(known.Legal.Set) && MeetsStride(known, value, value.Set);

    /// <summary>Whether creating the value cannot throw.</summary>
    public static bool IsProven(KnownType known, AbstractValue value, Policy policy)
    {
        var rules = known.Rules;
        if (rules.Validates)
        {
            return false;
        }

        if (value.ValidFor.Contains(known) || (policy == Policy.Fallback && !rules.Primitive.IsString))
        {
            return true;
        }

        if (rules.Normalizes)
        {
            return false;
        }

        if (rules.Primitive.IsString)
        {
            return value.Origin == known || IsLegal(known, value) || (policy == Policy.Fallback && (value.Text is not null || value.Origin is not null));
        }

        var rest = policy == Policy.Clamp || rules.IsRangeOnly ? value.Set.Except(Repaired(known, policy)) : value.Set;
        return !value.MayBeNaN && rest.IsSubsetOf(known.Legal.Set) && MeetsStride(known, value, rest);
    }

    /// <summary>Whether creating the value always throws.</summary>
    public static bool IsAlwaysRefused(KnownType known, AbstractValue value, Policy policy)
    {
        if (known.Rules.Normalizes || policy == Policy.Fallback)
        {
            return false;
        }

        if (policy == Policy.Wrap && value.Exact is { } ordinal && Repaired(known, policy).Contains(ordinal))
        {
            return Wrapped(known, ordinal) is { } wrapped && !known.Legal.Contains(wrapped);
        }

        return known.Primitive.IsString
            ? value.Text is { } text && known.Legal.Contains(Prepared(known, text)) == false
            : value.Set.Intersect(known.Legal.Set).AlignTo(known.Legal.Stride).IsEmpty && value.Set.Intersect(Repaired(known, policy)).IsEmpty;
    }

    /// <summary>A value that the facts show can occur, and that would be refused.</summary>
    public static BigInteger? Counterexample(KnownType known, AbstractValue value, Policy policy)
    {
        if (value.Evidence is not { } evidence || !value.IsOrdinal)
        {
            return null;
        }

        // Inside the range, the likely faults are zero, the gaps of a list, and the neighbour of a multiple.
        var inner = evidence is { Low: { } low, High: not null } && known.Primitive.IsIntegral
            ? known.Legal.Set.Intervals.Select(part => part.High + 1).Append(low + evidence.Step).Where(evidence.Includes)
            : [];
        return evidence.Ends.Concat(inner)
            .Where(candidate => value.Set.Contains(candidate) && (value.Stride.IsZero || (candidate % value.Stride).IsZero))
            .Where(candidate => IsAlwaysRefused(known, AbstractValue.Point(known.Primitive, candidate), policy) && !IsOnlyTooPrecise(known, candidate))
            .Cast<BigInteger?>()
            .FirstOrDefault();
    }

    /// <summary>What the type's policy makes of a constant, if it changes it.</summary>
    public static Constant? Corrected(KnownType known, AbstractValue value)
    {
        var (rules, legal) = (known.Rules, known.Legal);
        if ((value.Exact is null && value.Text is null && !(value.MayBeNaN && value.Set.IsEmpty)) || !IsAlwaysRefused(known, value, Policy.Refuse))
        {
            return null;
        }

        return rules.Policy == Policy.Fallback ? rules.Fallback
            : rules.Policy == Policy.Clamp && value.Exact is { } ordinal && Repaired(known, Policy.Clamp).Contains(ordinal) ? (ordinal < legal.Set.Low ? legal.Lowest : legal.Highest)
            : null;
    }

    /// <summary>Null where rounding could make the run-time result differ.</summary>
    private static BigInteger? Wrapped(KnownType known, BigInteger ordinal)
    {
        var (type, range) = (known.Primitive, known.Legal.Range);
        if (type.IsInteger)
        {
            return range.Low + Ordinals.Mod(ordinal - range.Low, range.High - range.Low + 1);
        }

        var (min, max) = (known.Rules.Minimum!, known.Rules.Maximum!);
        if ((Ticks(ordinal), Ticks(min.Value.Ordinal), Ticks(max.Value.Ordinal)) is not ({ } value, { } low, { } high))
        {
            return null;
        }

        var offset = Ordinals.Mod(value - low, high - low);
        var wrapped = offset.IsZero && min.IsExclusive ? high : low + offset;
        return type.IsDecimal ? (Ordinals.IsExactDecimal(wrapped) ? wrapped : null) : Ordinals.OfReal(type, (double)wrapped / 256);

        // Small multiples of 1/256 add and subtract exactly, even as floats.
        BigInteger? Ticks(BigInteger real) => type.IsDecimal ? real
            : Ordinals.ToReal(type, real) * 256 is var ticks && Math.Abs(ticks) < 1 << 22 && Math.Floor(ticks) == ticks ? new BigInteger(ticks) : null;
    }

    private static Constant Prepared(KnownType known, string text) => Constant.Of(known.Rules.Prepare(text));

    // That a decimal just inside a guard has 28 places comes from the width of the type, which is not a fact.
    private static bool IsOnlyTooPrecise(KnownType known, BigInteger candidate) =>
        known.Primitive.IsDecimal && !(candidate % 10).IsZero && known.Legal.Stride > 1;

    private static bool MeetsStride(KnownType known, AbstractValue value, IntervalSet set) =>
        (value.Stride % known.Legal.Stride).IsZero || set.Intervals.All(part => part.Low == part.High && (part.Low % known.Legal.Stride).IsZero);

    /// <summary>The ordinals outside the range that a policy brings into it.</summary>
    private static IntervalSet Repaired(KnownType known, Policy policy)
    {
        var (rules, type) = (known.Rules, known.Primitive);
        if (policy is not (Policy.Clamp or Policy.Wrap))
        {
            return IntervalSet.Empty;
        }

        var takesInfinity = policy == Policy.Clamp;
        var low = !type.IsFloatingPoint ? -PassingSet.Far : takesInfinity && rules.Minimum is not null ? type.Min - 1 : type.Min;
        var high = !type.IsFloatingPoint ? PassingSet.Far : takesInfinity && rules.Maximum is not null ? type.Max + 1 : type.Max;
        return IntervalSet.Range(low, high).Except(known.Legal.Range);
    }
}
