using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

/// <summary>Checks that a type can be given another part, and describes how to open one.</summary>
internal static class ShellReader
{
    public static TypeShell? Read(INamedTypeSymbol type, Problems problems)
    {
        var containers = new List<INamedTypeSymbol>();
        for (var current = type; current is not null; current = current.ContainingType)
        {
            if (current.IsFileLocal)
            {
                problems.Add(current, Descriptors.WrongKindOfType, current.Name, "file-local", "internal");
                return null;
            }

            if (Declarations(current).FirstOrDefault(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } whole)
            {
                problems.Add(whole.Identifier.GetLocation(), Descriptors.NotPartial, current.Name, type.Name);
                return null;
            }

            containers.Insert(0, current);
        }

        if (containers.Exists(container => container.Name.Length == 0))
        {
            return null;
        }

        var space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        return new(
            space,
            new(containers.Take(containers.Count - 1).Select(container => $"{Keyword(container)} {Name(container)}")),
            Keyword(type),
            Name(type),
            (space is null ? "" : space + ".") + string.Join("+", containers.Select(container => container.MetadataName)));
    }

    /// <summary>A repeated attribute is found once on each part that has it, and only the first may generate.</summary>
    public static bool IsFirstUse(GeneratorAttributeSyntaxContext context, string ownName) =>
        context.TargetSymbol.FindAttribute(ownName) is { } first && context.Attributes.Contains(first);

    public static IEnumerable<TypeDeclarationSyntax> Declarations(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static string Keyword(INamedTypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Interface } => "interface",
        { IsValueType: true } => type.IsRecord ? "record struct" : "struct",
        _ => type.IsRecord ? "record" : "class",
    };

    private static string Name(INamedTypeSymbol type)
    {
        // Only the @ keeps the compiler from warning about an all-lower-case name.
        var name = type.Name.All(c => c is >= 'a' and <= 'z') ? "@" + type.Name : Identifier(type.Name);
        return type.Arity == 0 ? name : $"{name}<{string.Join(", ", type.TypeParameters.Select(parameter => Identifier(parameter.Name)))}>";
    }
}
