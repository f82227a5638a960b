using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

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

        var model = type.IsComposite() ? ReadComposite(type, problems) : ReadSingle(type, problems);
        if (model is null)
        {
            return null;
        }

        model = model with { Attributes = new(OtherAttributes(type)) };
        return model with { Xml = XmlFormReader.Read(type, model) };
    }

    private static ValueTypeModel? ReadComposite(INamedTypeSymbol type, Problems problems) =>
        ShellReader.Read(type, problems) is { } shell ? CompositeReader.Read(type, shell, problems) : null;

    private static ValueTypeModel? ReadSingle(INamedTypeSymbol type, Problems problems)
    {
        if (type.UnderlyingType() is not { TypeKind: not TypeKind.Error } underlying)
        {
            return null;
        }

        if (UnderlyingReader.Read(type.Name, underlying) is not { } seed)
        {
            var obstacle =
                underlying.TypeKind == TypeKind.Enum ? "it has no members" : UnderlyingReader.Obstacle(underlying);
            problems.Add(
                type.FindAttribute("ValueType")!.Locate(),
                DeclarationErrors.UnsupportedPrimitive,
                underlying.ToDisplayString(),
                obstacle!
            );
            return null;
        }

        if (ShellReader.Read(type, problems) is not { } shell)
        {
            return null;
        }

        var name = seed.Foreign?.Name ?? seed.Primitive.Name;
        var rules = RuleReader.ReadType(type, seed, problems) with
        {
            Normalizes = HookReader.Find(type, NormalizeHook(underlying, name), problems) is not null,
            Validates = HookReader.Find(type, ValidateHook(underlying, name), problems) is not null,
        };
        return new(shell, rules) { HasVersion7 = !underlying.GetMembers("CreateVersion7").IsEmpty };
    }

    private static Hook NormalizeHook(ITypeSymbol type, string name) =>
        new("Normalize", $"private static {name} Normalize({name} value)", method =>
            TakesValue(method, type) && method.ReturnType.SameAs(type)
        );

    private static Hook ValidateHook(ITypeSymbol type, string name) =>
        new("Validate", $"private static string? Validate({name} value)", method =>
            TakesValue(method, type) && method.ReturnType.SpecialType == SpecialType.System_String
        );

    private static bool TakesValue(IMethodSymbol method, ITypeSymbol type) =>
        method is { IsStatic: true, Parameters: [{ RefKind: RefKind.None } only] } && only.Type.SameAs(type);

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
