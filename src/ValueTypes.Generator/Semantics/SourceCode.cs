using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>Reads the code of members other than the one under analysis.</summary>
internal sealed class SourceCode(Compilation compilation)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private readonly ConcurrentDictionary<ISymbol, List<SyntaxNode>> _changes = new(SymbolEqualityComparer.Default);

    public Compilation Compilation => compilation;

    /// <summary>In an editor, the symbols of other projects have syntax too, but a build cannot see it.</summary>
    public bool Declares(ISymbol symbol) => compilation.Assembly.SameAs(symbol.ContainingAssembly);

    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "Each model is made once, for a member that other code relies on."
    )]
    public SemanticModel ModelOf(SyntaxNode node) =>
        _models.GetOrAdd(node.SyntaxTree, tree => compilation.GetSemanticModel(tree));

    /// <summary>The syntax that holds a method's code, or null if it has none.</summary>
    public static SyntaxNode? DeclarationOf(IMethodSymbol method) =>
        (method.PartialImplementationPart ?? method).FirstDeclaration() switch
        {
            BaseMethodDeclarationSyntax { Body: null, ExpressionBody: null }
            or AccessorDeclarationSyntax { Body: null, ExpressionBody: null } => null,
            var code => code
                is BaseMethodDeclarationSyntax
                    or AccessorDeclarationSyntax
                    or ArrowExpressionClauseSyntax
                    or LocalFunctionStatementSyntax
                ? code
                : null,
        };

    /// <summary>The code that a call runs, if it is in this project and nothing can override it.</summary>
    public IOperation? BodyOf(IMethodSymbol method) =>
        Declares(method) && !method.CanBeOverridden() && DeclarationOf(method.OriginalDefinition) is { } code
            ? OperationOf(code)?.Root()
            : null;

    public IOperation? OperationOf(SyntaxNode node) => ModelOf(node).GetOperation(node);

    /// <summary>
    /// Every node of one kind outside generated files. It walks the whole project, so keep the answer.
    /// </summary>
    public IEnumerable<TNode> HandWritten<TNode>()
        where TNode : SyntaxNode =>
        compilation
            .SyntaxTrees.Where(tree => !tree.FilePath.EndsWith(".g.cs", StringComparison.OrdinalIgnoreCase))
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<TNode>());

    /// <summary>
    /// The places in its own type where a field, property or primary parameter may get another value.
    /// </summary>
    public List<SyntaxNode> ChangesTo(ISymbol symbol) => _changes.GetOrAdd(symbol.OriginalDefinition, FindChanges);

    /// <summary>
    /// Each mention of a symbol in a piece of code. The operation is null where the compiler gives none.
    /// </summary>
    public IEnumerable<(SyntaxNode Syntax, IOperation? Operation)> Mentions(ISymbol symbol, SyntaxNode code)
    {
        var names = code.DescendantNodes().OfType<IdentifierNameSyntax>();
        foreach (var name in names.Where(name => name.Identifier.ValueText == symbol.Name))
        {
            var whole =
                name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (SyntaxNode)name;
            var named = ModelOf(name).GetSymbolInfo(name).Symbol;
            if (named is null || named.OriginalDefinition.SameAs(symbol))
            {
                yield return (whole, OperationOf(whole));
            }
        }
    }

    private static bool MayChange(IOperation? use) => use is null || use.IsWritten() || use.Escapes();

    private List<SyntaxNode> FindChanges(ISymbol symbol)
    {
        var mentions = symbol.ContainingType.Declarations().SelectMany(part => Mentions(symbol, part));
        return [.. mentions.Where(mention => MayChange(mention.Operation)).Select(mention => mention.Syntax)];
    }
}
