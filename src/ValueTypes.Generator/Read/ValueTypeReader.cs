using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Read;

/// <summary>Reads a value type's declaration from source.</summary>
internal static class ValueTypeReader
{
    /// <summary>Null if there is nothing that could be generated.</summary>
    public static ValueTypeModel? Read(INamedTypeSymbol type, Problems problems)
    {
        if (type.TypeKind != TypeKind.Struct || type.IsRefLikeType)
        {
            var kind = type.IsRefLikeType ? "a ref struct" : "a class";
            problems.Add(type, DeclarationErrors.WrongKindOfType, type.Name, kind, "a partial struct");
            return null;
        }

        if (type.UnderlyingType() is not { TypeKind: not TypeKind.Error } underlying)
        {
            return null;
        }

        if (underlying.AsPrimitive() is not { } primitive)
        {
            var marker = type.FindAttribute("ValueType")!;
            problems.Add(marker.Locate(), DeclarationErrors.UnsupportedPrimitive, underlying.ToDisplayString());
            return null;
        }

        if (ShellReader.Read(type, problems) is not { } shell)
        {
            return null;
        }

        var rules = RuleReader.ReadType(type, primitive, problems) with
        {
            Normalizes = HookReader.Find(type, NormalizeHook(primitive), problems) is not null,
            Validates = HookReader.Find(type, ValidateHook(primitive), problems) is not null,
        };
        return new(shell, rules)
        {
            Attributes = new(OtherAttributes(type)),
            HasVersion7 = !underlying.GetMembers("CreateVersion7").IsEmpty,
        };
    }

    private static Hook NormalizeHook(Primitive type) =>
        new("Normalize", $"private static {type.Name} Normalize({type.Name} value)", method =>
            TakesValue(method, type) && method.ReturnType.AsPrimitive() == type
        );

    private static Hook ValidateHook(Primitive type) =>
        new("Validate", $"private static string? Validate({type.Name} value)", method =>
            TakesValue(method, type) && method.ReturnType.SpecialType == SpecialType.System_String
        );

    private static bool TakesValue(IMethodSymbol method, Primitive type) =>
        method is { IsStatic: true, Parameters: [{ RefKind: RefKind.None } only] } && only.Type.AsPrimitive() == type;

    private static IEnumerable<string> OtherAttributes(INamedTypeSymbol type) =>
        type.GetAttributes()
            .Where(attribute => attribute.OwnName() is null)
            .Select(attribute => RootAttribute(attribute.AttributeClass))
            .OfType<string>();

    // A subclass counts as its base. The name is a full one, because Newtonsoft.Json has a JsonConverterAttribute too.
    private static string? RootAttribute(INamedTypeSymbol? attribute) =>
        attribute?.BaseType is { Name: not ("Attribute" or "JsonAttribute") } parent
            ? RootAttribute(parent)
            : attribute?.ToDisplayString();
}
