using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Checks;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Analyze;

/// <summary>Withdraws the compiler's "not exhaustive" warning where the rules give a better answer.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SwitchSuppressor : DiagnosticSuppressor
{
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create(UsageDiagnostics.SwitchIsCovered, UsageDiagnostics.EnumSwitchIsCovered);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (KnownTypes.Of(context.Compilation) is not { } types)
        {
            return;
        }

        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (SwitchAt(diagnostic.Location, context) is { } choice && SwitchCoverageCheck.CanJudge(choice, types))
            {
                var reason = SupportedSuppressions.First(suppression =>
                    suppression.SuppressedDiagnosticId == diagnostic.Id
                );
                context.ReportSuppression(Suppression.Create(reason, diagnostic));
            }
        }
    }

    private static ISwitchExpressionOperation? SwitchAt(Location location, SuppressionAnalysisContext context)
    {
        var node = location
            .SourceTree?.GetRoot(context.CancellationToken)
            .FindNode(location.SourceSpan, getInnermostNodeForTie: true);
        if (node?.FirstAncestorOrSelf<SwitchExpressionSyntax>() is not { } syntax)
        {
            return null;
        }

        return context.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax, context.CancellationToken)
            as ISwitchExpressionOperation;
    }
}
