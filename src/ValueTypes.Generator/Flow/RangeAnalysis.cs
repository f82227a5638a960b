using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Flow.Transfer;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow;

/// <summary>Follows the values in a member's body, and then judges each place where one must be valid.</summary>
internal static class RangeAnalysis
{
    public static IEnumerable<Diagnostic> Run(
        IOperation root,
        Function body,
        KnownTypes types,
        ProofMode mode,
        CancellationToken cancellation
    )
    {
        var variables = new BodyVariables(root);
        var reporter = new Reporter(mode, root.SemanticModel!);
        return body.WithNested(cancellation)
            .SelectMany(function =>
                Obligations(new(function, types, variables, new(Budget.ForOneMethod, cancellation)))
            )
            .Select(reporter.Check)
            .OfType<Diagnostic>();
    }

    private static List<Obligation> Obligations(Frame frame)
    {
        var walker = new GraphWalker<State>(frame.Function.Graph, new ValueFlow(frame), frame.Budget);
        if (frame.Variables.HasBackwardJump)
        {
            walker.WalkEachBlockAlone();
        }
        else
        {
            walker.Walk();
        }

        return frame.Obligations;
    }
}
