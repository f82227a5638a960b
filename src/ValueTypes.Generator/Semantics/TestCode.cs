using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>Recognises the tests and assertions of xunit, NUnit, MSTest, TUnit and their assertion libraries.</summary>
/// <param name="model">The model of the code.</param>
/// <param name="trustsOwnNames">
/// Whether an assertion or a <c>[Test]</c> that this project declares counts by its name.
/// </param>
internal sealed class TestCode(SemanticModel model, bool trustsOwnNames)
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

    private static readonly string[] SetUpAttributes =
    [
        "SetUpAttribute",
        "OneTimeSetUpAttribute",
        "TearDownAttribute",
        "TestInitializeAttribute",
        "TestCleanupAttribute",
        "BeforeAttribute",
        "AfterAttribute",
    ];

    private static readonly string[] DataTypes = ["TheoryData", "TheoryDataRow", "TestCaseData"];

    /// <summary>NSubstitute ignores the arguments of such a call, or only compares them.</summary>
    public static bool IsArgumentOfMock(SyntaxNode node)
    {
        var whole = node.Ancestors().TakeWhile(IsPartOfCall).LastOrDefault();
        var names = whole?.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText) ?? [];
        return names.Any(name => name == "DidNotReceive" || name.EndsWith("AnyArgs", StringComparison.Ordinal));
    }

    /// <summary>Whether the code is in a test method, or in what sets one up or gives it data.</summary>
    public bool IsInTest(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
        {
            MethodDeclarationSyntax method when HasAttribute(method, [.. TestAttributes, .. SetUpAttributes]) => true,
            { Parent: TypeDeclarationSyntax type } member
                when member is ConstructorDeclarationSyntax || GivesData(member) => type.Members.Any(other =>
                HasAttribute(other, TestAttributes)
            ),
            _ => false,
        };

    public bool IsAssertedToFail(SyntaxNode node)
    {
        var functions = node.Ancestors()
            .Where(parent => parent is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)
            .ToList();
        if (IsInTest(node))
        {
            return functions.Count > 0
                || HasAttribute(node, "ExpectedExceptionBaseAttribute", "ExpectedExceptionAttribute");
        }

        var members = functions.SelectMany(PlacesOfUse).SelectMany(MembersInStatement);
        return members.Any(member =>
            ExpectsException(member) && (trustsOwnNames || member.DeclaringSyntaxReferences.IsEmpty)
        );
    }

    private static bool IsPartOfCall(SyntaxNode node) =>
        node is ArgumentSyntax or ArgumentListSyntax or (ExpressionSyntax and not AnonymousFunctionExpressionSyntax);

    private static bool GivesData(MemberDeclarationSyntax member)
    {
        var type = (member as MethodDeclarationSyntax)?.ReturnType
            ?? (member as BasePropertyDeclarationSyntax)?.Type
            ?? (member as FieldDeclarationSyntax)?.Declaration.Type;
        var spelling = type?.ToString().Replace("?", "") ?? "";
        return Array.Exists(DataTypes, spelling.Contains) || spelling.Contains("object[]");
    }

    /// <summary>The function itself, and each mention of the name that it is given.</summary>
    private static IEnumerable<SyntaxNode> PlacesOfUse(SyntaxNode function)
    {
        var name = (function, function.Parent) switch
        {
            (LocalFunctionStatementSyntax local, _) => local.Identifier.ValueText,
            (_, EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable }) => variable.Identifier.ValueText,
            (_, AssignmentExpressionSyntax { Left: IdentifierNameSyntax target }) => target.Identifier.ValueText,
            _ => null,
        };
        var scope = name is null
            ? null
            : function.Ancestors().FirstOrDefault(parent => parent is TypeDeclarationSyntax or CompilationUnitSyntax);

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
        return types
            .SelectMany(type => type.WithBaseTypes())
            .Any(type => names.Contains(type.Name) && (trustsOwnNames || !MayMeanSomethingElse(type)));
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
    }

    private static bool MayMeanSomethingElse(ITypeSymbol attribute) =>
        attribute.Name is "TestAttribute" or "BeforeAttribute" or "AfterAttribute"
        && !attribute.DeclaringSyntaxReferences.IsEmpty;
}
