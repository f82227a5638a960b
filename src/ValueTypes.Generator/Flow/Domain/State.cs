using ValueTypes.Generator.Flow.Graph;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What is known at one point of a function.</summary>
/// <param name="budget">Bounds the work on it.</param>
/// <param name="infers">Whether it keeps relations, nulls, and the paths on which a flag was set.</param>
internal sealed class State(Budget budget, bool infers)
{
    private const int DeepestCondition = 40;

    /// <summary>
    /// The state before the branch that led here, while nothing but that branch's own test has been learnt.
    /// </summary>
    private State? _beforeBranch;

    private int _mutations;

    public Dictionary<Place, AbstractValue> Values { get; private init; } = [];

    public bool Infers => infers;

    /// <summary>The sources of tests on the way here. What is read from them now may have been guarded.</summary>
    public Sources Tested { get; private set; }

    /// <summary>The sources of objects that may have been changed on the way here.</summary>
    public Sources Mutated { get; private set; }

    /// <summary>The sources of every condition so far, including those whose branches have met again.</summary>
    public Sources Conditions { get; private set; }

    /// <summary>Whether a call since the last branch may be one that never returns.</summary>
    public bool MayHaveExited { get; set; }

    /// <summary>A state that knows nothing, and in which anything may have been guarded.</summary>
    public static State Unknown(Budget budget, bool infers) => new(budget, infers) { Tested = Sources.Everything };

    public static State Join(List<State> states)
    {
        if (states is [var only])
        {
            return only;
        }

        while (FindSiblings(states) is var (first, second))
        {
            states[first] = states[first].Merge(states[second], states[first]._beforeBranch);
            states.RemoveAt(second);
        }

        // Those that may have ended go last, so that the evidence of the others is kept.
        return states.OrderBy(state => state.MayHaveExited).Aggregate((a, b) => a.Merge(b, before: null));
    }

    /// <summary>The state on one side of a branch, or null if that side cannot be taken.</summary>
    public State? Branch(AbstractValue condition, bool outcome)
    {
        var next = Copy();
        var isPossible = next.Assume(condition, outcome);
        next._beforeBranch = this;
        return isPossible ? next : null;
    }

    /// <summary>Takes a condition to have this outcome. Returns false if it cannot have.</summary>
    public bool Assume(AbstractValue condition, bool outcome)
    {
        _beforeBranch = null;
        Conditions |= condition.Sources;
        var truth = outcome ? PassingSet.OnlyTrue : PassingSet.OnlyFalse;
        if (condition.IsOrdinal && !Update(condition, value => value.Narrow(truth)))
        {
            return false;
        }

        var mayGoDeeper = budget.Nesting == 0 || (budget.Nesting < DeepestCondition && !budget.IsSpent);
        if (condition.Refine is { } refine && mayGoDeeper)
        {
            budget.Nesting++;
            var isPossible = refine(this, outcome);
            budget.Nesting--;
            return isPossible;
        }

        if (!condition.IsExact)
        {
            NoteUnknownTest(condition.Sources);
        }

        return true;
    }

    /// <summary>
    /// A new state for another function, with the facts about values and those of the chosen variables.
    /// </summary>
    public State Excerpt(Budget other, Func<Place, bool> keepsVariable)
    {
        other.Spend(Values.Count);
        var kept = Values.Where(pair => pair.Key.IsOfValue || keepsVariable(pair.Key));
        return new(other, infers)
        {
            Values = kept.ToDictionary(pair => pair.Key, pair => pair.Value),
            Tested = Tested,
            Mutated = Mutated,
        };
    }

    /// <summary>The latest knowledge of a value that was read earlier.</summary>
    public AbstractValue Current(AbstractValue value) =>
        Values.Values.FirstOrDefault(other => other.IsCopyOf(value) && other.Type == value.Type) ?? value;

    /// <summary>Changes a value and all its copies. Returns false if the change leaves it no possible value.</summary>
    public bool Update(AbstractValue value, Func<AbstractValue, AbstractValue?> change) =>
        change(value) is not null && UpdateAll(other => other.IsCopyOf(value) ? change(other) : other);

    public bool UpdateAll(Func<AbstractValue, AbstractValue?> change)
    {
        budget.Spend(Values.Count);
        var isPossible = true;
        var changes = new List<(Place, AbstractValue)>();
        foreach (var pair in Values)
        {
            var changed = change(pair.Value);
            isPossible &= changed is not null;
            if (changed is not null && !ReferenceEquals(changed, pair.Value))
            {
                changes.Add((pair.Key, changed));
            }
        }

        foreach (var (place, value) in changes)
        {
            Values[place] = value;
        }

        return isPossible;
    }

