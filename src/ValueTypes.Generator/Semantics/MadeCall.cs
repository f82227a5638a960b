using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ValueTypes.Generator.Semantics;

/// <summary>How plainly the source shows a call.</summary>
internal enum CallEvidence
{
    /// <summary>The source names it.</summary>
    Written,

    /// <summary>The compiler adds it.</summary>
    Implied,

    /// <summary>It may be made, here or later: through a delegate, generic code or <c>dynamic</c>.</summary>
    Possible,
}

/// <summary>A call that the compiled code makes.</summary>
/// <param name="Method">The method, accessor, constructor or operator.</param>
/// <param name="Syntax">The code that causes the call.</param>
/// <param name="Inputs">
/// The argument for each parameter, or null where it has no expression. Parameters past the end get their defaults.
/// </param>
/// <param name="Evidence">How plainly the source shows it.</param>
internal sealed record MadeCall(IMethodSymbol Method, SyntaxNode Syntax, IOperation?[] Inputs, CallEvidence Evidence)
{
    /// <summary>The instance, which is an input like any other to a member of an extension block.</summary>
    public IOperation? Receiver { get; init; }

    /// <summary>The property that a setter is called for. What is stored there is its last input.</summary>
    public IOperation? Assigned { get; init; }

    /// <summary>The <c>Invoke</c> method of the delegate through which the call is made.</summary>
    public IMethodSymbol? Through { get; init; }

    public static MadeCall WithUnknownInputs(IMethodSymbol method, SyntaxNode syntax, CallEvidence evidence)
    {
        var declared = method.ReducedFrom ?? method;
        return new(declared, syntax, new IOperation?[declared.Parameters.Length], evidence);
    }

    /// <summary>A call that the compiler makes on a receiver, of a method that may be an extension.</summary>
    public static MadeCall On(
        IOperation? receiver,
        IMethodSymbol method,
        SyntaxNode syntax,
        params IOperation?[] inputs
    )
    {
        var declared = method.ReducedFrom ?? method;
        return declared.IsExtensionMethod
            ? new(declared, syntax, [receiver, .. inputs], CallEvidence.Implied)
            : new(declared, syntax, inputs, CallEvidence.Implied) { Receiver = receiver };
    }

    public static MadeCall WithArguments(
        IMethodSymbol method,
        SyntaxNode syntax,
        IEnumerable<IArgumentOperation> arguments
    )
    {
        var inputs = new IOperation?[method.Parameters.Length];
        foreach (var argument in arguments.Where(argument => argument.Parameter?.Ordinal < inputs.Length))
        {
            inputs[argument.Parameter!.Ordinal] = argument.Value;
        }

        return new(method, syntax, inputs, CallEvidence.Written);
    }
}
