using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Symbols;

/// <summary>Recognises symbols by name, which is quick and needs no compilation.</summary>
internal static class SymbolExtensions
{
    public static bool IsIn(this ISymbol symbol, string dottedNamespace)
    {
        var end = dottedNamespace.Length;
        var space = symbol.ContainingNamespace;
        for (; space is { IsGlobalNamespace: false } && end > 0; space = space.ContainingNamespace)
        {
            var start = dottedNamespace.LastIndexOf('.', end - 1) + 1;
            if (!dottedNamespace.AsSpan(start, end - start).SequenceEqual(space.Name.AsSpan()))
            {
                return false;
            }

            end = start - 1;
        }

        return end < 0 && space is { IsGlobalNamespace: true };
    }

    public static bool Is(this ISymbol? symbol, string dottedNamespace, string name) => symbol?.Name == name && symbol.IsIn(dottedNamespace);

    public static bool SameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>The name of one of our attributes as users write it, or null for anyone else's.</summary>
    public static string? OwnName(this AttributeData attribute) =>
        attribute.AttributeClass is { TypeKind: TypeKind.Class } type && type.IsIn("ValueTypes") && type.Name.EndsWith("Attribute", StringComparison.Ordinal)
            ? type.Name.Substring(0, type.Name.Length - "Attribute".Length)
            : null;

    public static AttributeData? FindAttribute(this ISymbol symbol, string ownName) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.OwnName() == ownName);

    public static TypedConstant? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.Where(pair => pair.Key == name && pair.Value.Kind != TypedConstantKind.Error).Select(pair => (TypedConstant?)pair.Value).FirstOrDefault();

    public static bool IsSet(this AttributeData attribute, string name) => attribute.Named(name) is { Kind: TypedConstantKind.Primitive, Value: true };

    public static Primitive? AsPrimitive(this ITypeSymbol? type) =>
        type is { ContainingType: null, TypeKind: not TypeKind.Error } && Primitive.FromClrName(type.Name) is { } primitive && type.IsIn("System") ? primitive : null;

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : type;

    public static string ToCode(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
}
