using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>A place where a value must be valid.</summary>
/// <param name="Target">The type or contract.</param>
/// <param name="Input">The expression that gives the value.</param>
/// <param name="Replaceable">The whole <c>new</c> or cast, if a fix may replace it.</param>
internal sealed record Site(KnownType Target, IOperation Input, SyntaxNode? Replaceable = null);

/// <summary>
/// Something that must hold for the code to be right. The walk records these, and they are judged after it.
/// </summary>
internal abstract record Obligation
{
    /// <summary>A constructor, a cast, or an argument or result under a contract.</summary>
    public sealed record Creation(Site Site, AbstractValue Value) : Obligation;

    /// <summary><c>Assume</c>, which takes the caller's word unless it is certainly wrong.</summary>
    public sealed record Assumption(Site Site, AbstractValue Value) : Obligation;

    /// <summary><c>TryCreate</c>, which copes with any number, but cannot notice a wrong unit.</summary>
    public sealed record Attempt(Site Site, AbstractValue Value) : Obligation;

    /// <summary>An explicit <c>Clamp</c> or <c>Wrap</c>.</summary>
    public sealed record Repair(Site Site, AbstractValue Value, Policy Policy) : Obligation;

    /// <summary>An operator of an <c>[Arithmetic]</c> type.</summary>
    /// <param name="Site">The operation.</param>
    /// <param name="Result">The exact result, before the policy.</param>
    /// <param name="IsDefined">Whether the operands are finite, and no divisor is zero.</param>
    public sealed record Arithmetic(Site Site, AbstractValue Result, bool IsDefined) : Obligation;

    /// <summary>A constant that is passed to <c>Parse</c>.</summary>
    public sealed record Parsing(Site Site, string Text) : Obligation;

    /// <summary>A read of the out value of a Try method that may have failed.</summary>
    public sealed record ReadAfterFailure(IOperation Reference) : Obligation;
}
