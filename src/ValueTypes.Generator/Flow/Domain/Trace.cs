using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Graph;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What one sweep over a function saw. Only the last sweep's trace holds.</summary>
internal sealed class Trace
{
    /// <summary>The statements and conditions that can be reached.</summary>
    public List<IOperation> Reached { get; } = [];

    public Dictionary<IOperation, AbstractValue> Values { get; } = [];

    /// <summary>What is assigned to each property, and the expression that it comes from.</summary>
    public Dictionary<IOperation, (IOperation Input, AbstractValue Value)> Stored { get; } = [];

    /// <summary>The expressions that the function returns.</summary>
    public List<IOperation> Returned { get; } = [];

    /// <summary>The faults that show in the walk itself, and belong to no call.</summary>
    public List<Obligation> Faults { get; } = [];

    /// <summary>What is known of the variables that each lambda or local function captures.</summary>
    public Dictionary<object, State> Closures { get; } = [];

    /// <summary>What a query passes to each lambda, and to the syntax of each method that it is given.</summary>
    public Dictionary<object, AbstractValue?[]> Passed { get; } = [];

    public List<HelperCall> Helpers { get; } = [];

    /// <summary>The sources of the collections that its queries read. Inside a query's lambda they are not empty.</summary>
    public Sources Queried { get; set; }

    /// <summary>The state in which the function returns. Null if it never does.</summary>
    public State? Exit { get; set; }
}

/// <summary>A helper, as it ran for one call.</summary>
/// <param name="Syntax">The call.</param>
/// <param name="Function">The helper.</param>
/// <param name="Trace">What it did with the caller's values.</param>
/// <param name="Inputs">The sources of those of its arguments that nothing checks.</param>
internal sealed record HelperCall(SyntaxNode Syntax, Function Function, Trace Trace, Sources Inputs);
