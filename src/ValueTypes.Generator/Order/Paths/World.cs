using System.Collections.Immutable;

namespace ValueTypes.Generator.Order.Paths;

/// <summary>What makes a path count for less.</summary>
[Flags]
internal enum Marks
{
    None = 0,

    /// <summary>Paths were merged in spite of their differences, so this one may not be real.</summary>
    Blurred = 1,

    /// <summary>It goes through a handler.</summary>
    Exceptional = 2,

    /// <summary>It has already made a call in the wrong state.</summary>
    PastFault = 4,
}

/// <summary>All that is known along one path, or along several that agree.</summary>
internal sealed class World
{
    /// <summary>By local, parameter, field or flow capture.</summary>
    public ImmutableDictionary<object, Value> Variables { get; set; } = ImmutableDictionary<object, Value>.Empty;

    public ImmutableDictionary<object, Tracked> Objects { get; set; } = ImmutableDictionary<object, Tracked>.Empty;

    /// <summary>In the order in which they were learned.</summary>
    public ImmutableList<Fact> Facts { get; set; } = ImmutableList<Fact>.Empty;

    public Marks Marks { get; set; }

    public World Copy() => (World)MemberwiseClone();

    // SetItem would keep an equal object, and its older history.
    public void Set(object id, Tracked tracked) => Objects = Objects.Remove(id).Add(id, tracked);

    public bool Has(Marks marks) => (Marks & marks) == marks;

    public void Forget(IEnumerable<object> variables) => Variables = Variables.RemoveRange(variables);

    public void ForgetStates(IEnumerable<object> ids)
    {
        foreach (var id in ids.Where(Objects.ContainsKey))
        {
            Set(id, Objects[id].Forgotten());
        }
    }

    /// <summary>
    /// This world as a handler finds it, given the variables and objects that may have changed by then.
    /// </summary>
    public World AfterException(List<object> changed)
    {
        var places = changed.FindAll(place => place is not Value);
        var thrown = Copy();
        thrown.Marks |= Marks.Exceptional;
        thrown.Forget(places);

        var displaced = places.Where(Variables.ContainsKey).SelectMany(place => Variables[place].Objects);
        var moved = changed.OfType<Value.Instance>().Select(instance => instance.Id);
        thrown.ForgetStates(moved.Concat(displaced));
        return thrown;
    }

    /// <summary>Whether the two have the same objects, in the same states and the same variables.</summary>
    public bool HasObjectsOf(World other) =>
        Objects.Count == other.Objects.Count
        && Includes(other.Objects, Objects)
        && Includes(other.Variables, Variables.Where(HoldsObjects))
        && Includes(Variables, other.Variables.Where(HoldsObjects));

    /// <summary>Whether every run of the other world is a run of this one.</summary>
    public bool Covers(World other)
    {
        var hasLooserFacts = Facts.TrueForAll(fact => other.Facts.Exists(theirs => theirs.Implies(fact)));
        var countsAsMuch = other.Has(Marks & ~Marks.Blurred);
        if (!hasLooserFacts || !countsAsMuch || !HasObjectsOf(other))
        {
            return false;
        }

        return Has(Marks.Blurred) ? Includes(other.Variables, Variables) : HasVariablesOf(other);
    }

    /// <summary>One world for two that differ only in what one test showed. Null if they differ in more.</summary>
    public World? JoinExactly(World other)
    {
        var isAlike = Facts.Count == other.Facts.Count && Marks == other.Marks;
        if (!isAlike || Facts.FindAll(fact => !other.Facts.Exists(fact.IsSameAs)) is not [var mine])
        {
            return null;
        }

        if (
            other.Facts.Find(fact => fact.Subject == mine.Subject) is not { } theirs
            || !HasVariablesOf(other)
            || !HasObjectsOf(other)
        )
        {
            return null;
        }

        var joined = Copy();
        var either = mine with { Possible = mine.Possible.Union(theirs.Possible) };
        joined.Facts = mine.Domain.IsSubsetOf(either.Possible) ? Facts.Remove(mine) : Facts.Replace(mine, either);
        return joined;
    }

    /// <summary>One world for two with the same objects, at the price of all that told them apart.</summary>
    public World Blur(World other) =>
        new()
        {
            Variables = Variables.Where(variable => other.Variables.Contains(variable)).ToImmutableDictionary(),
            Objects = Objects,
            Marks = (Marks & other.Marks) | Marks.Blurred,
        };

    private static bool HoldsObjects(KeyValuePair<object, Value> variable) => variable.Value.Objects.Any();

    private static bool Includes<T>(ImmutableDictionary<object, T> all, IEnumerable<KeyValuePair<object, T>> some) =>
        some.All(all.Contains);

    private bool HasVariablesOf(World other) =>
        Variables.Count == other.Variables.Count && Includes(Variables, other.Variables);
}
