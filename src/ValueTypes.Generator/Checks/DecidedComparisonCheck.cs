using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>Finds comparisons, patterns and cases that no legal value can satisfy.</summary>
internal sealed class DecidedComparisonCheck() : BodyCheck(UsageDiagnostics.ImpossibleComparison)
{
    public override IEnumerable<Diagnostic> Check(Body body) =>
        from operation in body.Operations
        where IsTest(operation.Kind)
        from finding in Check(operation, body.Types)
        where !IsAssertedInTest(operation)
        select finding;

    private static bool IsTest(OperationKind kind) =>
        kind
            is OperationKind.Binary
                or OperationKind.CaseClause
                or OperationKind.IsPattern
                or OperationKind.PropertySubpattern
                or OperationKind.SwitchExpressionArm;

    // A test may well assert what the rules promise.
    private static bool IsAssertedInTest(IOperation test) =>
        test.Ancestors().Any(parent => parent is IArgumentOperation)
        && new ExpectedFailures(test.SemanticModel!, needsCertainty: false).IsInTest(test.Syntax);

    private static IEnumerable<Diagnostic> Check(IOperation operation, KnownTypes types) =>
        operation switch
        {
            IBinaryOperation { IsLifted: false } binary when binary.OperatorKind.IsComparison() => CheckOperator(
                binary,
                types
            ),
            ISingleValueCaseClauseOperation { Parent.Parent: ISwitchOperation owner } label => CheckComparison(
                label.Value,
                owner.Value,
                BinaryOperatorKind.Equals,
                label.Value,
                types
            ),
            IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation owner } label => CheckPattern(
                label.Pattern,
                owner.Value,
                types
            ),
            IIsPatternOperation test => CheckPattern(test.Pattern, test.Value, types),
            IPropertySubpatternOperation property => CheckPattern(property.Pattern, property.Member, types),
            ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation owner } arm when !OnlyThrows(arm) =>
                CheckPattern(arm.Pattern, owner.Value, types),
            _ => [],
        };

    private static bool OnlyThrows(ISwitchExpressionArmOperation arm) =>
        arm.Value.WithoutConversions() is IThrowOperation;

    private static IEnumerable<Diagnostic> CheckOperator(IBinaryOperation test, KnownTypes types)
    {
        if (test.LeftOperand.ConstantValue.HasValue)
        {
            return CheckComparison(test, test.RightOperand, test.OperatorKind.Mirror(), test.LeftOperand, types);
        }

        return test.RightOperand.ConstantValue.HasValue
            ? CheckComparison(test, test.LeftOperand, test.OperatorKind, test.RightOperand, types)
            : [];
    }

    private static IEnumerable<Diagnostic> CheckComparison(
        IOperation place,
        IOperation subject,
        BinaryOperatorKind kind,
        IOperation constant,
        KnownTypes types
    )
    {
        var isNegated = kind == BinaryOperatorKind.NotEquals;
        var positiveKind = isNegated ? BinaryOperatorKind.Equals : kind;
        if (EnforcedType(subject, types) is { } known && IsImpossible(known, subject, positiveKind, constant))
        {
            yield return Report(place, known, isNegated ? "is always true" : "is never true");
        }
    }

    private static IEnumerable<Diagnostic> CheckPattern(IPatternOperation pattern, IOperation subject, KnownTypes types)
    {
        if (EnforcedType(subject, types) is not { } known)
        {
            return [];
        }

        return Alternatives(pattern)
            .Where(part => IsImpossible(known, subject, part))
            .Select(part => Report(part, known, "never matches"));
    }

    // A contract is not enforced at run time, so testing it again is a fair defence.
    private static KnownType? EnforcedType(IOperation subject, KnownTypes types) =>
        DeclaredRange.Of(subject, types) is { IsContract: false } known ? known : null;

    private static IEnumerable<IPatternOperation> Alternatives(IPatternOperation pattern)
    {
        while (pattern is IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either)
        {
            yield return either.RightPattern;
            pattern = either.LeftPattern;
        }

        yield return pattern;
    }

    private static bool IsImpossible(KnownType known, IOperation subject, IPatternOperation pattern)
    {
        if (pattern is IConstantPatternOperation constant)
        {
            return IsImpossible(known, subject, BinaryOperatorKind.Equals, constant.Value);
        }

        return !known.Primitive.IsString
            && HasNoLegalValue(known, Patterns.Passing(pattern, subject.Type.AsPrimitive()));
    }

    private static bool IsImpossible(KnownType known, IOperation subject, BinaryOperatorKind kind, IOperation constant)
    {
        if (!known.Primitive.IsString)
        {
            return HasNoLegalValue(known, Patterns.Passing(kind, constant, subject.Type.AsPrimitive()));
        }

        return kind == BinaryOperatorKind.Equals
            && constant.ConstantValue.Value is string text
            && IsNeverStored(known, text);
    }

    // A list stores its own spelling, even where case is ignored on the way in.
    private static bool IsNeverStored(KnownType known, string text) =>
        known.Rules.HasOneOf
            ? known.Rules.OneOf.All(listed => listed.Text != text)
            : known.Legal.ContainsText(text) == false;

    private static bool HasNoLegalValue(KnownType known, PassingSet? passing) =>
        passing is not null && !known.Legal.Overlaps(passing.Set);

    private static Diagnostic Report(IOperation place, KnownType known, string outcome) =>
        Diagnostic.Create(
            UsageDiagnostics.ImpossibleComparison,
            place.Syntax.GetLocation(),
            outcome,
            known.Name,
            known.Rules.Describe()
        );
}
