using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>A place where a value must be valid.</summary>
/// <param name="Target">The type or contract.</param>
/// <param name="Syntax">Where a finding is shown.</param>
/// <param name="Evidence">How plainly the source shows the call.</param>
internal sealed record Site(KnownType Target, SyntaxNode Syntax, CallEvidence Evidence)
{
    /// <summary>The expression that gives the value, if there is one.</summary>
    public IOperation? Input { get; init; }

    /// <summary>The whole <c>new</c> or cast, if a fix may replace it.</summary>
    public SyntaxNode? Replaceable { get; init; }
}

/// <summary>Something that must hold for the code to be right.</summary>
internal abstract record Obligation(SyntaxNode Syntax)
{
    /// <summary>An obligation towards a value type or a contract.</summary>
    public abstract record AtSite(Site Site) : Obligation(Site.Syntax);

    /// <summary>A constructor, a cast, or an argument or result under a contract.</summary>
    public sealed record Creation(Site Site, AbstractValue Value) : AtSite(Site);

    /// <summary><c>Assume</c>, which takes the caller's word unless it is certainly wrong.</summary>
    public sealed record Assumption(Site Site, AbstractValue Value) : AtSite(Site);

    /// <summary><c>TryCreate</c>, which copes with any number, but cannot notice a wrong unit.</summary>
    public sealed record Attempt(Site Site, AbstractValue Value) : AtSite(Site);

    /// <summary>An explicit <c>Clamp</c> or <c>Wrap</c>.</summary>
    public sealed record Repair(Site Site, AbstractValue Value, Policy Policy) : AtSite(Site);

    /// <summary>An operator of an <c>[Arithmetic]</c> type.</summary>
    /// <param name="Site">The operation.</param>
    /// <param name="Result">The exact result, before the policy.</param>
    /// <param name="IsDefined">Whether the operands are finite, and no divisor is zero.</param>
    public sealed record Arithmetic(Site Site, AbstractValue Result, bool IsDefined) : AtSite(Site);

    /// <summary>A constant that is passed to <c>Parse</c>.</summary>
    public sealed record Parsing(Site Site, string Text) : AtSite(Site);

    /// <summary>A read of the out value of a Try method that may have failed.</summary>
    public sealed record ReadAfterFailure(IOperation Reference) : Obligation(Reference.Syntax);

    /// <summary>A read of a value type in an array or a struct that nothing has written to.</summary>
    public sealed record ReadOfZeroed(SyntaxNode Syntax, KnownType Type) : Obligation(Syntax);

    /// <summary>A value in one unit that goes where another is wanted.</summary>
    public sealed record MixedUnits(SyntaxNode Syntax, Unit Given, string Taker, Unit Wanted) : Obligation(Syntax);

    /// <summary>An argument for which the framework documents a range.</summary>
    public sealed record FrameworkRange(Site Site, AbstractValue Value) : AtSite(Site);

    /// <summary>What a helper needs of the arguments of one call.</summary>
    /// <param name="Calls">The calls that lead to it, outermost first.</param>
    /// <param name="Helper">The name of the outermost helper.</param>
    /// <param name="Inner">What it does with the arguments.</param>
    public sealed record Requirement(SyntaxNode[] Calls, string Helper, Creation Inner) : Obligation(Calls[0]);
}
