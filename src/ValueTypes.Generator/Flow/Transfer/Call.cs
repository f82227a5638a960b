using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>A call whose receiver and arguments have been evaluated.</summary>
/// <param name="Operation">The call.</param>
/// <param name="Receiver">Null for a static method.</param>
/// <param name="Arguments">In the order of the parameters.</param>
/// <param name="Sources">What its result may depend on.</param>
/// <param name="Output">The value of its first out argument.</param>
internal sealed record Call(
    IInvocationOperation Operation,
    AbstractValue? Receiver,
    AbstractValue[] Arguments,
    Sources Sources,
    AbstractValue? Output
)
{
    public IMethodSymbol Method => Operation.TargetMethod;

    /// <summary>What its result depends on, if it is a pure function.</summary>
    public Sources Inputs => Sources.Of(Arguments);
}
