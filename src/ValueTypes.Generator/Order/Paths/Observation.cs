using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Paths;

/// <summary>A place that needs an object to be in one of some states.</summary>
/// <param name="Kind">Why it does.</param>
/// <param name="Location">The place.</param>
/// <param name="Name">The member or parameter that asks.</param>
/// <param name="States">The states.</param>
internal sealed record Demand(DemandKind Kind, Location Location, string Name, EquatableArray<string> States);

internal enum DemandKind
{
    Call,
    Result,

    /// <summary>The type's <c>MustEndIn</c>.</summary>
    Drop,

    /// <summary>What a parameter's contract tells the caller.</summary>
    HandBack,
}

/// <summary>How one path met a demand.</summary>
internal sealed record Observation(Demand Demand, SyntaxNode Syntax, object Id, Tracked Object, World World)
{
    public bool IsWrong => Object.State is { } state && !Demand.States.Contains(state);
}
