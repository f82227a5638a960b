using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Comparisons. Each gives a condition that knows what its outcome says.</summary>
internal sealed class ConditionTransfer(Frame frame, Interpreter interpreter)
{
    public static AbstractValue Condition(ITypeSymbol? tested, Sources sources, Refinement refine) =>
        AbstractValue.Condition(
            sources,
            tested?.WithoutNullable().TypeKind == TypeKind.Enum ? Refinements.OfEnum(refine, sources) : refine
        );

    public AbstractValue Compare(IBinaryOperation comparison)
    {
        var left = interpreter.Evaluate(comparison.LeftOperand);
        var right = interpreter.Evaluate(comparison.RightOperand);
        var sources = left.Sources | right.Sources;
        frame.CheckUnits(comparison, left, right);
        if (comparison.Type?.SpecialType != SpecialType.System_Boolean)
        {
            return frame.Unknown(comparison.Type, sources);
        }

        if (comparison.OperatorKind.IsEquality() && SpecialEquality(comparison, left, right) is { } equal)
        {
            return comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : Conditions.Not(equal);
        }

        var haveSameOrdinals = left.IsOrdinal && left.Type == right.Type;
        return haveSameOrdinals && ComparesOrdinals(comparison.OperatorMethod, left, right)
            ? Condition(
                comparison.LeftOperand.Type,
                sources,
                Refinements.Comparing(comparison.OperatorKind, left, right)
            )
            : frame.Unknown(comparison.Type, sources);
    }

    /// <summary>
    /// Whether the left operand equals null, <c>default</c> or a piece of text, or the right one does.
    /// </summary>
    private AbstractValue? SpecialEquality(IBinaryOperation comparison, AbstractValue left, AbstractValue right) =>
        EqualityOf(left, comparison.LeftOperand, comparison.RightOperand, comparison.OperatorMethod)
        ?? EqualityOf(right, comparison.RightOperand, comparison.LeftOperand, comparison.OperatorMethod);

    private AbstractValue? EqualityOf(AbstractValue subject, IOperation tested, IOperation other, IMethodSymbol? method)
    {
        var isOfLanguage = OperatorTransfer.IsBuiltIn(method);
        if (other.IsNullConstant())
        {
            // An operator of the user's that takes null may answer as it likes.
            var isLifted =
                tested.Type.IsNullable() && method?.Parameters.Any(parameter => parameter.Type.IsNullable()) != true;
            return Conditions.IsNull(isOfLanguage || isLifted ? subject : AbstractValue.Opaque(subject.Sources));
        }

        if (
            subject.Origin is { CanBeUnset: true }
            && frame.Types.Find(tested.Type) is not null
            && UnsetTests.IsTested(tested)
        )
        {
            return AbstractValue.Condition(subject.Sources, Refinements.Initialization(subject));
        }

        var comparesText = isOfLanguage && tested.Type?.SpecialType == SpecialType.System_String;
        return frame.Infers && comparesText && other.ConstantValue.Value is string text
            ? Conditions.IsText(subject, text)
            : null;
    }

    private bool ComparesOrdinals(IMethodSymbol? method, AbstractValue left, AbstractValue right)
    {
        if (OperatorTransfer.IsBuiltIn(method))
        {
            return true;
        }

        var isGenerated = frame.Types.Find(method!.ContainingType)?.Generated.RoleOf(method) == MethodRole.Comparison;
        return isGenerated && (frame.Infers || !left.MayBeUnset || !right.MayBeUnset);
    }
}
