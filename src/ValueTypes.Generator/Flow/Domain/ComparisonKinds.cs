using Microsoft.CodeAnalysis.Operations;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>The algebra of the six comparison operators.</summary>
internal static class ComparisonKinds
{
    public static bool IsEquality(this BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals;

    public static bool IsUpperLimit(this BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual;

    public static bool IsLowerLimit(this BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>Whether it is true when the left operand is the lower.</summary>
    public static bool AllowsLess(this BinaryOperatorKind kind) =>
        kind.IsUpperLimit() || kind == BinaryOperatorKind.NotEquals;

    public static bool IsComparison(this BinaryOperatorKind kind) =>
        kind.IsEquality() || kind.IsUpperLimit() || kind.IsLowerLimit();

    /// <summary>The same comparison with its operands swapped.</summary>
    public static BinaryOperatorKind Mirror(this BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
            BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
            BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
            BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThanOrEqual,
            _ => kind,
        };

    /// <summary>The opposite comparison, for operands that are not NaN.</summary>
    public static BinaryOperatorKind Negate(this BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThanOrEqual,
            BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThan,
            BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThanOrEqual,
            BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThan,
            BinaryOperatorKind.Equals => BinaryOperatorKind.NotEquals,
            _ => BinaryOperatorKind.Equals,
        };
}
