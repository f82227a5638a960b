using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>The states of a type that has call-order rules. A state is known by the name of its enum member.</summary>
/// <param name="States">The enum.</param>
/// <param name="Start">The state of a new object.</param>
/// <param name="Ends">The states that it may be dropped in. Empty if that is free.</param>
internal sealed record Protocol(INamedTypeSymbol States, string Start, string[] Ends);

/// <summary>A change of state.</summary>
/// <param name="State">The new state.</param>
/// <param name="When">The result that brings it about, or null if any does.</param>
internal readonly record struct Move(string State, bool? When);

/// <summary>What a call asks of one object, and does to it.</summary>
/// <param name="Needs">The states that it allows. Empty if it allows all.</param>
/// <param name="Moves">Empty if the object keeps its state.</param>
internal sealed record Step(EquatableArray<string> Needs, EquatableArray<Move> Moves)
{
    public static readonly Step None = new(default, default);

    public bool IsNone => Needs.Count == 0 && Moves.Count == 0;

    public bool DependsOnResult => Moves.Any(move => move.When is not null);

    public bool Allows(string state) => Needs.Count == 0 || Needs.Contains(state);

    /// <summary>The state after a call with this result, or null if it stays as it is.</summary>
    public string? After(bool? result) =>
        Moves.Where(move => move.When is null || move.When == result).Select(move => move.State).FirstOrDefault();

    /// <summary>Fills in what an override does not say from the member that it overrides.</summary>
    public Step Inherit(Step other) =>
        new(Needs.Count > 0 ? Needs : other.Needs, Moves.Count > 0 ? Moves : other.Moves);
}
