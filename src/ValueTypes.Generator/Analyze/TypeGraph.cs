using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Walks types as a serializer or binder would.</summary>
internal static class TypeGraph
{
    // A generic type can name ever larger forms of itself.
    private const int MostTypes = 5000;

    /// <summary>The value types among the roots' public members, elements and type arguments, at any depth.</summary>
    public static IEnumerable<KnownType> ValueTypesIn(IEnumerable<ITypeSymbol> roots, KnownTypes types) =>
        ValueTypesIn(roots, types, Parts);

    /// <summary>The same, for a library that has its own idea of a type's parts.</summary>
    public static IEnumerable<KnownType> ValueTypesIn(
        IEnumerable<ITypeSymbol> roots,
        KnownTypes types,
        Func<ITypeSymbol, IEnumerable<ITypeSymbol>> partsOf
    )
    {
        var pending = new Queue<ITypeSymbol>(roots);
        var seen = new HashSet<ISymbol>(pending, SymbolEqualityComparer.Default);
        while (pending.Count > 0 && seen.Count < MostTypes)
        {
            var type = pending.Dequeue();
            if (types.Find(type) is { } known)
            {
                yield return known;
                continue;
            }

            foreach (var part in partsOf(type).Where(seen.Add))
            {
                pending.Enqueue(part);
            }
        }
    }

    /// <summary>The types that an attribute names with <c>typeof</c>.</summary>
    public static IEnumerable<ITypeSymbol> NamedTypes(AttributeData attribute) =>
        attribute
            .ConstructorArguments.Where(argument => argument.Kind == TypedConstantKind.Type)
            .Select(argument => argument.Value)
            .OfType<ITypeSymbol>();

    /// <summary>What an array, or one of .NET's generic types, holds. Null for a type of the user's.</summary>
    public static IEnumerable<ITypeSymbol>? Contents(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol named when named.IsFramework() => named.TypeArguments,
            INamedTypeSymbol => null,
            _ => [],
        };

    /// <summary>The instance fields and properties that a type itself declares, without indexers.</summary>
    public static IEnumerable<ISymbol> DataMembers(ITypeSymbol type) =>
        type.GetMembers()
            .Where(member => member is IFieldSymbol or IPropertySymbol { IsIndexer: false })
            .Where(member => !member.IsStatic && !member.IsImplicitlyDeclared);

    /// <summary>Those and the inherited ones. Of members that share a name, the most derived stands.</summary>
    public static IEnumerable<ISymbol> DataMembersWithInherited(ITypeSymbol type) =>
        type.WithBaseTypes().SelectMany(DataMembers).GroupBy(member => member.Name, (_, sameName) => sameName.First());

    /// <summary>The constructor parameters through which a serializer would set a member.</summary>
    public static IEnumerable<IParameterSymbol> ParametersFor(ISymbol member, INamedTypeSymbol owner) =>
        owner
            .InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => parameter.Name.Equals(member.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Whether a member's type depends on a type argument, so that its declaration cannot be checked.
    /// </summary>
    public static bool IsGeneric(ISymbol member) => member.OriginalDefinition.DataType()!.ContainsTypeParameter();

    private static IEnumerable<ITypeSymbol> Parts(ITypeSymbol type) =>
        Contents(type) ?? PartsOfUserType((INamedTypeSymbol)type);

    private static IEnumerable<ITypeSymbol> PartsOfUserType(INamedTypeSymbol type)
    {
        var members = type.GetMembers().Where(IsSerialized).Select(member => member.DataType());
        var derived = type.GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name == "JsonDerivedTypeAttribute");
        return members.Append(type.BaseType).OfType<ITypeSymbol>().Concat(derived.SelectMany(NamedTypes));
    }

    private static bool IsSerialized(ISymbol member)
    {
        var isIncluded = member.IsPublic() || member.HasAttribute("JsonIncludeAttribute");
        return !member.IsStatic && isIncluded && !member.HasPlainAttribute("JsonIgnoreAttribute");
    }
}
