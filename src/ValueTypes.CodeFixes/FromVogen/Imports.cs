using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Brings the using directives of a converted file up to date.</summary>
internal static class Imports
{
    private const string Own = "ValueTypes";

    /// <summary>Call it last: what the other edits remove no longer needs Vogen.</summary>
    public static void Update(
        SemanticModel model,
        IEnumerable<AttributeSyntax> markers,
        Edits edits,
        bool removesUnused
    )
    {
        var tree = model.SyntaxTree;
        var root = tree.GetCompilationUnitRoot();
        var directives = root.DescendantNodes(node => node is not TypeDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>()
            .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None))
            .ToList();
        var vogens = directives.FindAll(directive => IsVogens(directive.NamespaceOrType, model));
        var unused = removesUnused && !StillUsesVogen(root, model, edits) ? vogens : [];

        if (markers.Any(marker => !IsImportedAt(marker, model)))
        {
            var neighbour = vogens.Concat(directives).FirstOrDefault(directive => directive.Parent == root);
            if (neighbour is not null && unused.Contains(neighbour))
            {
                unused.Remove(neighbour);
                edits.Replace(neighbour, $"using {Own};");
            }
            else
            {
                Add(root, neighbour, edits);
            }
        }

        unused.ForEach(directive => edits.Remove(tree, directive.Span, withBlankLines: directives.Count == 1));
    }

    private static void Add(CompilationUnitSyntax root, UsingDirectiveSyntax? neighbour, Edits edits)
    {
        var tree = root.SyntaxTree;
        if (neighbour is not null && !root.Usings.Any(directive => directive.ContainsDirectives))
        {
            edits.Insert(tree, neighbour.SpanStart, $"using {Own};\n");
        }
        else if (root.Externs.Concat<SyntaxNode>(root.Usings.Where(IsGlobal)).LastOrDefault() is { } mustComeFirst)
        {
            edits.Insert(tree, mustComeFirst.Span.End, $"\nusing {Own};");
        }
        else
        {
            edits.Insert(tree, EndOfHeader(root), $"using {Own};\n\n");
        }
    }

    private static bool IsGlobal(UsingDirectiveSyntax directive) => !directive.GlobalKeyword.IsKind(SyntaxKind.None);

    // A licence and any #define stay at the top. The comments of a declaration stay with it.
    private static int EndOfHeader(CompilationUnitSyntax root)
    {
        if (root.ChildNodes().First() is BaseNamespaceDeclarationSyntax first)
        {
            return first.SpanStart;
        }

        var definitions = root.GetLeadingTrivia()
            .Where(trivia => trivia.Kind() is SyntaxKind.DefineDirectiveTrivia or SyntaxKind.UndefDirectiveTrivia);
        return definitions.LastOrDefault().FullSpan.End;
    }

    private static bool IsImportedAt(SyntaxNode place, SemanticModel model) =>
        model.LookupNamespacesAndTypes(place.SpanStart, name: "NotBlankAttribute").Any(found => found.IsIn(Own));

    private static bool StillUsesVogen(SyntaxNode root, SemanticModel model, Edits edits) =>
        root.DescendantNodes(node => node is not UsingDirectiveSyntax, descendIntoTrivia: true)
            .OfType<SimpleNameSyntax>()
            .Where(name => !name.IsVar() && IsUnqualified(name, model) && !edits.Covers(name))
            .Any(name => IsVogens(name, model));

    private static bool IsVar(this SimpleNameSyntax name) => name is IdentifierNameSyntax { IsVar: true };

    // Of the names after a dot, only an extension method is found through a using directive.
    private static bool IsUnqualified(SimpleNameSyntax name, SemanticModel model) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => model.GetSymbolInfo(name).Symbol
                is IMethodSymbol { IsExtensionMethod: true },
            _ => true,
        };

    private static bool IsVogens(ExpressionSyntax name, SemanticModel model)
    {
        var found = model.GetSymbolInfo(name);
        return (found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) switch
        {
            INamespaceSymbol space => space.ToDisplayString() == VogenNames.Namespace,
            { } symbol => symbol.ContainingNamespace?.ToDisplayString() == VogenNames.Namespace,
            _ => false,
        };
    }
}
