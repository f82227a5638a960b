using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What the functions of one member, and the helpers that they call, share.</summary>
/// <param name="types">The project's value types.</param>
/// <param name="infers">
/// Whether to look beyond plain numbers in the method's own variables: into helpers, fields, sequences and the rest.
/// Only what is found without that can be an error outside proof mode.
/// </param>
/// <param name="cancellation">Ends the work.</param>
internal sealed class Analysis(KnownTypes types, bool infers, CancellationToken cancellation)
{
    public KnownTypes Types => types;

    public bool Infers => infers;

    public CancellationToken Cancellation => cancellation;

    public Helpers Helpers { get; } = Helpers.Of(types);

    public Provenance Provenance { get; } = new();

    /// <summary>Once it is spent, calls are no longer followed.</summary>
    public Budget HelperBudget { get; } = new(Budget.ForHelpers, cancellation);

    /// <summary>The value that each fixed member's initializer gives.</summary>
    public Dictionary<ISymbol, AbstractValue?> InitialValues { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Follows the values in one function of the member.</summary>
    /// <param name="function">The function.</param>
    /// <param name="variables">The member's variables.</param>
    /// <param name="outer">What was seen in the function around it.</param>
    public Trace Walk(Function function, BodyVariables variables, Trace? outer)
    {
        var budget = new Budget(Budget.ForOneMethod, cancellation);
        var start = new Start(
            outer?.Closures.GetValueOrNull(function.Key),
            outer?.Passed.GetValueOrNull(function.Key) ?? []
        );
        var frame = new Frame(function, this, variables, budget)
        {
            Start = start,
            Enumerated = outer?.Queried ?? Sources.None,
        };

        var walker = new GraphWalker<State>(function.Graph, new ValueFlow(frame), budget);
        if (variables.HasBackwardJump)
        {
            walker.WalkEachBlockAlone();
        }
        else
        {
            walker.Walk();
        }

        return frame.Trace;
    }
}

/// <summary>What is known as a function begins.</summary>
/// <param name="State">The facts that it takes over from the code that calls or creates it.</param>
/// <param name="Arguments">Null for each about which nothing is known.</param>
internal sealed record Start(State? State, AbstractValue?[] Arguments)
{
    public AbstractValue? Receiver { get; init; }

    /// <summary>Whether its out parameters stand for variables that nothing else can reach.</summary>
    public bool OwnsOutputs { get; init; }
}
