using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// Carries facts from one state to another. A fact is about a value and not a variable, so once it is true it stays so,
/// and it can be found again by the value's identity.
/// </summary>
internal static class Learning
{
    private const int DeepestPart = 3;

    /// <summary>Takes in what another state knows about the same values. Returns false if the two contradict.</summary>
    /// <param name="state">The state that learns.</param>
    /// <param name="other">A state that held on the way here.</param>
    /// <param name="tested">The sources of the tests that it has passed.</param>
    public static bool Learn(this State state, State other, Sources tested)
    {
        var learnt = new Dictionary<object, AbstractValue>();
        foreach (var pair in other.Values)
        {
            learnt[pair.Value.Id] = pair.Value;
            if (pair.Key.IsOfValue && state.Values.TryGetValue(pair.Key, out var own))
            {
                learnt[own.Id] = pair.Value;
            }
        }

        state.NoteTest(tested, [.. state.Values.Values.Where(value => learnt.ContainsKey(value.Id))]);
        var isPossible = state.UpdateAll(value =>
            learnt.TryGetValue(value.Id, out var more) ? value.Meet(more) : value
        );
        foreach (var pair in other.Values.Where(pair => pair.Key.IsOfValue && !state.Values.ContainsKey(pair.Key)))
        {
            state.Values[pair.Key] = pair.Value;
        }

        return isPossible;
    }

    /// <summary>Takes in that at least one of some paths was taken. Null is a path that cannot be.</summary>
    public static bool LearnFromAny(this State state, Sources tested, params State?[] paths)
    {
        var possible = paths.OfType<State>().ToList();
        return possible.Count > 0 && state.Learn(State.Join(possible), tested);
    }

    /// <summary>
    /// Makes each <c>bool</c> that differs between two paths tell which was taken, and so all that held there.
    /// </summary>
    public static void RememberPaths(State merged, State first, State second)
    {
        var flags = merged
            .Values.Where(pair => pair.Value.IsBoolean && !pair.Value.IsCopyOf(first.Values[pair.Key]))
            .ToList();
        var atMerge = flags.Count == 0 ? [] : new Dictionary<Place, AbstractValue>(merged.Values);
        foreach (var flag in flags)
        {
            merged.Values[flag.Key] = flag.Value with { Refine = Refine };

            bool Refine(State state, bool outcome) =>
                state.LearnFromAny(flag.Value.Sources, Taking(first, outcome), Taking(second, outcome));

            State? Taking(State path, bool outcome) => AsMerged(path.Branch(path.Values[flag.Key], outcome), atMerge);
        }
    }

    /// <summary>
    /// The latest knowledge of a value, with that of its members packed inside so that it can travel.
    /// </summary>
    public static AbstractValue Packed(this State state, AbstractValue value, int depth = DeepestPart)
    {
        var current = state.WithLength(state.Current(value));
        var members = state
            .Values.Where(pair => depth > 0 && pair.Key.IsOfValue && pair.Key.Root == value.Id)
            .Select(pair => new KeyValuePair<object, AbstractValue>(
                pair.Key.Member!,
                state.Packed(pair.Value, depth - 1).Shared()
            ));
        return current with { Parts = current.Parts.SetItems(members) };
    }

    /// <summary>Adds to a string what tests have shown about its length.</summary>
    public static AbstractValue WithLength(this State state, AbstractValue value)
    {
        if (
            value.Texts is null
            || !state.Values.TryGetValue(new(value.Id, nameof(string.Length)), out var length)
            || !length.IsFinite
        )
        {
            return value;
        }

        var shape = value.Texts.Shape.And(new(new Interval(length.Set.Low, length.Set.High)));
        return value with { Texts = value.Texts with { Shape = shape, LengthReached = length.Evidence?.High } };
    }

    /// <summary>The members of a value that have been read.</summary>
    public static IEnumerable<AbstractValue> MembersOf(this State state, AbstractValue value) =>
        state.Values.Where(pair => pair.Key.IsOfValue && pair.Key.Root == value.Id).Select(pair => pair.Value);

    private static State? AsMerged(State? path, Dictionary<Place, AbstractValue> merged)
    {
        foreach (var pair in path is null ? [] : merged)
        {
            var own = path!.Values[pair.Key];
            if (!own.IsCopyOf(pair.Value) && own.Type == pair.Value.Type)
            {
                path.Values[new(pair.Value.Id)] = own with { Id = pair.Value.Id, Refine = null };
            }
        }

        return path;
    }
}
