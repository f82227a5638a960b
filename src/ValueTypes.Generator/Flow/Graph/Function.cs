using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Graph;

/// <summary>A method body, lambda or local function, each of which has a flow graph of its own.</summary>
internal sealed record Function(ISymbol Symbol, ControlFlowGraph Graph)
{
    /// <summary>The function that it is declared in.</summary>
    public Function? Outer { get; init; }

    /// <summary>For a lambda, the operation that creates it.</summary>
    public IFlowAnonymousFunctionOperation? Lambda { get; init; }

    /// <summary>For a lambda, the <c>Invoke</c> method of the delegate that it becomes.</summary>
    public IMethodSymbol? Delegate => Lambda?.Parent?.Type.InvokeMethod();

    /// <summary>What the function around it knows it by. Two lambdas of a query can share a symbol.</summary>
    public object Key => (object?)Lambda ?? Symbol;

    /// <summary>This function and all those inside it, outermost first.</summary>
    public IEnumerable<Function> WithNested(CancellationToken cancellation)
    {
        var pending = new Queue<Function>([this]);
        while (pending.Count > 0)
        {
            var current = pending.Dequeue();
            yield return current;

            var graph = current.Graph;
            foreach (var local in graph.LocalFunctions)
            {
                pending.Enqueue(
                    new(local, graph.GetLocalFunctionControlFlowGraph(local, cancellation)) { Outer = current }
                );
            }

            foreach (var lambda in graph.AllOperations().OfType<IFlowAnonymousFunctionOperation>())
            {
                pending.Enqueue(
                    new(lambda.Symbol, graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation))
                    {
                        Outer = current,
                        Lambda = lambda,
                    }
                );
            }
        }
    }
}
