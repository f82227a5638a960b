using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Comparisons and patterns. Each gives a condition that knows what its outcome says.</summary>
internal sealed class ConditionTransfer(Frame frame, Interpreter interpreter)
{
    public static AbstractValue NullTest(Sources sources) =>
        AbstractValue.Condition(sources, Refinements.NullTest(sources));

    public AbstractValue Compare(IBinaryOperation comparison)
    {
        var method = comparison.OperatorMethod;
        var left = interpreter.Evaluate(comparison.LeftOperand);
        var right = interpreter.Evaluate(comparison.RightOperand);
        var sources = left.Sources | right.Sources;
        var testsForNull = comparison.LeftOperand.IsNullConstant() || comparison.RightOperand.IsNullConstant();
        if (testsForNull && comparison.Type?.SpecialType == SpecialType.System_Boolean)
        {
            return NullTest(sources);
        }

        var haveSameOrdinals = !comparison.IsLifted && left.IsOrdinal && left.Type == right.Type;
        if (!haveSameOrdinals || !ComparesOrdinals(method, left, right))
        {
            return ComparedWithDefault(comparison, left, right) ?? frame.Unknown(comparison.Type, sources);
        }

        return Condition(comparison.LeftOperand, sources, Refinements.Comparing(comparison.OperatorKind, left, right));
    }

    public AbstractValue Match(IIsPatternOperation test)
    {
        var subject = interpreter.Evaluate(test.Value);
        DeclareVariables(test, subject);
        if (IsNullPattern(test.Pattern))
        {
            return NullTest(subject.Sources);
        }

        if (subject.IsOrdinal && Patterns.Passing(test.Pattern, subject.Type) is { } passing)
        {
            return Condition(test.Value, subject.Sources, Refinements.Matching(subject, passing));
        }

        // The pattern may look into the object.
        return AbstractValue.Condition(subject.Sources | Sources.Mutable);
    }

    private static AbstractValue? ComparedWithDefault(
        IBinaryOperation comparison,
        AbstractValue left,
        AbstractValue right
    )
    {
        var tested = UnsetTests.IsTested(comparison.LeftOperand) ? left : right;
        var isTest = UnsetTests.IsTested(comparison.LeftOperand) || UnsetTests.IsTested(comparison.RightOperand);
        var isOfValueType = tested.Origin is not null && comparison.Type?.SpecialType == SpecialType.System_Boolean;
        return isTest && isOfValueType
            ? AbstractValue.Condition(tested.Sources, Refinements.Initialization(tested))
            : null;
    }

    private static AbstractValue Condition(IOperation subject, Sources sources, Refinement refine) =>
        AbstractValue.Condition(
            sources,
            subject.Type?.TypeKind == TypeKind.Enum ? Refinements.OfEnum(refine, sources) : refine
        );

    private static bool IsNullPattern(IPatternOperation pattern)
    {
        var plain = pattern is INegatedPatternOperation negated ? negated.Pattern : pattern;
        return plain is IConstantPatternOperation constant && constant.Value.IsNullConstant();
    }

    private static ISymbol? DeclaredBy(IPatternOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            IListPatternOperation list => list.DeclaredSymbol,
            _ => null,
        };

    private static bool MatchesWholeSubject(IPatternOperation pattern, IIsPatternOperation test) =>
        pattern
            .Ancestors()
            .TakeWhile(parent => parent != test)
            .All(parent => parent is IBinaryPatternOperation or INegatedPatternOperation);

    private bool ComparesOrdinals(IMethodSymbol? method, AbstractValue left, AbstractValue right)
    {
        if (OperatorTransfer.IsBuiltIn(method))
        {
            return true;
        }

        if (
            frame.Types.Find(method!.ContainingType) is not { } known
            || known.Generated.RoleOf(method) != MethodRole.Comparison
        )
        {
            return false;
        }

        // An unset value sorts first, so a comparison is a fact only against a value that is certainly set.
        return !known.CanBeUnset || left.IsExact != right.IsExact;
    }

    private void DeclareVariables(IIsPatternOperation test, AbstractValue subject)
    {
        foreach (var pattern in test.Pattern.DescendantsAndSelf().OfType<IPatternOperation>())
        {
            if (DeclaredBy(pattern) is not ILocalSymbol local || !interpreter.Variables.IsTracked(local))
            {
                continue;
            }

            var isCopy = MatchesWholeSubject(pattern, test) && local.Type.SameAs(test.Value.Type);
            frame.State.Values[new(local)] = isCopy
                ? subject
                : frame.Unknown(local.Type, subject.Sources | frame.SourceOf(local) | Sources.MayBeNarrower);
        }
    }
}
