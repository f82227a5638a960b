using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using ValueTypes.Generator.Order.Paths;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>Keeps a world's objects and variables: who holds what, and what other code may have changed.</summary>
internal sealed class Heap(Run run)
{
    /// <summary>The values that have replaced ones that were tested on an earlier turn of a loop.</summary>
    public HashSet<Value> Retested { get; } = [];

    private World World => run.World;

    public static ImmutableHashSet<object> Sources(params object[] sources) => ImmutableHashSet.Create(sources);

    public Value Read(object place, IOperation operation)
    {
        if (World.Variables.TryGetValue(place, out var value))
        {
            return value;
        }

        if (run.Protocols.Find(operation.Type) is not null)
        {
            var instance = Add(place, new(operation.Type!, Holding.Shared, null));
            World.Variables = run.Scope.CanFollow(place) ? World.Variables.SetItem(place, instance) : World.Variables;
            return instance;
        }

        // A local with no entry has lost it, and where its value came from is then unknown too.
        var sources = place is ILocalSymbol or CaptureId ? Sources() : Sources(place);
        var isSteady = !run.Scope.IsOutside(place) && run.Scope.CanFollow(place);
        return isSteady ? new Value.Unknown(place, sources) : Fresh(operation, sources);
    }

    public void Write(object? place, Value value)
    {
        if (place is null || !run.Scope.CanFollow(place))
        {
            Release(value);
            return;
        }

        run.Changes.Add(place);
        if (run.Scope.IsOutside(place))
        {
            Share(value);
        }

        var isKept = value is Value.Pending || value.Objects.Any() || run.Scope.Decides(place);
        World.Variables = isKept ? World.Variables.SetItem(place, value) : World.Variables.Remove(place);
    }

    /// <summary>An unknown value that is not the one which the operation gave last time round a loop.</summary>
    public Value.Unknown Fresh(IOperation operation, ImmutableHashSet<object> sources)
    {
        var value = new Value.Unknown(operation, sources);
        if (World.Facts.Exists(fact => fact.Subject == value))
        {
            Retested.Add(value);
        }

        World.Facts = World.Facts.RemoveAll(fact => fact.Subject == value);
        foreach (var holder in World.Variables.Where(variable => variable.Value == value))
        {
            World.Variables = World.Variables.SetItem(
                holder.Key,
                new Value.Unknown((holder.Key, operation), Sources())
            );
        }

        return value;
    }

    /// <summary>Takes on an object. One that the same code gave earlier, and is still held, gets another id.</summary>
    public Value.Instance Add(object id, Tracked tracked)
    {
        if (World.Objects.TryGetValue(id, out var earlier))
        {
            Retire(id, earlier);
        }

        World.Set(id, tracked);
        return new(id);
    }

    public void Change(object id, Tracked tracked)
    {
        run.Changes.Add(new Value.Instance(id));
        World.Set(id, tracked);
        if (tracked.MayBe is { } other && World.Objects.TryGetValue(other, out var twin))
        {
            run.Changes.Add(new Value.Instance(other));
            World.Set(other, twin.Forgotten());
        }
    }

    /// <summary>Hands a value to code that we cannot see.</summary>
    public void Release(Value value)
    {
        foreach (var id in value.Objects.Where(World.Objects.ContainsKey))
        {
            Change(id, World.Objects[id].Forgotten());
        }
    }

    /// <summary>Runs code that we cannot see, which may move any shared object or replace any field.</summary>
    public void RunOtherCode(IEnumerable<object> spared)
    {
        var reachable = World
            .Objects.Where(pair => pair.Value.Holding == Holding.Shared && !spared.Contains(pair.Key))
            .ToList();
        foreach (var pair in reachable.Where(pair => pair.Value.State is not null))
        {
            run.Changes.Add(new Value.Instance(pair.Key));
            World.Set(pair.Key, pair.Value.Forgotten());
        }

        var replaceable = World.Variables.Keys.Where(run.Scope.IsOutside);
        World.Forget(replaceable.Except(spared.SelectMany(HoldersOf)));
    }

    /// <summary>Drops the objects that no variable holds any more.</summary>
    public void Collect()
    {
        var held = World
            .Variables.Values.Where(value => value is not Value.Known)
            .SelectMany(value => value.Objects)
            .ToList();
        var aliased = held.Where(World.Objects.ContainsKey).Select(id => World.Objects[id].MayBe).ToList();
        foreach (var pair in World.Objects.Where(pair => !held.Contains(pair.Key) && !aliased.Contains(pair.Key)))
        {
            ObserveDrop(pair.Key, pair.Value);
            World.Objects = World.Objects.Remove(pair.Key);
        }
    }

    public List<object> HoldersOf(object id) =>
        [.. World.Variables.Where(variable => variable.Value.Objects.Contains(id)).Select(variable => variable.Key)];

    private static IOperation? MakerOf(object id) => id is Retired older ? MakerOf(older.Id) : id as IOperation;

    /// <summary>Only the latest two objects from one place are followed.</summary>
    private void Retire(object id, Tracked tracked)
    {
        var older = new Value.Instance(new Retired(id));
        World.Forget(HoldersOf(older.Id));

        var holders = HoldersOf(id);
        var direct = holders.FindAll(holder => World.Variables[holder] is Value.Instance);
        World.Forget(holders);
        direct.ForEach(holder => World.Variables = World.Variables.Add(holder, older));
        World.Set(older.Id, direct.Count == holders.Count ? tracked : tracked.Forgotten());
    }

    /// <summary>Only an object that goes straight into a field keeps its state there.</summary>
    private void Share(Value value)
    {
        var isHeld = World.Variables.Any(variable => variable.Key is ISymbol && variable.Value == value);
        if (value is not Value.Instance instance || isHeld)
        {
            Release(value);
            return;
        }

        Change(instance.Id, World.Objects[instance.Id] with { Holding = Holding.Shared });
    }

    private void ObserveDrop(object id, Tracked tracked)
    {
        var maker = World.Has(Marks.Exceptional) ? null : MakerOf(id);
        if (maker is not null && run.Protocols.Find(tracked.Type) is { } protocol)
        {
            var isOursToEnd = tracked is { Holding: Holding.Owned, Unawaited: null };
            World.Set(id, isOursToEnd ? tracked : tracked.Forgotten());
            run.Observe(new(DemandKind.Drop, maker.Syntax.GetLocation(), "", new(protocol.Ends)), maker.Syntax, id);
        }
    }

    /// <summary>The id of an object whose place has since given a newer one.</summary>
    private sealed record Retired(object Id);
}
