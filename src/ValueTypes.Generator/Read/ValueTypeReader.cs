using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Validate;

namespace ValueTypes.Generator.Read;

/// <summary>Reads a value type's declaration from source.</summary>
internal static class ValueTypeReader
{
    public static Reading<ValueTypeModel> Read(GeneratorAttributeSyntaxContext context)
    {
        var problems = new Problems();
        var model = context.TargetSymbol is INamedTypeSymbol type && ShellReader.IsFirstUse(context, "ValueType") ? Read(type, problems) : null;
        return new(model, problems.All);
    }

    private static ValueTypeModel? Read(INamedTypeSymbol type, Problems problems)
    {
        if (type.TypeKind != TypeKind.Struct || type.IsRefLikeType)
        {
            problems.Add(type, Descriptors.WrongKindOfType, type.Name, type.IsRefLikeType ? "a ref struct" : "a class", "a partial struct");
            return null;
        }

        if (RuleReader.UnderlyingType(type) is not { TypeKind: not TypeKind.Error } underlying)
        {
            return null;
        }

        if (underlying.AsPrimitive() is not { } primitive)
        {
            problems.Add(Problems.Locate(type.FindAttribute("ValueType")!), Descriptors.UnsupportedPrimitive, underlying.ToDisplayString());
            return null;
        }

        if (ShellReader.Read(type, problems) is not { } shell)
        {
            return null;
        }

        var rules = RuleReader.ReadType(type, primitive, problems) with
        {
            Normalizes = HookReader.Has(type, "Normalize", $"private static {primitive.Name} Normalize({primitive.Name} value)", hook => TakesValue(hook) && hook.ReturnType.SameAs(underlying), problems),
            Validates = HookReader.Has(type, "Validate", $"private static string? Validate({primitive.Name} value)", hook => TakesValue(hook) && hook.ReturnType.SpecialType == SpecialType.System_String, problems),
        };
        var attributes = type.GetAttributes().Where(attribute => attribute.OwnName() is null).Select(attribute => AttributeFamily(attribute.AttributeClass)).OfType<string>();
        return HandWrittenMembers.Merge(type, new(shell, rules) { Attributes = new(attributes) }, problems);

        bool TakesValue(IMethodSymbol hook) => hook is { IsStatic: true, Parameters: [{ RefKind: RefKind.None } parameter] } && parameter.Type.SameAs(underlying);
    }

    // Newtonsoft.Json has a JsonConverterAttribute too, so the namespace matters.
    private static string? AttributeFamily(INamedTypeSymbol? attribute) =>
        attribute?.BaseType is { Name: not "Attribute" and not "JsonAttribute" } parent ? AttributeFamily(parent) : attribute?.ToDisplayString();
}
