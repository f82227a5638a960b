using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Validate;

/// <summary>The ways in which a declaration could hold something that no generated check has seen.</summary>
internal static class Bypasses
{
    public static ParameterListSyntax? FindPrimaryConstructor(INamedTypeSymbol type) =>
        type.Declarations().Select(part => part.ParameterList).FirstOrDefault(list => list is not null);

    /// <summary>The user's fields, auto-properties and events.</summary>
    public static List<ISymbol> FindState(INamedTypeSymbol type) =>
        [.. type.GetMembers().Where(HoldsState).Select(member => (member as IFieldSymbol)?.AssociatedSymbol ?? member)];

    public static void ReportUncheckedCode(INamedTypeSymbol type, Problems problems)
    {
        foreach (var constructor in type.InstanceConstructors.Where(SkipsGeneratedConstructor))
        {
            problems.Add(
                constructor,
                DeclarationErrors.BypassesRules,
                "This constructor",
                type.Name,
                "Pass the value on with ': this(value)'"
            );
        }

        var names = type.Declarations().SelectMany(part => part.DescendantNodes()).OfType<IdentifierNameSyntax>();
        foreach (var name in names.Where(name => name.Identifier.ValueText is Names.ValueField or Names.FlagField))
        {
            problems.Add(
                name.GetLocation(),
                DeclarationErrors.BypassesRules,
                "Using the generated field",
                type.Name,
                "Read Value instead"
            );
        }
    }

    private static bool HoldsState(ISymbol member) =>
        !member.IsStatic && member is IFieldSymbol or IEventSymbol { AddMethod.IsImplicitlyDeclared: true };

    private static bool SkipsGeneratedConstructor(IMethodSymbol constructor)
    {
        // One that would replace the generated constructor has an error of its own.
        var replacesIt =
            constructor.Parameters is [var only] && only.Type.SameAs(constructor.ContainingType.UnderlyingType());
        if (replacesIt || constructor.FirstDeclaration() is not ConstructorDeclarationSyntax declaration)
        {
            return false;
        }

        return declaration.Initializer is not { ArgumentList.Arguments.Count: > 0 };
    }
}
