using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds comparisons, patterns and cases that no legal value can satisfy, and switches that miss one.</summary>
internal static class DecidedComparisons
{
    public static IEnumerable<Diagnostic> Check(IOperation operation, KnownTypes types)
    {
        switch (operation)
        {
            case IBinaryOperation binary when PassingSet.IsComparison(binary.OperatorKind) && !binary.IsLifted:
                var isMirrored = binary.LeftOperand.ConstantValue.HasValue;
                var (subject, constant) = isMirrored ? (binary.RightOperand, binary.LeftOperand) : (binary.LeftOperand, binary.RightOperand);
                var kind = isMirrored ? PassingSet.Mirror(binary.OperatorKind) : binary.OperatorKind;
                return constant.ConstantValue.HasValue
                    ? Comparison(binary, subject, constant, kind == BinaryOperatorKind.NotEquals ? BinaryOperatorKind.Equals : kind, kind == BinaryOperatorKind.NotEquals, types)
                    : [];
            case ISingleValueCaseClauseOperation { Parent.Parent: ISwitchOperation owner } label:
                return Comparison(label.Value, owner.Value, label.Value, BinaryOperatorKind.Equals, false, types);
            case IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation owner } label:
                return Pattern(label.Pattern, owner.Value, types);
            case IIsPatternOperation test:
                return Pattern(test.Pattern, test.Value, types);
            case IPropertySubpatternOperation property:
                return Pattern(property.Pattern, property.Member, types);
            case ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation owner, Value: var value } arm when value.WithoutConversions() is not IThrowOperation:
                return Pattern(arm.Pattern, owner.Value, types);
            case ISwitchExpressionOperation { IsExhaustive: false } choice when SwitchCoverage.Of(choice, types) is { Missing: { } missing } coverage:
                var keyword = (choice.Syntax as SwitchExpressionSyntax)?.SwitchKeyword.GetLocation();
                return [Diagnostic.Create(UsageDiagnostics.SwitchMissesValue, keyword, missing, coverage.Type.Rules.Name)];
            default:
                return [];
        }
    }

    // A contract is not enforced at run time, so testing it again is a fair defence.
    private static KnownType? Enforced(IOperation subject, KnownTypes types) => DeclaredRange.Of(subject, types) is { Symbol: not null } known ? known : null;

    private static IEnumerable<Diagnostic> Comparison(IOperation place, IOperation subject, IOperation constant, BinaryOperatorKind kind, bool isNegated, KnownTypes types)
    {
        if (Enforced(subject, types) is { } known && IsImpossible(known, subject, constant, kind))
        {
            yield return Report(place, known, isNegated ? "is always true" : "is never true");
        }
    }

    private static IEnumerable<Diagnostic> Pattern(IPatternOperation pattern, IOperation subject, KnownTypes types) =>
        Enforced(subject, types) is { } known ? Alternatives(pattern).Where(part => IsImpossible(known, subject, part)).Select(part => Report(part, known, "never matches")) : [];

    private static IEnumerable<IPatternOperation> Alternatives(IPatternOperation pattern)
    {
        for (; pattern is IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either; pattern = either.LeftPattern)
        {
            yield return either.RightPattern;
        }

        yield return pattern;
    }

    private static bool IsImpossible(KnownType known, IOperation subject, IPatternOperation pattern) => pattern is IConstantPatternOperation constant
        ? IsImpossible(known, subject, constant.Value, BinaryOperatorKind.Equals)
        : !known.Primitive.IsString && IsImpossible(known, PassingSet.Of(pattern, subject.Type.AsPrimitive()));

    private static bool IsImpossible(KnownType known, IOperation subject, IOperation constant, BinaryOperatorKind kind) => known.Primitive.IsString
        ? kind == BinaryOperatorKind.Equals && constant.ConstantValue.Value is string text
            && (known.Legal.Contains(Constant.Of(text)) == false || (known.Rules.OneOf.Count > 0 && !known.Rules.OneOf.Any(listed => listed.Text == text)))
        : IsImpossible(known, PassingSet.Of(kind, constant, subject.Type.AsPrimitive()));

    private static bool IsImpossible(KnownType known, PassingSet? matches) => matches is not null && known.Legal.Set.Intersect(matches.Set).AlignTo(known.Legal.Stride).IsEmpty;

    private static Diagnostic Report(IOperation place, KnownType known, string outcome) =>
        Diagnostic.Create(UsageDiagnostics.ImpossibleComparison, place.Syntax.GetLocation(), outcome, known.Rules.Name, known.Rules.Describe());
}
