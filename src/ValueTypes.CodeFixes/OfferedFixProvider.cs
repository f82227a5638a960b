using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using ValueTypes.Generator.Diagnostics;

namespace ValueTypes.CodeFixes;

/// <summary>Applies the remedies that the analyzers put into their diagnostics.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class OfferedFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(
            UsageDiagnostics.AlwaysInvalid.Id,
            UsageDiagnostics.CanBeInvalid.Id,
            UsageDiagnostics.NotProven.Id,
            UsageDiagnostics.ConstantIsCorrected.Id,
            UsageDiagnostics.UnsetValue.Id,
            UsageDiagnostics.MayGiveUnsetValue.Id,
            UsageDiagnostics.NeverAssigned.Id,
            UsageDiagnostics.IgnoredResult.Id,
            UsageDiagnostics.ParsedText.Id,
            PlatformDiagnostics.JsonContextTrap.Id,
            PlatformDiagnostics.RouteTrap.Id,
            PlatformDiagnostics.AnnotationTrap.Id
        );

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var fix in Fix.OfferedBy(diagnostic))
            {
                Register(context, diagnostic, fix);
            }
        }

        return Task.CompletedTask;
    }

    private static void Register(CodeFixContext context, Diagnostic diagnostic, Fix fix)
    {
        // A diagnostic that crossed from the IDE's analysis process has a path but no tree.
        // Razor's generated files have no document.
        var path = fix.Target.GetLineSpan().Path;
        var document = context.Document.Project.Documents.FirstOrDefault(candidate => candidate.FilePath == path);
        if (document is not null)
        {
            var equivalenceKey = $"{diagnostic.Id}.{fix.Kind}";
            var action = CodeAction.Create(
                fix.Title,
                cancellation => ApplyAsync(document, fix, cancellation),
                equivalenceKey
            );
            context.RegisterCodeFix(action, diagnostic);
        }
    }

    private static async Task<Document> ApplyAsync(Document document, Fix fix, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var usesCarriageReturns = text.Lines[0].EndIncludingLineBreak - text.Lines[0].End == 2;
        var replacement = usesCarriageReturns ? fix.Text.Replace("\r", "").Replace("\n", "\r\n") : fix.Text;
        return document.WithText(text.Replace(fix.Target.SourceSpan, replacement));
    }
}
