namespace ValueTypes.Sources;

/// <summary>Proposes primitives, and lets the type itself sort them into valid and invalid ones.</summary>
internal abstract class PrimitiveSource<T>(Subject<T> subject) : Source(subject.Name)
    where T : notnull
{
    private const int DrawsForRefusal = 200;

    protected ValueRules<T> Rules => subject.Rules;

    public sealed override IEnumerable<object> Edges()
    {
        var edges = (Rules.OneOf.Count > 0 ? Rules.OneOf : NearEdges()).Where(IsValid).Cast<object>().ToList();
        return edges.Count > 0 ? edges : [Next(FixedRandom())];
    }

    public IEnumerable<T> Invalid()
    {
        var near = Rules.OneOf.Count > 0 ? Rules.OneOf.SelectMany(Around).Concat(Rules.OneOf) : NearEdges();
        var invalid = near.Concat(Faults()).Where(candidate => !IsValid(candidate)).Distinct();
        return invalid.Concat(Rules.OneOf.Count > 0 ? [] : RefusedByHook()).Distinct();
    }

    protected bool IsValid(T candidate) => subject.IsValid(candidate);

    protected sealed override object? TryOnce(Random random)
    {
        var candidate = Rules.OneOf.Count > 0 ? Rules.OneOf[random.Next(Rules.OneOf.Count)] : Draw(random);
        return IsValid(candidate) ? candidate : null;
    }

    /// <summary>A value that meets the declared rules, or is likely to.</summary>
    protected abstract T Draw(Random random);

    /// <summary>The values on both sides of each edge.</summary>
    protected abstract IEnumerable<T> NearEdges();

    /// <summary>The values nearest to one.</summary>
    protected abstract IEnumerable<T> Around(T value);

    /// <summary>Values that break the rules that have no edge, such as NaN.</summary>
    protected virtual IEnumerable<T> Faults() => [];

    // A hook has no edges that could be read off, so one value that it refuses stands for it.
    private IEnumerable<T> RefusedByHook()
    {
        var random = FixedRandom();
        return Enumerable
            .Range(0, DrawsForRefusal)
            .Select(_ => Draw(random))
            .Where(candidate => !IsValid(candidate))
            .Take(1);
    }
}
