using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// Which values a pattern, or a comparison with a constant, lets through. Null is a test that is not understood.
/// </summary>
internal static class Patterns
{
    private const int DeepestPattern = 200;

    public static PassingSet? Passing(BinaryOperatorKind kind, IOperation constant, Primitive? type)
    {
        if (type is null || Constants.Of(constant) is not { Exact: { } ordinal, Type: { } constantType })
        {
            return null;
        }

        var haveSameOrdinals = constantType == type || (constantType.IsIntegral && type.IsIntegral);
        return haveSameOrdinals ? PassingSet.Comparing(kind, ordinal) : null;
    }

    public static PassingSet? Passing(IPatternOperation pattern, Primitive? type, int depth = 0) =>
        pattern switch
        {
            _ when depth > DeepestPattern => null,
            IConstantPatternOperation constant => Passing(BinaryOperatorKind.Equals, constant.Value, type),
            IRelationalPatternOperation relation => Passing(relation.OperatorKind, relation.Value, type),
            INegatedPatternOperation negated => Passing(negated.Pattern, type, depth + 1)?.Inverse(),
            IBinaryPatternOperation binary => PassingBoth(binary, type, depth + 1),
            IDiscardPatternOperation => PassingSet.All,
            IDeclarationPatternOperation or ITypePatternOperation when AlwaysHasType(pattern) => PassingSet.All,
            _ => ValuePattern(pattern) is { } inner ? Passing(inner, type, depth + 1) : null,
        };

    public static bool? MatchesText(IPatternOperation pattern, string text) =>
        pattern switch
        {
            IConstantPatternOperation constant => constant.Value.ConstantValue.Value as string == text,
            INegatedPatternOperation negated => !MatchesText(negated.Pattern, text),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => MatchesText(
                either.LeftPattern,
                text
            ) | MatchesText(either.RightPattern, text),
            IBinaryPatternOperation both => MatchesText(both.LeftPattern, text) & MatchesText(both.RightPattern, text),
            _ => ValuePattern(pattern) is { } inner ? MatchesText(inner, text) : null,
        };

    /// <summary>The <c>p</c> in <c>{ Value: p }</c> on a value type.</summary>
    private static IPatternOperation? ValuePattern(IPatternOperation pattern)
    {
        if (
            pattern
            is not IRecursivePatternOperation
            {
                DeconstructionSubpatterns.IsEmpty: true,
                PropertySubpatterns: [var only]
            }
        )
        {
            return null;
        }

        var readsValue = only.Member is IPropertyReferenceOperation { Property.Name: "Value" };
        return readsValue && pattern.InputType.UnderlyingType() is not null ? only.Pattern : null;
    }

    private static bool AlwaysHasType(IPatternOperation pattern) =>
        pattern.InputType.IsValueType && pattern.InputType.SameAs(pattern.NarrowedType);

    private static PassingSet? PassingBoth(IBinaryPatternOperation binary, Primitive? type, int depth)
    {
        var left = Passing(binary.LeftPattern, type, depth);
        var right = Passing(binary.RightPattern, type, depth);
        if (left is null || right is null)
        {
            return null;
        }

        return binary.OperatorKind == BinaryOperatorKind.Or ? left.Or(right) : left.And(right);
    }
}
