using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Checks;

/// <summary>Finds switch expressions that miss a legal value.</summary>
internal sealed class SwitchCoverageCheck()
    : OperationCheck<ISwitchExpressionOperation>(UsageDiagnostics.SwitchMissesValue)
{
    private const int MostNamed = 4;

    /// <summary>
    /// Whether the rules can tell which values the switch misses. If not, the question is left to the compiler.
    /// </summary>
    public static bool CanJudge(ISwitchExpressionOperation choice, KnownTypes types) =>
        SubjectOf(choice, types) is { } known && MissingValues(choice, known) is not null;

    protected override Diagnostic? Check(ISwitchExpressionOperation choice, KnownTypes types)
    {
        if (
            choice.IsExhaustive
            || SubjectOf(choice, types) is not { } known
            || MissingValues(choice, known) is not [_, ..] missing
        )
        {
            return null;
        }

        var named = string.Join(", ", missing.Take(MostNamed));
        var keyword = (choice.Syntax as SwitchExpressionSyntax)?.SwitchKeyword.GetLocation();
        return Diagnostic.Create(
            UsageDiagnostics.SwitchMissesValue,
            keyword,
            missing.Count > MostNamed ? $"{named} and more" : named,
            known.Name
        );
    }

    private static KnownType? SubjectOf(ISwitchExpressionOperation choice, KnownTypes types) =>
        DeclaredRange.Of(choice.Value, types)
        ?? (types.Find(choice.Value.Type) is { Primitive.Kind: not PrimitiveKind.Opaque } known ? known : null);

    private static List<string>? MissingValues(ISwitchExpressionOperation choice, KnownType known)
    {
        var patterns = choice.Arms.Where(arm => arm.Guard is null).Select(arm => arm.Pattern).ToList();
        var switchedType = choice.Value.Type.AsPrimitive() ?? known.Primitive;
        var missing = known.Primitive.IsString
            ? MissingText(known, patterns)
            : MissingNumbers(known, switchedType, patterns);

        // A hook may refuse what looks missing.
        return missing is [_, ..] && known.Rules.HasHooks ? null : missing;
    }

    private static List<string>? MissingNumbers(KnownType known, Primitive type, List<IPatternOperation> patterns)
    {
        var matched = patterns.ConvertAll(pattern => Patterns.Passing(pattern, type));
        var knowsMoreThanCompiler = known.Rules.HasRange || known.Rules.All.Any(RemovesValues);

        if (matched.Contains(null) || !knowsMoreThanCompiler)
        {
            return null;
        }

        var handled = IntervalSet.Of(matched.SelectMany(passing => passing!.Set.Intervals));
        var gaps = known.Legal.Set.Except(handled).AlignTo(known.Legal.Stride);
        return [.. gaps.Intervals.Take(MostNamed + 1).Select(ShowGap)];

        bool RemovesValues(Rule rule) => !known.Legal.Range.IsSubsetOf(rule.Restrict(known.Legal.Range));

        string ShowGap(Interval gap) => gap.Low == gap.High ? Show(gap.Low) : $"{Show(gap.Low)} to {Show(gap.High)}";

        string Show(BigInteger ordinal) => known.Show(Constant.At(known.Primitive, ordinal));
    }

    private static List<string>? MissingText(KnownType known, List<IPatternOperation> patterns)
    {
        var missing = new List<string>();
        foreach (var value in known.Rules.OneOf)
        {
            var matches = patterns.ConvertAll(pattern => Patterns.MatchesText(pattern, value.Text));
            if (matches.Contains(null))
            {
                return null;
            }

            if (!matches.Contains(true))
            {
                missing.Add(known.Show(value));
            }
        }

        return known.Rules.HasOneOf ? missing : null;
    }
}
