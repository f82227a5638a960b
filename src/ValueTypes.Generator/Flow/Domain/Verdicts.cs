using System.Numerics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Compares what is known about a value with what a type accepts under a policy.</summary>
internal static class Verdicts
{
    /// <summary>Whether every possible value meets the declarative rules as it is.</summary>
    public static bool IsLegal(KnownType known, AbstractValue value) =>
        known.Primitive.IsString ? TextVerdicts.IsLegal(known, value) : AreLegal(known, value, value.Set);

    /// <summary>Whether creating the value cannot throw.</summary>
    public static bool IsProven(KnownType known, AbstractValue value, Policy policy)
    {
        var rules = known.Rules;
        if (rules.Validates)
        {
            return value.ValidFor.Contains(known);
        }

        var alwaysFallsBack = policy == Policy.Fallback && !rules.Primitive.IsString;
        if (alwaysFallsBack || value.ValidFor.Contains(known))
        {
            return true;
        }

        if (rules.Normalizes || !rules.All.All(rule => IsShownBy(rule, rules, value)))
        {
            return value.Origin == known && !rules.Normalizes;
        }

        if (rules.Primitive.IsString)
        {
            // Null is the one string that does not fall back.
            var fallsBack = policy == Policy.Fallback && value.Texts is not null;
            var present = rules.AllowsNull ? Conditions.Shaped(value, TextFacts.NotNull) : value;
            return fallsBack || value.Origin == known || IsLegal(known, present);
        }

        // A wrapped value can still break another rule. A clamped one cannot, since it lands on a legal end.
        var repairIsEnough = policy == Policy.Clamp || rules.IsRangeOnly;
        return AreLegal(known, value, repairIsEnough ? value.Set.Except(Repairs.Repairable(known, policy)) : value.Set);
    }

    /// <summary>Whether creating the value always throws.</summary>
    public static bool IsAlwaysRefused(KnownType known, AbstractValue value, Policy policy)
    {
        if (known.Rules.Normalizes || policy == Policy.Fallback || value.MayBeNull)
        {
            return false;
        }

        if (known.Primitive.IsString)
        {
            return AcceptsText(known, value) == false;
        }

        var repairable = Repairs.Repairable(known, policy);
        if (policy == Policy.Wrap && value.Exact is { } ordinal && repairable.Contains(ordinal))
        {
            return Repairs.Wrapped(known, ordinal) is { } wrapped && !known.Legal.Contains(wrapped);
        }

        return !known.Legal.Overlaps(value.Set) && !value.Set.Overlaps(repairable);
    }

    /// <summary>A value that the facts show can occur, and that would be refused.</summary>
    public static BigInteger? Counterexample(KnownType known, AbstractValue value, Policy policy)
    {
        if (value is not { Evidence: { } evidence, IsOrdinal: true })
        {
            return null;
        }

        foreach (var candidate in evidence.Ends.Concat(InnerSuspects(known, evidence)))
        {
            var isRefused =
                CanBe(value, candidate)
                && IsAlwaysRefused(known, AbstractValue.Point(known.Primitive, candidate), policy);
            if (isRefused && !IsOnlyTooPrecise(known, candidate))
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>What the type's policy makes of a constant, if it changes it.</summary>
    public static Constant? Corrected(KnownType known, AbstractValue value)
    {
        if (!value.IsConstant || !IsAlwaysRefused(known, value, Policy.Refuse))
        {
            return null;
        }

        return known.Rules.Policy switch
        {
            Policy.Fallback => known.Rules.Fallback,
            Policy.Clamp when value.Exact is { } ordinal => Repairs.Clamped(known, ordinal),
            _ => null,
        };
    }

    /// <summary>Whether the value meets the part of a rule that its ordinal and text do not show.</summary>
    private static bool IsShownBy(Rule rule, RuleModel rules, AbstractValue value) =>
        rule switch
        {
            { IsOpaque: false } => true,
            UtcRule => value.Traits.HasFlag(Traits.Utc),
            ReadableRule => rules.AllowsNull || value.Traits.HasFlag(Traits.NotNull),
            _ => false,
        };

    private static bool? AcceptsText(KnownType known, AbstractValue value) =>
        value.Text is null ? null : known.Legal.ContainsText(known.Rules.Prepare(value.Text));

    private static bool AreLegal(KnownType known, AbstractValue value, IntervalSet ordinals)
    {
        var stride = known.Legal.Stride;
        var meetsStride = Ordinals.IsMultiple(value.Stride, stride) || ordinals.Intervals.All(IsOneMultiple);
        return !value.MayBeNaN && meetsStride && ordinals.IsSubsetOf(known.Legal.Set);

        bool IsOneMultiple(Interval part) => part.Low == part.High && Ordinals.IsMultiple(part.Low, stride);
    }

    /// <summary>
    /// Inside the range, the likely faults are zero, the gaps of a list, and the neighbour of a multiple.
    /// </summary>
    private static IEnumerable<BigInteger> InnerSuspects(KnownType known, Evidence evidence)
    {
        if (!evidence.IsClosed || !known.Primitive.IsIntegral)
        {
            return [];
        }

        var gaps = known.Legal.Set.Intervals.Select(part => part.High + 1);
        return gaps.Append(evidence.Low!.Value + evidence.Step).Where(evidence.Includes);
    }

    private static bool CanBe(AbstractValue value, BigInteger ordinal) =>
        value.Set.Contains(ordinal) && (value.Stride.IsZero || Ordinals.IsMultiple(ordinal, value.Stride));

    // That a decimal just inside a guard has 28 places comes from the width of the type, which is not a fact.
    private static bool IsOnlyTooPrecise(KnownType known, BigInteger candidate) =>
        known.Primitive.IsDecimal && !Ordinals.IsMultiple(candidate, 10) && known.Legal.Stride > 1;
}
