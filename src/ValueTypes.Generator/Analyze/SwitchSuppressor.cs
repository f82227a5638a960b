using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;

namespace ValueTypes.Generator.Analyze;

/// <summary>Withdraws the compiler's "not exhaustive" warning where the rules give a better answer.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SwitchSuppressor : DiagnosticSuppressor
{
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(UsageDiagnostics.SwitchIsCovered);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (ValueTypesAnalyzer.TypesOf(context.Compilation) is { } types
                && diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true).FirstAncestorOrSelf<SwitchExpressionSyntax>() is { } syntax
                && context.GetSemanticModel(tree).GetOperation(syntax, context.CancellationToken) is ISwitchExpressionOperation choice
                && SwitchCoverage.Of(choice, types) is not null)
            {
                context.ReportSuppression(Suppression.Create(UsageDiagnostics.SwitchIsCovered, diagnostic));
            }
        }
    }
}
