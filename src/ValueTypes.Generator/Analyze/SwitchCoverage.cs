using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Analyze;

/// <summary>Whether a switch expression handles every value that a type allows.</summary>
/// <param name="Type">The type whose value is switched on.</param>
/// <param name="Missing">The first values that have no arm, or null if there are none.</param>
internal sealed record SwitchCoverage(KnownType Type, string? Missing)
{
    private const int MostNamed = 4;

    /// <summary>Null leaves the question to the compiler.</summary>
    public static SwitchCoverage? Of(ISwitchExpressionOperation choice, KnownTypes types)
    {
        if ((DeclaredRange.Of(choice.Value, types) ?? types.Find(choice.Value.Type)) is not { } known)
        {
            return null;
        }

        var patterns = choice.Arms.Where(arm => arm.Guard is null).Select(arm => arm.Pattern).ToList();
        var missing = known.Primitive.IsString ? MissingText(known, patterns) : MissingNumbers(known, choice.Value.Type.AsPrimitive() ?? known.Primitive, patterns);

        // A hook may refuse what looks missing.
        return missing is null || (missing.Count > 0 && known.Rules.HasHooks)
            ? null
            : new(known, missing.Count == 0 ? null : string.Join(", ", missing.Take(MostNamed)) + (missing.Count > MostNamed ? " and more" : ""));
    }

    private static List<string>? MissingNumbers(KnownType known, Primitive type, List<IPatternOperation> patterns)
    {
        var matches = patterns.ConvertAll(pattern => PassingSet.Of(pattern, type));
        if (matches.Contains(null) || !(known.Rules.HasRange || known.Rules.OneOf.Count > 0 || known.Rules.Find<NonZeroRule>() is not null))
        {
            return null;
        }

        var rest = known.Legal.Set.Except(IntervalSet.Of(matches.SelectMany(match => match!.Set.Intervals))).AlignTo(known.Legal.Stride);
        return [.. rest.Intervals.Take(MostNamed + 1).Select(gap => gap.Low == gap.High ? Show(gap.Low) : $"{Show(gap.Low)} to {Show(gap.High)}")];

        string Show(System.Numerics.BigInteger ordinal) => known.Show(Constant.At(known.Primitive, ordinal));
    }

    private static List<string>? MissingText(KnownType known, List<IPatternOperation> patterns)
    {
        var verdicts = known.Rules.OneOf.Select(value => (value, Matched: patterns.ConvertAll(pattern => MatchesText(pattern, value.Text)))).ToList();
        return verdicts.Count == 0 || verdicts.Exists(verdict => verdict.Matched.Contains(null))
            ? null
            : [.. verdicts.Where(verdict => !verdict.Matched.Contains(true)).Select(verdict => known.Show(verdict.value))];
    }

    private static bool? MatchesText(IPatternOperation pattern, string text) => pattern switch
    {
        IConstantPatternOperation constant => constant.Value.ConstantValue.Value as string == text,
        INegatedPatternOperation negated => !MatchesText(negated.Pattern, text),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => MatchesText(either.LeftPattern, text) | MatchesText(either.RightPattern, text),
        IBinaryPatternOperation both => MatchesText(both.LeftPattern, text) & MatchesText(both.RightPattern, text),
        _ => PassingSet.ValuePattern(pattern) is { } inner ? MatchesText(inner, text) : null,
    };
}
