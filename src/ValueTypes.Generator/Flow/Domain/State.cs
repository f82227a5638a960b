using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Somewhere a value is kept: a variable or the compiler's temporary, or a property of one that cannot change.</summary>
internal readonly record struct Place(object Root, string? Member = null);

/// <summary>What is known at one point of a method.</summary>
internal sealed class State(Budget budget)
{
    private Fork? _fork;
    private int _alterations;

    public Dictionary<Place, AbstractValue> Values { get; private init; } = [];

    /// <summary>The sources of tests on the way here. What is read from them now may have been guarded.</summary>
    public Sources Tested { get; private set; }

    /// <summary>The sources of objects that may have been changed on the way here.</summary>
    public Sources Altered { get; private set; }

    /// <summary>The sources of every condition so far, including those whose branches have met again.</summary>
    public Sources Conditions { get; private set; }

    /// <summary>Whether a call since the last branch may be one that never returns.</summary>
    public bool MayHaveExited { get; set; }

    /// <summary>A state that knows nothing and suspects everything, as an exception handler must.</summary>
    public static State Blank(Budget budget) => new(budget) { Tested = Sources.Everything };

    public static State Join(List<State> states)
    {
        // Two sides of one test cancel out, innermost first.
        for (var i = states.Count - 1; i > 0; i--)
        {
            if (states[i]._fork is { } fork && states.FindIndex(0, i, other => other._fork?.Before == fork.Before) is >= 0 and var sibling)
            {
                states[sibling] = states[sibling].Merge(states[i], fork.Before);
                states.RemoveAt(i);
                i = states.Count;
            }
        }

        // Those that may have ended go last, so that the evidence of the others is kept.
        return states.OrderBy(state => state.MayHaveExited).Aggregate((a, b) => a.Merge(b, null));
    }

    public State Copy()
    {
        budget.Spend(Values.Count);
        return new(budget) { Values = new(Values), Tested = Tested, Altered = Altered, Conditions = Conditions, _fork = _fork, _alterations = _alterations };
    }

    public void Alter(Sources changed) => (Altered, _alterations) = (Altered | changed, _alterations + (changed == default ? 0 : 1));

    /// <summary>The state on one side of a branch, or null if that side cannot be taken.</summary>
    public State? Branch(AbstractValue condition, bool outcome)
    {
        var next = Copy();
        var isPossible = next.Assume(condition, outcome);
        next._fork = new(this);
        return isPossible ? next : null;
    }

    public bool Assume(AbstractValue condition, bool outcome)
    {
        _fork = null;
        Conditions |= condition.Sources;
        if (condition.IsOrdinal && !Update(condition, value => value.Narrow(IntervalSet.Point(outcome ? 1 : 0), false)))
        {
            return false;
        }

        if (condition.Implies is null && condition.Exact is null)
        {
            DoubtUnexplained(condition.Sources);
        }

        return condition.Implies?.Invoke(this, outcome) != false;
    }

    /// <summary>The latest knowledge of a value that was read earlier.</summary>
    public AbstractValue Current(AbstractValue value) => Values.Values.FirstOrDefault(other => other.Id == value.Id && other.Type == value.Type) ?? value;

    /// <summary>Changes a value and all its copies. Returns false if the change leaves it no possible value.</summary>
    public bool Update(AbstractValue value, Func<AbstractValue, AbstractValue?> change) => change(value) is not null && UpdateAll(other => other.Id == value.Id ? change(other) : other);

    public bool UpdateAll(Func<AbstractValue, AbstractValue?> change)
    {
        budget.Spend(Values.Count);
        var changes = Values.Select(pair => (pair.Key, Old: pair.Value, New: change(pair.Value))).Where(entry => !ReferenceEquals(entry.Old, entry.New)).ToList();
        changes.ForEach(entry => Values[entry.Key] = entry.New ?? entry.Old);
        return changes.TrueForAll(entry => entry.New is not null);
    }

    /// <summary>Drops the evidence that a test may have contradicted, except about the values that it was exactly applied to.</summary>
    public void Doubt(Sources tested, bool isLasting = true, params AbstractValue[] exempt)
    {
        _fork = null;
        Tested |= isLasting ? tested : default;
        var isChanging = tested.Has(Sources.Changing);
        UpdateAll(value => (value.Sources.Overlaps(tested) || (isChanging && value.Sources.Has(Sources.Fragile))) && !Array.Exists(exempt, other => other.Id == value.Id)
            ? value.Doubted()
            : value);
    }

    /// <summary>For a test that is not understood. If it repeats the sources of an earlier one, this path may not exist at all.</summary>
    public void DoubtUnexplained(Sources tested)
    {
        if (tested.Overlaps(Tested))
        {
            UpdateAll(value => value.Doubted());
        }

        Doubt(tested);
    }

    public void Forget(Func<Place, bool> isGone)
    {
        budget.Spend(Values.Count);
        Values.Keys.Where(isGone).ToList().ForEach(place => Values.Remove(place));
    }

    private State Merge(State other, State? before)
    {
        budget.Spend(Values.Count);
        var merged = new State(budget)
        {
            Tested = before?.Tested ?? Tested | other.Tested,
            Altered = Altered | other.Altered,
            Conditions = Conditions | other.Conditions,
            MayHaveExited = MayHaveExited && other.MayHaveExited,
            _fork = before?._fork,
            _alterations = Math.Max(_alterations, other._alterations),
        };
        foreach (var pair in Values)
        {
            if (!other.Values.TryGetValue(pair.Key, out var theirs))
            {
                continue;
            }

            var joined = Arriving(pair.Value).Join(other.Arriving(theirs), merged.Conditions);
            if (before is not null && before.Values.TryGetValue(pair.Key, out var original) && original.Id == joined.Id && (original.Presence, joined.Presence) == default)
            {
                // If a branch changed an object, it may have recorded there how the test went.
                var mayBeRecorded = (_alterations > before._alterations || other._alterations > before._alterations) && !ReferenceEquals(original, theirs);
                joined = mayBeRecorded ? original with { Sources = original.Sources | Sources.Fragile } : original;
            }

            merged.Values[pair.Key] = joined;
        }

        return merged;
    }

    /// <summary>A path that may have ended still counts for proofs, but is no evidence.</summary>
    private AbstractValue Arriving(AbstractValue value) => MayHaveExited ? value.Doubted() with { Presence = Presence.Set } : value;

    private sealed record Fork(State Before);
}
