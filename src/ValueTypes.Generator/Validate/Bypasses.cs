using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Read;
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

    /// <summary>A constructor can set a get-only member, even after the generated one has checked it.</summary>
    public static void ReportAssignments(INamedTypeSymbol type, List<ISymbol> members, Problems problems)
    {
        var chained = type
            .InstanceConstructors.Select(constructor => constructor.FirstDeclaration())
            .OfType<ConstructorDeclarationSyntax>()
            .Where(constructor => constructor.Initializer is not null);
        var names = chained.SelectMany(constructor => constructor.DescendantNodes()).OfType<IdentifierNameSyntax>();
        foreach (
            var name in names.Where(name =>
                members.Exists(member => member.Name == name.Identifier.ValueText) && IsAssigned(name)
            )
        )
        {
            problems.Add(
                name.GetLocation(),
                DeclarationErrors.BypassesRules,
                $"Setting '{name}'",
                type.Name,
                "Pass the value to the generated constructor"
            );
        }
    }

    private static bool IsAssigned(SyntaxNode target) =>
        target.Parent switch
        {
            MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax }
            or ParenthesizedExpressionSyntax
            or TupleExpressionSyntax => IsAssigned(target.Parent),
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(tuple),
            AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment => assignment.Left
                == target,
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Text is "++" or "--",
            PostfixUnaryExpressionSyntax postfix => postfix.OperatorToken.Text is "++" or "--",
            _ => false,
        };

    private static bool HoldsState(ISymbol member) =>
        !member.IsStatic && member is IFieldSymbol or IEventSymbol { AddMethod.IsImplicitlyDeclared: true };

    private static bool SkipsGeneratedConstructor(IMethodSymbol constructor)
    {
        // One that would replace the generated constructor has an error of its own.
        var owner = constructor.ContainingType;
        var inputs = owner.IsComposite()
            ? CompositeReader.MembersOf(owner).Select(member => member.Type)
            : [owner.UnderlyingType()!];
        var replacesIt = constructor
            .Parameters.Select(parameter => parameter.Type)
            .SequenceEqual<ISymbol>(inputs, SymbolEqualityComparer.Default);
        if (replacesIt || constructor.FirstDeclaration() is not ConstructorDeclarationSyntax declaration)
        {
            return false;
        }

        return declaration.Initializer is not { ArgumentList.Arguments.Count: > 0 };
    }
}
