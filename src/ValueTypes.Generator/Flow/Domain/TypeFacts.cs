using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What a type alone says about a value.</summary>
internal static class TypeFacts
{
    public static AbstractValue Of(ITypeSymbol? type, KnownTypes types)
    {
        if (types.Find(type) is { } known)
        {
            return AbstractValue.Of(known) with { Origin = known, MayBeUnset = known.CanBeUnset };
        }

        if (type?.SpecialType == SpecialType.System_Boolean)
        {
            return AbstractValue.Condition();
        }

        var evidence = type.AsPrimitive() is { IsNumberOrChar: true } ? Evidence.Anything : null;
        return AbstractValue.Any(Constants.PrimitiveOf(type)) with { Evidence = evidence };
    }

    /// <summary>What comes out of a value type. Reading an unset one throws, so that is always legal.</summary>
    public static AbstractValue Underlying(KnownType known, AbstractValue instance)
    {
        var isOnlyUnset = instance is { IsOrdinal: true, Set.IsEmpty: true };
        if (instance.Type != known.Primitive || isOnlyUnset)
        {
            return AbstractValue.Of(known).WithoutEvidence() with { Origin = known, Sources = instance.Sources };
        }

        var set = instance.Set.IsSubsetOf(known.Legal.Set) ? instance.Set : known.Legal.Set;
        return instance with { Origin = known, Set = set, MayBeNaN = false, MayBeUnset = false };
    }
}
