using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Order.Transfer;

namespace ValueTypes.Generator.Order;

/// <summary>
/// Follows the objects that have call-order rules through a member, and reports the calls that break them.
/// </summary>
internal static class OrderAnalysis
{
    public static IEnumerable<Diagnostic> Of(
        IOperation root,
        Function body,
        Protocols protocols,
        CancellationToken cancellation
    )
    {
        var reporter = new OrderReporter(root, protocols);
        return body.WithNested(cancellation)
            .SelectMany(function => Observe(function, protocols, cancellation))
            .GroupBy(observation => observation.Demand)
            .Select(paths => reporter.Report([.. paths]))
            .OfType<Diagnostic>();
    }

    /// <summary>A function that is too large to follow to its end gets no findings.</summary>
    private static List<Observation> Observe(Function function, Protocols protocols, CancellationToken cancellation)
    {
        var budget = new Budget(Budget.ForOneMethod, cancellation);
        var flow = new OrderFlow(new(function, protocols, budget, cancellation));
        new GraphWalker<Worlds>(function.Graph, flow, budget).Walk();
        return budget.IsSpent ? [] : flow.Observations;
    }
}
