using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>One use of an operator that <c>[Arithmetic]</c> adds.</summary>
/// <param name="Result">The exact result, before the policy.</param>
/// <param name="IsDefined">Whether the operands are finite, and no divisor is zero.</param>
internal sealed record ValueTypeArithmetic(AbstractValue Result, bool IsDefined)
{
    /// <param name="known">The value type.</param>
    /// <param name="method">The operator.</param>
    /// <param name="operands">One for each of its parameters.</param>
    public static ValueTypeArithmetic Of(KnownType known, IMethodSymbol method, params AbstractValue[] operands)
    {
        var type = known.Primitive;
        var kind = GeneratedMembers.ArithmeticOf(method)!.Value;
        var left = Operand(0);
        var right =
            method.Parameters.Length == 1 ? Numeric.Convert(AbstractValue.Point(Primitive.Int, 1), type) : Operand(1);
        var exact = Numeric.Exactly(kind, left, right) ?? AbstractValue.Any(type) with { Set = PassingSet.All.Set };
        var mayDivideByZero = kind == BinaryOperatorKind.Divide && right.Set.Contains(0);
        return new(
            exact with
            {
                Sources = left.Sources | right.Sources,
            },
            left.IsFinite && right.IsFinite && !mayDivideByZero
        );

        AbstractValue Operand(int index) =>
            known.IsUnderlying(method.Parameters[index].Type)
                ? Numeric.Convert(operands[index], type)
                : TypeFacts.Underlying(known, operands[index]);
    }
}
