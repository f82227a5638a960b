using Microsoft.CodeAnalysis;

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

    /// <summary>The reads of an out value of a Try method that may have failed.</summary>
    public List<IOperation> ReadsAfterFailure { get; } = [];
}
