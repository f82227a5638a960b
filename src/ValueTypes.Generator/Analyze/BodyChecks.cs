using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Checks;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Runs every check on method bodies together, so that ordinary code costs one quick walk.</summary>
internal sealed class BodyChecks(KnownTypes types, AnalyzerOptions options)
{
    private static readonly BodyCheck[] All =
    [
        new UnsetValueCheck(),
        new UncheckedConstructorCheck(),
        new ZeroedStructCheck(),
        new OrDefaultCheck(),
        new IgnoredResultCheck(),
        new MixedComparisonCheck(),
        new DecidedComparisonCheck(),
        new SwitchCoverageCheck(),
        new RangeCheck(),
        new UnknownOperationCheck(),
    ];

    private static readonly BodyCheck[] ForCallOrder = [new CallOrderCheck()];

    private readonly ProofMode _mode = ProofMode.Of(options.AnalyzerConfigOptionsProvider);
    private readonly Relevance _relevance = new(types);
    private readonly Protocols _protocols = Protocols.Of(types);

    public static DiagnosticDescriptor[] Descriptors =>
        [.. All.Concat(ForCallOrder).SelectMany(check => check.Descriptors).Distinct()];

    public void Run(OperationBlockAnalysisContext context)
    {
        IOperation? previous = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and body are two blocks with one root.
            var root = block.Root();
            if (root == previous || block.Kind is OperationKind.Attribute or OperationKind.None)
            {
                continue;
            }

            previous = root;
            BodyCheck[] checks =
            [
                .. _relevance.IsRelevant(context.OwningSymbol, root) ? All : [],
                .. _protocols.AreUsedIn(root) ? ForCallOrder : [],
            ];
            if (checks.Length > 0)
            {
                var makeGraph = () => context.GetControlFlowGraph(block);
                var body = new Body(context.OwningSymbol, root, makeGraph, types, _mode, context.CancellationToken);
                Check(context, checks, body);
            }
        }
    }

    private static void Check(OperationBlockAnalysisContext context, BodyCheck[] checks, Body body)
    {
        foreach (var diagnostic in checks.SelectMany(check => check.Check(body)))
        {
            if (ValueTypesAnalyzer.IsHandWritten(diagnostic.Location, context.IsGeneratedCode))
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }
}
