using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>The unit of a result. A number with no unit may be a conversion, so it makes the unit unknown.</summary>
internal static class UnitArithmetic
{
    public static Unit? Of(BinaryOperatorKind kind, Unit? left, Unit? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        return kind switch
        {
            BinaryOperatorKind.Subtract when left.IsTemperature => null,
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract when left.IsSameAs(right) => left,
            BinaryOperatorKind.Multiply => left.Times(right, 1),
            BinaryOperatorKind.Divide => left.Times(right, -1),
            _ => null,
        };
    }

    public static bool NeedsOneUnit(BinaryOperatorKind kind) => RealArithmetic.IsAdditive(kind) || kind.IsComparison();
}
