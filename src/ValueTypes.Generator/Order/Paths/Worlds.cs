using System.Collections;
using ValueTypes.Generator.Flow.Graph;

namespace ValueTypes.Generator.Order.Paths;

/// <summary>
/// The paths that reach one point. They are kept apart while they differ, so that two tests of one condition agree.
/// </summary>
internal sealed class Worlds(Budget budget) : IEnumerable<World>
{
    private const int MostKeptApart = 32;
    private const int LeastCostOfComparison = 4;

    private List<World> _all = [];

    public bool IsEmpty => _all.Count == 0;

    /// <summary>Returns false if it was covered already.</summary>
    public bool Add(World world)
    {
        // Comparing two worlds goes through all their objects.
        budget.Spend(Math.Max(LeastCostOfComparison, world.Objects.Count) * (_all.Count + 1));
        if (budget.IsSpent || _all.Exists(known => known.Covers(world)))
        {
            return false;
        }

        _all.RemoveAll(world.Covers);
        foreach (var known in _all)
        {
            if (known.JoinExactly(world) is { } joined)
            {
                Add(joined);
                return true;
            }
        }

        _all.Add(world);
        if (_all.Count > MostKeptApart)
        {
            Blur();
        }

        if (_all.Count > MostKeptApart)
        {
            ForgetDisputedStates();
            Blur();
        }

        return true;
    }

    public Worlds With(IEnumerable<World> worlds)
    {
        foreach (var world in worlds)
        {
            Add(world);
        }

        return this;
    }

    /// <summary>Replaces each world by those that it leads to. They must be copies.</summary>
    public void Advance(Func<World, IEnumerable<World>> step)
    {
        var before = _all;
        _all = [];
        With(before.SelectMany(step));
    }

    public IEnumerator<World> GetEnumerator() => _all.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Each object that may be in two states doubles the paths. Giving those up saves the others.</summary>
    private void ForgetDisputedStates()
    {
        var disputed = _all.SelectMany(world => world.Objects)
            .GroupBy(pair => pair.Key, pair => pair.Value)
            .Where(versions => versions.Distinct().Count() > 1)
            .Select(versions => versions.Key)
            .ToList();
        _all = _all.ConvertAll(world => world.Copy());
        _all.ForEach(world => world.ForgetStates(disputed));
    }

    private void Blur()
    {
        budget.Spend(_all.Count * _all.Count);
        var merged = new List<World>();
        foreach (var world in _all)
        {
            var twin = merged.FindIndex(world.HasObjectsOf);
            if (twin < 0)
            {
                merged.Add(world);
            }
            else
            {
                merged[twin] = merged[twin].Blur(world);
            }
        }

        _all = merged;
    }
}
