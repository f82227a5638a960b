using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Walks types as MemoryPack does, to find a value type whose bytes it copies.</summary>
internal sealed class MemoryPackGraph(KnownTypes types)
{
    // Members of MemoryPack's GenerateType.
    private const int Collection = 3;
    private const int NoGenerate = 4;

    // A generic type can name ever larger forms of itself.
    private const int MostTypes = 500;

    /// <summary>These copy their items as one block, and never ask for the items' formatter.</summary>
    private static readonly HashSet<string> Blocks =
    [
        "List",
        "Memory",
        "ReadOnlyMemory",
        "ArraySegment",
        "ImmutableArray",
    ];

    private readonly Lazy<HashSet<ISymbol>> _registered = new(() => FindRegistered(types.Source));

    public static bool IsPackable(ITypeSymbol type) => Packable(type) is not null && !Generates(type, NoGenerate);

    public static bool IsCollection(ITypeSymbol type) => Generates(type, Collection);

    public static IEnumerable<IFieldSymbol> Fields(ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);

    /// <summary>The members, inherited ones too, that are read back with no formatter of their own.</summary>
    public static IEnumerable<ISymbol> Members(INamedTypeSymbol owner) =>
        TypeGraph
            .DataMembersWithInherited(owner)
            .Where(member => IsIncluded(member) && IsReadBack(member, owner))
            .Where(member => !member.IsAbstract && !member.GetAttributes().Any(IsFormatter));

    /// <summary>For a member or a call's type argument, where a registered formatter does not stop the copy.</summary>
    public KnownType? CopiedAsMember(ITypeSymbol? type) => Copied(type, asksProvider: false, NoTypes());

    /// <summary>For a place where MemoryPack looks for a registered formatter first.</summary>
    public KnownType? CopiedAsItem(ITypeSymbol? type) => Copied(type, asksProvider: true, NoTypes());

    /// <summary>For a type that is copied whole.</summary>
    public KnownType? CopiedWithin(ITypeSymbol type) =>
        TypeGraph.ValueTypesIn([type], types, FieldTypes).FirstOrDefault();

    private KnownType? Copied(ITypeSymbol? type, bool asksProvider, HashSet<ISymbol> entered)
    {
        if (type is not (INamedTypeSymbol or IArrayTypeSymbol))
        {
            return null;
        }

        var copied = type.IsUnmanagedType ? CopiedInStruct(type) : CopiedInParts(type, entered);
        var isAlwaysCopied = (type.IsUnmanagedType || type is IArrayTypeSymbol) && !asksProvider;
        return copied is null || isAlwaysCopied || !_registered.Value.Contains(type) ? copied : null;
    }

    private KnownType? CopiedInStruct(ITypeSymbol type)
    {
        var isCheckedWhereDeclared = IsPackable(type) && !IsConstructed(type);
        return isCheckedWhereDeclared ? null : CopiedWithin(type);
    }

    private KnownType? CopiedInParts(ITypeSymbol type, HashSet<ISymbol> entered)
    {
        if (entered.Count > MostTypes || !entered.Add(type))
        {
            return null;
        }

        var asksProvider = type is not IArrayTypeSymbol && !Blocks.Contains(type.Name);
        var found = PartsOf(type).Select(part => Copied(part, asksProvider, entered));
        return CopiedInPairs(type) ?? found.FirstOrDefault(copied => copied is not null);
    }

    // An entry is one block if neither its key nor its value holds a reference.
    private KnownType? CopiedInPairs(ITypeSymbol type) =>
        type.IsFramework() && type.SequenceItemType() is { Name: "KeyValuePair", IsUnmanagedType: true } entry
            ? CopiedWithin(entry)
            : null;

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type)
    {
        if (TypeGraph.Contents(type) is { } contents)
        {
            return contents;
        }

        // All else about a packable type is checked where it is declared.
        if (!IsPackable(type) || !IsConstructed(type))
        {
            return [];
        }

        var owner = (INamedTypeSymbol)type;
        return IsCollection(owner)
            ? owner.TypeArguments
            : Members(owner).Where(TypeGraph.IsGeneric).Select(member => member.DataType()!);
    }

    private static IEnumerable<ITypeSymbol> FieldTypes(ITypeSymbol type) =>
        TypeGraph.Contents(type) ?? Fields(type).Select(field => field.Type);

    private static bool IsConstructed(ITypeSymbol type) => type is INamedTypeSymbol { IsGenericType: true };

    private static HashSet<ISymbol> NoTypes() => new(SymbolEqualityComparer.Default);

    private static AttributeData? Packable(ITypeSymbol type) =>
        type.FindAttribute("MemoryPack", "MemoryPackableAttribute");

    private static bool Generates(ITypeSymbol type, int kind) =>
        Packable(type)?.ConstructorArguments is [{ Type.Name: "GenerateType", Value: int given }, ..] && given == kind;

    private static bool IsIncluded(ISymbol member) =>
        (member.IsPublic() || member.HasAttribute("MemoryPackIncludeAttribute"))
        && !member.HasAttribute("MemoryPackIgnoreAttribute");

    private static bool IsReadBack(ISymbol member, INamedTypeSymbol owner) =>
        member switch
        {
            IPropertySymbol { IsWriteOnly: true } => false,
            IPropertySymbol { IsReadOnly: true } => TypeGraph.ParametersFor(member, owner).Any(),
            _ => true,
        };

    private static bool IsFormatter(AttributeData attribute) =>
        attribute
            .AttributeClass?.WithBaseTypes()
            .Any(type => type.Is("MemoryPack", "MemoryPackCustomFormatterAttribute")) == true;

    private static HashSet<ISymbol> FindRegistered(SourceCode source)
    {
        var methods = source
            .HandWritten<InvocationExpressionSyntax>()
            .Where(call => call.Expression.DescendantTokens().Any(token => token.Text == "Register"))
            .Select(call => source.ModelOf(call).GetSymbolInfo(call).Symbol)
            .OfType<IMethodSymbol>()
            .Where(method => method.ContainingType.Is("MemoryPack", "MemoryPackFormatterProvider"));
        return new(methods.SelectMany(method => method.TypeArguments), SymbolEqualityComparer.Default);
    }
}