    public void NoteMutation(Sources changed)
    {
        if (changed != Sources.None)
        {
            Mutated |= changed;
            _mutations++;
        }
    }

    /// <summary>
    /// Drops the evidence that a test may have contradicted, now and for whatever is read from its sources later.
    /// </summary>
    /// <param name="tested">The sources of the test.</param>
    /// <param name="understood">
    /// The values that the test is applied to exactly, and which so keep their evidence.
    /// </param>
    public void NoteTest(Sources tested, params AbstractValue[] understood)
    {
        Tested |= tested;
        DropEvidence(tested, understood);
    }

    /// <summary>
    /// For a test that is not understood. If it repeats the sources of an earlier one, this path may not exist at all.
    /// </summary>
    public void NoteUnknownTest(Sources tested)
    {
        if (tested.Overlaps(Tested))
        {
            UpdateAll(value => value.WithoutEvidence());
        }

        NoteTest(tested);
    }

    /// <summary>Like <see cref="NoteTest"/>, but only for the values that are known now.</summary>
    public void DropEvidence(Sources tested, params AbstractValue[] understood)
    {
        _beforeBranch = null;
        var mayTellThePath = tested.Has(Sources.Mutable);
        UpdateAll(value =>
            IsAffected(value) && !Array.Exists(understood, value.IsCopyOf) ? value.WithoutEvidence() : value
        );

        bool IsAffected(AbstractValue value) =>
            value.Sources.Overlaps(tested) || (mayTellThePath && value.Sources.Has(Sources.PathDependent));
    }

    public void Forget(Func<Place, bool> isGone)
    {
        budget.Spend(Values.Count);
        foreach (var place in Values.Keys.Where(isGone).ToList())
        {
            Values.Remove(place);
        }
    }

    /// <summary>Two sides of one test, which cancel out. The innermost test comes first.</summary>
    private static (int First, int Second)? FindSiblings(List<State> states)
    {
        for (var second = states.Count - 1; second > 0; second--)
        {
            var before = states[second]._beforeBranch;
            var first = before is null ? -1 : states.FindIndex(0, second, other => other._beforeBranch == before);
            if (first >= 0)
            {
                return (first, second);
            }
        }

        return null;
    }

    private State Copy()
    {
        budget.Spend(Values.Count);
        return new(budget, infers)
        {
            Values = new(Values),
            Tested = Tested,
            Mutated = Mutated,
            Conditions = Conditions,
            _mutations = _mutations,
        };
    }

    /// <param name="other">The state on the other path.</param>
    /// <param name="before">The state before the test that the two are the sides of, if they are.</param>
    private State Merge(State other, State? before)
    {
        budget.Spend(Values.Count);
        var merged = new State(budget, infers)
        {
            Tested = before?.Tested ?? Tested | other.Tested,
            Mutated = Mutated | other.Mutated,
            Conditions = Conditions | other.Conditions,
            MayHaveExited = MayHaveExited && other.MayHaveExited,
            _beforeBranch = before?._beforeBranch,
            _mutations = Math.Max(_mutations, other._mutations),
        };
        foreach (var pair in Values)
        {
            if (!other.Values.TryGetValue(pair.Key, out var theirs))
            {
                continue;
            }

            var joined = Arriving(pair.Value).Join(other.Arriving(theirs), merged.Conditions);
            if (before?.Untouched(pair.Key, joined) is { } original)
            {
                // If a branch changed an object, it may have recorded there how the test went.
                var mayBeRecorded = merged._mutations > before._mutations && !ReferenceEquals(original, theirs);
                joined = mayBeRecorded ? original.DependingOn(Sources.PathDependent) : original;
            }

            merged.Values[pair.Key] = joined;
        }

        if (infers)
        {
            Learning.RememberPaths(merged, this, other);
        }

        return merged;
    }

    /// <summary>This state's knowledge of a place, if neither side of its branch has put another value there.</summary>
    private AbstractValue? Untouched(Place place, AbstractValue joined)
    {
        if (!Values.TryGetValue(place, out var original) || !original.IsCopyOf(joined))
        {
            return null;
        }

        return original.Presence == Presence.Present && joined.Presence == Presence.Present ? original : null;
    }

    /// <summary>A path that may have ended still counts for proofs, but is no evidence.</summary>
    private AbstractValue Arriving(AbstractValue value) =>
        MayHaveExited ? value.WithoutEvidence() with { Presence = Presence.Present } : value;
}
