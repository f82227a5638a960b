using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>The end of a call: the moves that it makes, and the object that it gives.</summary>
internal sealed class CallOutcomes(Run run)
{
    /// <summary>Makes the moves, and gives the result.</summary>
    /// <param name="call">The call, which has now done its work.</param>
    /// <param name="operation">The call itself, or the code that waited for it.</param>
    /// <param name="sources">What its result depends on.</param>
    public Value Finish(Invocation call, IOperation operation, ImmutableHashSet<object> sources)
    {
        var uses = call.Uses.Where(use => run.World.Objects.ContainsKey(use.Id)).ToList();
        var decided = uses.FindAll(use => use.Step.DependsOnResult);
        bool? result = decided.Count > 0 ? run.ChooseTruth() : null;
        foreach (var use in uses.Where(use => use.Step.Moves.Count > 0))
        {
            var tracked = run.World.Objects[use.Id] with { Unawaited = null };
            var cause = result is null
                ? call.Method.CallName()
                : $"{call.Method.CallName()} returned {Literal.Of(result.Value)}";
            var moved = tracked with
            {
                State = use.Step.After(result),
                IsVoid = false,
                History = new(cause, call.Operation.Syntax) { DependsOnResult = result is not null },
            };
            run.Heap.Change(use.Id, moved.State is null ? tracked with { History = moved.History } : moved);
        }

        if (result is { } truth)
        {
            return Value.Known.Of(truth) with { TellsOf = new(decided.Select(use => use.Id)) };
        }

        return ResultOf(call, operation, sources);
    }

    public Value.Instance Promised(
        IOperation source,
        ITypeSymbol type,
        Holding holding,
        EquatableArray<string> states
    ) => run.Heap.Add(source, new(type, holding, run.Choose(states)) { History = new(null, source.Syntax) });

    /// <summary>Whether the caller treats the result as a second object, as in <c>var inner = outer.Nested()</c>.</summary>
    private bool IsKeptApart(Invocation call, IOperation operation)
    {
        if (operation.Parent is not IAssignmentOperation assignment)
        {
            return false;
        }

        var holders = run.Heap.HoldersOf(call.Receiver!).OfType<ISymbol>().ToList<object?>();
        return holders.Count > 0 && !holders.Contains(Scope.PlaceOf(run.Scope.TargetOf(assignment.Target)));
    }

    private Value ResultOf(Invocation call, IOperation operation, ImmutableHashSet<object> sources)
    {
        var receiver = call.Receiver is { } id && run.World.Objects.TryGetValue(id, out var tracked) ? tracked : null;
        var returned = receiver is null
            ? Returned.Other
            : new FluentCalls(receiver.Type, run.Protocols).ResultOf(call.Method);
        if (returned == Returned.Receiver || (returned == Returned.LikelyReceiver && !IsKeptApart(call, operation)))
        {
            return new Value.Instance(call.Receiver!);
        }

        var type = call.Method.ReturnType.Awaited();
        if (run.Protocols.OfResult(call.Method) is { Count: > 0 } promised)
        {
            // A property gives an object that someone else keeps.
            return Promised(
                call.Operation,
                type,
                call.Method.AssociatedSymbol is null ? Holding.Owned : Holding.Lent,
                promised
            );
        }

        if (run.Protocols.Find(type) is null)
        {
            return run.Evaluator.Unknown(operation, sources);
        }

        // Any method may hand back what it was given.
        var mayBe =
            returned != Returned.Other
                ? call.Receiver
                : call.Uses.FirstOrDefault(use => !use.Id.Equals(call.Receiver))?.Id;
        return run.Heap.Add(operation, new(type, Holding.Shared, null) { MayBe = mayBe });
    }
}
