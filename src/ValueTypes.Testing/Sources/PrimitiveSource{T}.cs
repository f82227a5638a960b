namespace ValueTypes.Sources;

/// <summary>Proposes primitives, and lets the type itself sort them into valid and invalid ones.</summary>
internal abstract class PrimitiveSource<T>(Subject<T> subject) : Source(subject.Name)
    where T : notnull
{
    private const int DrawsForRefusal = 200;

    protected ValueRules<T> Rules => subject.Rules;

    public sealed override IEnumerable<object> Edges()
    {
        var candidates = Rules.OneOf.Count > 0 ? Rules.OneOf : NearEdges();
        var edges = candidates.Distinct().Where(IsValid).Cast<object>().ToList();
        return edges.Count > 0 ? edges : [Next(FixedRandom())];
    }

    /// <param name="breaksDeclaredRule">Tells such a refusal from a hook's.</param>
    public IEnumerable<T> Invalid(Func<T, bool> breaksDeclaredRule)
    {
        var near = Rules.OneOf.Count > 0 ? Rules.OneOf.SelectMany(Around).Concat(Rules.OneOf) : NearEdges();
        var invalid = near.Concat(Faults()).Where(IsRefused);
        return invalid.Concat(Rules.OneOf.Count > 0 ? [] : RefusedByHook(breaksDeclaredRule)).Distinct();
    }

    protected bool IsValid(T candidate) => Holds(() => subject.IsValid(candidate));

    /// <summary>A candidate that makes a hook throw is neither valid nor refused.</summary>
    protected bool IsRefused(T candidate) => Holds(() => !subject.IsValid(candidate));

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
    private IEnumerable<T> RefusedByHook(Func<T, bool> breaksDeclaredRule)
    {
        var random = FixedRandom();
        return Enumerable
            .Range(0, DrawsForRefusal)
            .Select(_ => Draw(random))
            .Where(candidate => IsRefused(candidate) && !breaksDeclaredRule(candidate))
            .Take(1);
    }
}
