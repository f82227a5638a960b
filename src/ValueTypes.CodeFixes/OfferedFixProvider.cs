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
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = new[]
    {
        UsageDiagnostics.AlwaysInvalid, UsageDiagnostics.CanBeInvalid, UsageDiagnostics.NotProven, UsageDiagnostics.ConstantIsCorrected, UsageDiagnostics.UnsetValue, UsageDiagnostics.MayGiveUnsetValue,
        UsageDiagnostics.NeverAssigned, UsageDiagnostics.IgnoredResult, UsageDiagnostics.ParsedText, PlatformDiagnostics.JsonContextTrap, PlatformDiagnostics.RouteTrap,
    }.Select(descriptor => descriptor.Id).ToImmutableArray();

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var fix in Fix.OfferedBy(diagnostic))
            {
                if (FindDocument(context.Document.Project, fix.Target) is { } document)
                {
                    context.RegisterCodeFix(CodeAction.Create(fix.Title, cancellation => ApplyAsync(document, fix, cancellation), $"{diagnostic.Id}.{fix.Kind}"), diagnostic);
                }
            }
        }

        return Task.CompletedTask;
    }

    // A diagnostic that crossed from the IDE's analysis process has a path but no tree. Razor's generated files have no document.
    private static Document? FindDocument(Project project, Location location) => project.Documents.FirstOrDefault(document => document.FilePath == location.GetLineSpan().Path);

    private static async Task<Document> ApplyAsync(Document document, Fix fix, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var usesCarriageReturns = text.Lines[0].EndIncludingLineBreak - text.Lines[0].End == 2;
        return document.WithText(text.Replace(fix.Target.SourceSpan, usesCarriageReturns ? fix.Text.Replace("\r", "").Replace("\n", "\r\n") : fix.Text));
    }
}
