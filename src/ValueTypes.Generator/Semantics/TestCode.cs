using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>Recognises the tests and assertions of xunit, NUnit, MSTest, TUnit and their assertion libraries.</summary>
internal sealed class TestCode(SemanticModel model)
{
    private static readonly string[] TestAttributes =
    [
        "FactAttribute",
        "TheoryAttribute",
        "TestAttribute",
        "TestCaseAttribute",
        "TestCaseSourceAttribute",
        "TestMethodAttribute",
        "DataTestMethodAttribute",
    ];

    public bool IsInTestMethod(SyntaxNode node) => HasAttribute(node, TestAttributes);

    /// <param name="node">The code that may fail.</param>
    /// <param name="trustsOwnHelpers">Whether a method of this project counts as an assertion by its name.</param>
    public bool IsAssertedToFail(SyntaxNode node, bool trustsOwnHelpers)
    {
        var functions = node.Ancestors()
            .Where(parent => parent is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)
            .ToList();
        if (IsInTestMethod(node))
        {
            return functions.Count > 0
                || HasAttribute(node, "ExpectedExceptionBaseAttribute", "ExpectedExceptionAttribute");
        }

        var members = functions.SelectMany(PlacesOfUse).SelectMany(MembersInStatement);
        return members.Any(member =>
            ExpectsException(member) && (trustsOwnHelpers || member.DeclaringSyntaxReferences.IsEmpty)
        );
    }

    /// <summary>The function itself, and each mention of the name that it is given.</summary>
    private static IEnumerable<SyntaxNode> PlacesOfUse(SyntaxNode function)
    {
        var name = function is LocalFunctionStatementSyntax local
            ? local.Identifier.ValueText
            : (function.Parent?.Parent as VariableDeclaratorSyntax)?.Identifier.ValueText;
        var scope = name is null
            ? null
            : function.Ancestors().FirstOrDefault(parent => parent is BlockSyntax or CompilationUnitSyntax);
        var mentions = scope
            ?.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(other => other.Identifier.ValueText == name);
        return [function, .. mentions ?? []];
    }

    private static bool ExpectsException(ISymbol member)
    {
        var owner = member.ContainingType?.Name ?? "";
        var name = member.Name;
        if (owner == "Throws" || name.StartsWith("Throws", StringComparison.Ordinal))
        {
            return name != "Nothing" && name != "ThrowsNothing";
        }

        if (owner == "Record")
        {
            return name is "Exception" or "ExceptionAsync";
        }

        var isAssertion = $"{owner}.{name}".Contains("Assert") || $"{owner}.{name}".Contains("Should");
        var namesFailure = name.Contains("Throw") || name.StartsWith("Catch", StringComparison.Ordinal);
        return isAssertion && namesFailure && !name.Contains("Not");
    }

    private bool HasAttribute(SyntaxNode node, params string[] names)
    {
        var method = node.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        var attributes = method is null ? null : model.GetDeclaredSymbol(method)?.GetAttributes();
        var types = attributes?.Select(attribute => attribute.AttributeClass).OfType<ITypeSymbol>() ?? [];
        return types.SelectMany(type => type.WithBaseTypes()).Any(type => names.Contains(type.Name));
    }

    /// <summary>
    /// What the rest of the expression around a place calls and reads, leaving out what is inside lambdas.
    /// </summary>
    private IEnumerable<ISymbol> MembersInStatement(SyntaxNode place)
    {
        var whole = place.Ancestors().TakeWhile(IsPartOfCall).LastOrDefault();
        var names = whole
            ?.DescendantNodes(part => part is not AnonymousFunctionExpressionSyntax)
            .OfType<SimpleNameSyntax>()
            ?? [];
        return names
            .Select(name => model.GetSymbolInfo(name).Symbol)
            .OfType<ISymbol>()
            .Where(symbol => symbol is IMethodSymbol or IPropertySymbol);

        static bool IsPartOfCall(SyntaxNode node) =>
            node
                is ArgumentSyntax
                    or ArgumentListSyntax
                    or (ExpressionSyntax and not AnonymousFunctionExpressionSyntax);
    }
}
