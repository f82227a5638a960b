using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// Remembers the calculations that conditions test, so that <c>a + b</c> is known again after <c>a + b &lt;= 12</c>.
/// </summary>
internal sealed class Calculations(Frame frame)
{
    public AbstractValue Recall(
        IBinaryOperation operation,
        AbstractValue left,
        AbstractValue right,
        AbstractValue result
    )
    {
        var key = new Calculation(operation.OperatorKind, operation.IsChecked, result.Type!, KeyOf(left), KeyOf(right));
        var place = new Place(key, nameof(Calculation));
        if (frame.State.Values.TryGetValue(place, out var earlier) && earlier.Type == result.Type)
        {
            return (result with { Id = earlier.Id }).Meet(earlier) ?? result;
        }

        if (!result.IsExact && IsTested(operation))
        {
            frame.State.Values[place] = result;
        }

        return result;
    }

    // Zero and negative zero have one ordinal, but do not give the same quotient.
    private static object KeyOf(AbstractValue operand) =>
        operand.Exact is { IsZero: false } constant ? constant : operand.Id;

    private static bool IsTested(IOperation operation) =>
        operation.Ancestors().Any(parent => parent.Type?.SpecialType == SpecialType.System_Boolean);

    private sealed record Calculation(
        BinaryOperatorKind Kind,
        bool IsChecked,
        Primitive Type,
        object Left,
        object Right
    );
}
