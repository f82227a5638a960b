using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ValueTypes.Generator.Symbols;

/// <summary>Finds attributes, their arguments, and where those are written.</summary>
internal static class AttributeExtensions
{
    private const string Suffix = "Attribute";

    /// <summary>The name of one of our attributes as users write it, or null for anyone else's.</summary>
    public static string? OwnName(this AttributeData attribute)
    {
        if (attribute.AttributeClass is not { TypeKind: TypeKind.Class } type || !type.IsIn("ValueTypes"))
        {
            return null;
        }

        return type.Name.EndsWith(Suffix, StringComparison.Ordinal) ? type.Name[..^Suffix.Length] : null;
    }

    /// <summary>Finds one of our attributes.</summary>
    public static AttributeData? FindAttribute(this ISymbol symbol, string ownName) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.OwnName() == ownName);

    public static AttributeData? FindAttribute(this ISymbol symbol, string dottedNamespace, string className) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(dottedNamespace, className));

    /// <summary>Whether it has an attribute with one of these class names, from any namespace.</summary>
    public static bool HasAttribute(this ISymbol symbol, params string[] classNames) =>
        symbol.GetAttributes().Any(attribute => classNames.Contains(attribute.AttributeClass?.Name));

    /// <summary>Like <see cref="HasAttribute"/>, but a setting such as <c>Condition</c> disqualifies it.</summary>
    public static bool HasPlainAttribute(this ISymbol symbol, params string[] classNames) =>
        symbol
            .GetAttributes()
            .Any(attribute => attribute.NamedArguments.IsEmpty && classNames.Contains(attribute.AttributeClass?.Name));

    public static TypedConstant? Named(this AttributeData attribute, string name)
    {
        foreach (var argument in attribute.NamedArguments)
        {
            if (argument.Key == name && argument.Value.Kind != TypedConstantKind.Error)
            {
                return argument.Value;
            }
        }

        return null;
    }

    public static bool IsSet(this AttributeData attribute, string name) =>
        attribute.Named(name) is { Kind: TypedConstantKind.Primitive, Value: true };

    /// <summary>False while it is half typed, which the compiler reports.</summary>
    public static bool IsComplete(this AttributeData attribute) =>
        attribute.AttributeConstructor?.Parameters.Length == attribute.ConstructorArguments.Length
        && attribute.ConstructorArguments.All(IsResolved);

    public static AttributeSyntax? Syntax(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static Location? Locate(this AttributeData attribute) => attribute.Syntax()?.GetLocation();

    public static Location? Locate(this AttributeData attribute, int position)
    {
        var positional = Arguments(attribute).Where(argument => argument.NameEquals is null);
        return positional.ElementAtOrDefault(position)?.GetLocation() ?? attribute.Locate();
    }

    public static Location? Locate(this AttributeData attribute, string name) =>
        attribute.NamedSyntax(name)?.GetLocation() ?? attribute.Locate();

    public static AttributeArgumentSyntax? NamedSyntax(this AttributeData attribute, string name) =>
        Arguments(attribute).FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(AttributeData attribute) =>
        attribute.Syntax()?.ArgumentList?.Arguments ?? default;

    private static bool IsResolved(TypedConstant argument) =>
        argument.Kind == TypedConstantKind.Array
            ? argument.IsNull || argument.Values.All(item => item.Kind != TypedConstantKind.Error)
            : argument.Kind != TypedConstantKind.Error;
}
