using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>The positions that the framework's searches return.</summary>
internal static class SearchFacts
{
    /// <summary>Null for any other method. Minus one means that nothing was found.</summary>
    public static AbstractValue? Of(IMethodSymbol method)
    {
        var isSearch =
            method.Name
            is "IndexOf"
                or "LastIndexOf"
                or "IndexOfAny"
                or "LastIndexOfAny"
                or "FindIndex"
                or "FindLastIndex";
        var countsFromZero = method.ContainingType.Name switch
        {
            "String"
            or "List"
            or "IList"
            or "MemoryExtensions"
            or "ImmutableArray"
            or "ImmutableList"
            or "Collection"
            or "ReadOnlyCollection" => true,
            // The other overloads take arrays with any lower bound.
            "Array" => method.IsGenericMethod,
            _ => false,
        };
        return isSearch && countsFromZero
            ? new(Primitive.Int, IntervalSet.Range(-1, int.MaxValue - 1)) { Evidence = Evidence.Of(-1, null, 1) }
            : null;
    }
}
