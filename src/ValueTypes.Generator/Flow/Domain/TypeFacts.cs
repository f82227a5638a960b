using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What a type alone says about a value.</summary>
internal static class TypeFacts
{
    public static readonly IntervalSet FalseOrTrue = IntervalSet.Range(0, 1);

    // Nearly every operation asks for one of these.
    private static readonly ConditionalWeakTable<Primitive, IntervalSet> Widths = new();
    private static readonly ConditionalWeakTable<KnownType, AbstractValue> Instances = new();

    /// <summary>Every ordinal of a primitive, with the infinities.</summary>
    public static IntervalSet OrdinalsOf(Primitive? type) =>
        type is null or { IsString: true } ? IntervalSet.Empty : Widths.GetValue(type, Width);

    /// <summary>The primitive that describes values of a type.</summary>
    /// <param name="type">The type.</param>
    /// <param name="types">The project's value types.</param>
    /// <param name="seesIntoNullables">Whether a nullable is described as its value, which may be missing.</param>
    public static Primitive? PrimitiveOf(ITypeSymbol? type, KnownTypes types, bool seesIntoNullables)
    {
        if (!type.IsNullable())
        {
            return types.Find(type)?.Primitive ?? Constants.PrimitiveOf(type);
        }

        var inner = type!.WithoutNullable();
        var isDescribed = seesIntoNullables && inner.SpecialType != SpecialType.System_Boolean;
        return isDescribed && PrimitiveOf(inner, types, false) is { IsString: false } primitive ? primitive : null;
    }

    public static AbstractValue Of(ITypeSymbol? type, KnownTypes types, bool seesIntoNullables = false)
    {
        if (types.Find(type) is { } known)
        {
            return Instances.GetValue(known, AbstractValue.Of) with
            {
                Id = new(),
                Origin = known,
                MayBeUnset = known.CanBeUnset,
            };
        }

        if (type.IsNullable() && PrimitiveOf(type, types, seesIntoNullables) is not null)
        {
            return Of(type!.WithoutNullable(), types) with { MayBeNull = true };
        }

        if (type?.SpecialType == SpecialType.System_Boolean)
        {
            return AbstractValue.Condition();
        }

        // An enum can hold any number, so its members are evidence and no more.
        var hasPlainMembers = type?.TypeKind == TypeKind.Enum && !type.HasAttribute("FlagsAttribute");
        var evidence = type.AsPrimitive() is { IsNumberOrChar: true } ? Evidence.Anything : null;
        return AbstractValue.Any(Constants.PrimitiveOf(type)) with
        {
            Evidence = hasPlainMembers ? MembersOf(type)?.StandaloneEvidence : evidence,
        };
    }

    /// <summary>Any of the members that an enum declares.</summary>
    public static AbstractValue? MembersOf(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { EnumUnderlyingType: not null })
        {
            return null;
        }

        var members = type.GetMembers()
            .OfType<IFieldSymbol>()
            .Select(member => Constants.Of(member.ConstantValue, type))
            .OfType<AbstractValue>();
        var set = IntervalSet.Of(members.SelectMany(member => member.Set.Intervals));
        return set.IsEmpty
            ? null
            : new(Constants.PrimitiveOf(type), set) { Evidence = Evidence.Of(set.Low, set.High, 1) };
    }

    /// <summary>What comes out of a value type. Reading an unset one throws, so that is always legal.</summary>
    public static AbstractValue Underlying(KnownType known, AbstractValue instance)
    {
        var isOnlyUnset = instance is { IsOrdinal: true, Set.IsEmpty: true };
        if (instance.Type != known.Primitive || isOnlyUnset)
        {
            return AbstractValue.Of(known).WithoutEvidence() with { Origin = known, Sources = instance.Sources };
        }

        return instance with
        {
            Origin = known,
            Unit = known.Unit,
            Set = instance.Set.IsSubsetOf(known.Legal.Set) ? instance.Set : known.Legal.Set,
            Texts = instance.Texts ?? Instances.GetValue(known, AbstractValue.Of).Texts?.WithoutEvidence(),
            MayBeNaN = false,
            MayBeUnset = false,
            MayBeNull = false,
        };
    }

    private static IntervalSet Width(Primitive type) =>
        type.IsFloatingPoint ? IntervalSet.Range(type.Min - 1, type.Max + 1) : IntervalSet.Range(type.Min, type.Max);
}
