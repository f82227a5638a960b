using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Compares what is known about a string that is not a constant with what a type accepts.</summary>
internal static class TextVerdicts
{
    public static bool IsLegal(KnownType known, AbstractValue value)
    {
        if (value.Texts is not { } facts)
        {
            return false;
        }

        var rules = known.Rules;
        if (facts.Choices is { } choices)
        {
            return choices.All(text => Accepts(known, text) == true);
        }

        var prepared = rules.All.Aggregate(facts.Shape, (shape, rule) => rule.Prepare(shape));
        var keepsItsCase =
            rules.Find<CaseRule>() is not { } folding || (IsMetAlready(folding) && !value.Origin!.Rules.Normalizes);
        var isUnchanged = prepared == facts.Shape && keepsItsCase;
        return rules.All.All(rule => rule.IsMetBy(prepared) || (isUnchanged && IsMetAlready(rule)));

        // Ignoring case lets more through the same rule.
        bool IsMetAlready(Rule rule) =>
            value.Origin?.Rules is { } source && source.All.Contains(rule) && (rules.IgnoreCase || !source.IgnoreCase);
    }

    /// <summary>Completes "This can be …" with text that the facts show can occur, and that would be refused.</summary>
    public static string? Counterexample(KnownType known, AbstractValue value)
    {
        if (
            value.Texts is not { HasEvidence: true } facts
            || known.Rules is { Normalizes: true } or { Policy: Policy.Fallback }
        )
        {
            return null;
        }

        if (facts.Reached is { } texts)
        {
            var refused = texts.FirstOrDefault(text => Accepts(known, text) == false);
            var isSensitive = value.Origin?.Rules.IsSensitive == true;
            return refused is null ? null : (isSensitive ? value.Origin! : known).Show(Constant.Of(refused));
        }

        if (facts.LengthReached > known.Legal.Lengths.High)
        {
            return $"{facts.LengthReached} characters long";
        }

        // Only a declared length is evidence, and only if no pattern can refuse text of that length.
        var declared =
            value.Origin?.Rules is { } source && source.Find<PatternRule>() is null ? source.Find<LengthRule>() : null;
        var isTooLong = declared?.Max > known.Legal.Lengths.High && facts.Shape.Lengths.High == declared.Max;
        return isTooLong && facts.IsEvidence ? $"{declared!.Max} characters long" : null;
    }

    private static bool? Accepts(KnownType known, string text) => known.Legal.ContainsText(known.Rules.Prepare(text));
}
