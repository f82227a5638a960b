using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.CodeFixes.FromVogen;

namespace ValueTypes.CodeFixes;

/// <summary>Converts a struct that is marked with Vogen's <c>[ValueObject]</c> into a value type.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = Key), Shared]
public sealed class ConvertFromVogenRefactoringProvider : CodeRefactoringProvider
{
    private const string Key = "ConvertFromVogen";

    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var document = context.Document;
        var root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        var declaration = root?.FindToken(context.Span.Start).Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        if (declaration is not (StructDeclarationSyntax or RecordDeclarationSyntax))
        {
            return;
        }

        var model = await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        if (VogenStruct.Read(declaration, model!) is not { } source)
        {
            return;
        }

        if (!SolutionConverter.UsesBothLibraries(source.Compilation) || StructConversion.Plan(source) is not { } plan)
        {
            return;
        }

        var solution = document.Project.Solution;
        context.RegisterRefactoring(
            CodeAction.Create(TitleOf(plan), cancel => SolutionConverter.ConvertAsync(solution, [plan], cancel), Key)
        );

        // Roslyn 4.8 keeps Fix All for refactorings to itself, so its scopes are offered as actions of their own.
        if (plan.Changes.Count == 0)
        {
            OfferAll(context, "document", [document]);
            OfferAll(context, "project", document.Project.Documents);
            OfferAll(context, "solution", solution.Projects.Where(IsCSharp).SelectMany(project => project.Documents));
        }
    }

    private static bool IsCSharp(Project project) => project.Language == LanguageNames.CSharp;

    private static string TitleOf(StructConversion plan)
    {
        var title = $"Convert '{plan.Source.Symbol.Name}' to ValueTypes";
        return plan.Changes.Count == 0 ? title : $"{title} ({string.Join("; ", plan.Changes)})";
    }

    private static void OfferAll(CodeRefactoringContext context, string scope, IEnumerable<Document> documents) =>
        context.RegisterRefactoring(
            CodeAction.Create(
                $"Convert all Vogen structs in the {scope} to ValueTypes",
                cancel => SolutionConverter.ConvertAllAsync(context.Document.Project.Solution, documents, cancel),
                $"{Key}.{scope}"
            )
        );
}
