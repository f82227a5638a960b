using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Read;

/// <summary>Checks that a type can be given another part, and describes how to open one.</summary>
internal static class ShellReader
{
    public static TypeShell? Read(INamedTypeSymbol type, Problems problems)
    {
        var nesting = new List<INamedTypeSymbol>();
        for (var current = type; current is not null; current = current.ContainingType)
        {
            if (current.IsFileLocal)
            {
                problems.Add(current, DeclarationErrors.WrongKindOfType, current.Name, "file-local", "internal");
                return null;
            }

            if (current.Declarations().FirstOrDefault(IsNotPartial) is { } closed)
            {
                problems.Add(closed.Identifier.GetLocation(), DeclarationErrors.NotPartial, current.Name, type.Name);
                return null;
            }

            nesting.Insert(0, current);
        }

        // The compiler reports a name that has not been typed yet.
        if (nesting.Exists(part => part.Name.Length == 0))
        {
            return null;
        }

        var space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        var containers = nesting
            .Take(nesting.Count - 1)
            .Select(container => $"{Keyword(container)} {NameOf(container)}");
        var nestedName = string.Join("+", nesting.Select(part => part.MetadataName));
        var metadataName = space is null ? nestedName : $"{space}.{nestedName}";
        return new(space, new(containers), Keyword(type), NameOf(type), metadataName);
    }

    private static bool IsNotPartial(TypeDeclarationSyntax declaration) =>
        !declaration.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static string Keyword(INamedTypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsValueType: true, IsRecord: true } => "record struct",
            { IsValueType: true } => "struct",
            { IsRecord: true } => "record",
            _ => "class",
        };

    /// <summary>The name as code, with any type parameters.</summary>
    public static string NameOf(INamedTypeSymbol type)
    {
        // Only the @ keeps the compiler from warning about an all-lower-case name.
        var isLowerCase = type.Name.All(letter => letter is >= 'a' and <= 'z');
        var name = isLowerCase ? "@" + type.Name : Literal.Identifier(type.Name);
        if (type.Arity == 0)
        {
            return name;
        }

        var parameters = type.TypeParameters.Select(parameter => Literal.Identifier(parameter.Name));
        return $"{name}<{string.Join(", ", parameters)}>";
    }
}
