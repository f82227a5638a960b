using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>The values that pass a comparison with a constant, or a pattern.</summary>
internal sealed record PassingSet(IntervalSet Set, bool NaN)
{
    /// <summary>Beyond every ordinal. A set that reaches it has no end on that side.</summary>
    public static readonly BigInteger Far = BigInteger.One << 400;

    private static readonly PassingSet All = new(IntervalSet.Range(-Far, Far), true);

    public PassingSet Inverse => new(All.Set.Except(Set), !NaN);

    public static bool IsComparison(BinaryOperatorKind kind) => kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        or BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>The same comparison with its operands swapped.</summary>
    public static BinaryOperatorKind Mirror(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
        BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
        BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
        BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThanOrEqual,
        _ => kind,
    };

    /// <summary>The opposite comparison, for operands that are not NaN.</summary>
    public static BinaryOperatorKind Negate(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThanOrEqual,
        BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThan,
        BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThanOrEqual,
        BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThan,
        BinaryOperatorKind.Equals => BinaryOperatorKind.NotEquals,
        _ => BinaryOperatorKind.Equals,
    };

    /// <summary>The ordinals that compare this way with at least one from <paramref name="low"/> to <paramref name="high"/>.</summary>
    public static IntervalSet Comparing(BinaryOperatorKind kind, BigInteger? low, BigInteger? high) => kind switch
    {
        BinaryOperatorKind.LessThan => IntervalSet.Range(-Far, (high - 1) ?? Far),
        BinaryOperatorKind.LessThanOrEqual => IntervalSet.Range(-Far, high ?? Far),
        BinaryOperatorKind.GreaterThan => IntervalSet.Range((low + 1) ?? -Far, Far),
        BinaryOperatorKind.GreaterThanOrEqual => IntervalSet.Range(low ?? -Far, Far),
        BinaryOperatorKind.Equals => IntervalSet.Range(low ?? -Far, high ?? Far),
        _ => low is { } only && low == high ? All.Set.Except(IntervalSet.Point(only)) : All.Set,
    };

    public static PassingSet? Of(BinaryOperatorKind kind, IOperation constant, Primitive? type) =>
        Constants.Of(constant) is { Exact: { } ordinal } value && type is not null && (value.Type == type || (value.Type!.IsIntegral && type.IsIntegral))
            ? new(Comparing(kind, ordinal, ordinal), kind == BinaryOperatorKind.NotEquals)
            : null;

    /// <summary>Null for a pattern that is not understood.</summary>
    public static PassingSet? Of(IPatternOperation pattern, Primitive? type, int depth = 0) => depth > 200 ? null : pattern switch
    {
        IConstantPatternOperation constant => Of(BinaryOperatorKind.Equals, constant.Value, type),
        IRelationalPatternOperation relation => Of(relation.OperatorKind, relation.Value, type),
        INegatedPatternOperation negated => Of(negated.Pattern, type, depth + 1)?.Inverse,
        IBinaryPatternOperation binary => (Of(binary.LeftPattern, type, depth + 1), Of(binary.RightPattern, type, depth + 1)) is not ({ } left, { } right) ? null
            : binary.OperatorKind == BinaryOperatorKind.Or ? new(left.Set.Union(right.Set), left.NaN || right.NaN)
            : new(left.Set.Intersect(right.Set), left.NaN && right.NaN),
        IDiscardPatternOperation => All,
        IDeclarationPatternOperation or ITypePatternOperation when pattern.InputType.IsValueType && pattern.InputType.SameAs(pattern.NarrowedType) => All,
        _ => ValuePattern(pattern) is { } inner ? Of(inner, type, depth + 1) : null,
    };

    /// <summary>The <c>p</c> in <c>{ Value: p }</c> on a value type.</summary>
    public static IPatternOperation? ValuePattern(IPatternOperation pattern) =>
        pattern is IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true, PropertySubpatterns: [{ Member: IPropertyReferenceOperation { Property.Name: "Value" } } only] }
        && pattern.InputType.UnderlyingType() is not null
            ? only.Pattern
            : null;
}
