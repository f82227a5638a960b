using System.Numerics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What is known at the top of one loop about the variables that it changes.</summary>
internal sealed class LoopHead(List<Counter> counters, Loops loops, Sources identity)
{
    /// <summary>After this many widenings to a nearby constant, a value is widened to its whole type.</summary>
    private const int MostStops = 8;

    private readonly Dictionary<Place, Widening> _widenings = [];

    /// <summary>What the latest sweep carried round to the top again.</summary>
    private readonly Dictionary<Place, AbstractValue> _carried = [];

    private Dictionary<Place, AbstractValue> _top = [];

    /// <summary>Turns the state before the loop into one that holds on every turn.</summary>
    /// <param name="state">The state before the loop.</param>
    /// <param name="isSettled">
    /// Whether nothing grows any more, so that what the last sweep carried round is a tighter answer.
    /// </param>
    public void Enter(State state, bool isSettled)
    {
        // Of a variable that no earlier sweep brought here, it is not known whether the loop changes it.
        if (isSettled)
        {
            state.Forget(place => place.IsVariable && !_top.ContainsKey(place));
        }

        foreach (var place in _widenings.Keys.Where(state.Values.ContainsKey))
        {
            var start = state.Values[place];
            var later = isSettled ? Carried(place) ?? start : _widenings[place].Value;
            state.Values[place] = OnEveryTurn(place, start, later);
        }

        _top = new(state.Values);
        _carried.Clear();
    }

    /// <summary>
    /// Takes in a state that goes round again. Returns true if the top of the loop did not allow for it.
    /// </summary>
    public bool Repeat(State state)
    {
        var hasGrown = false;

        // What follows from a value stays true, and the other places that are no variable only hold such facts.
        foreach (var pair in _top.Where(pair => pair.Key.IsVariable))
        {
            var next = state.Values.TryGetValue(pair.Key, out var found) ? found : AbstractValue.Opaque();
            hasGrown |= Repeat(pair.Key, pair.Value, next);
        }

        return hasGrown;
    }

    private static bool Covers(AbstractValue top, AbstractValue next)
    {
        if (top.Type is null)
        {
            return true;
        }

        var coversNumbers = top.Type == next.Type && next.Set.IsSubsetOf(top.Set);
        var coversNaN = top.MayBeNaN || !next.MayBeNaN;
        var coversAbsence = (top.MayBeUnset || !next.MayBeUnset) && (top.MayBeNull || !next.MayBeNull);
        var coversStride = BigInteger.GreatestCommonDivisor(top.Stride, next.Stride) == top.Stride;
        return coversNumbers && coversNaN && coversAbsence && coversStride;
    }

    /// <summary>
    /// Moves a growing end straight to the next limit, so that the number of sweeps does not depend on the number of
    /// turns.
    /// </summary>
    private static AbstractValue Widen(AbstractValue top, AbstractValue next, IEnumerable<BigInteger> limits)
    {
        var joined = top.Join(next);
        if (joined.Set.IsEmpty || top.Set.IsEmpty || next.Set.IsSubsetOf(top.Set))
        {
            return joined;
        }

        var whole = AbstractValue.Any(joined.Type).Set;
        var stops = limits.Where(whole.Contains).ToList();
        var low = joined.Set.Low;
        if (low < top.Set.Low)
        {
            low = stops.Where(stop => stop <= low).DefaultIfEmpty(BigInteger.Min(whole.Low, low)).Max();
        }

        var high = joined.Set.High;
        if (high > top.Set.High)
        {
            high = stops.Where(stop => stop >= high).DefaultIfEmpty(BigInteger.Max(whole.High, high)).Min();
        }

        return joined with
        {
            Set = IntervalSet.Range(low, high),
        };
    }

    private AbstractValue? Carried(Place place) => _carried.TryGetValue(place, out var value) ? value : null;

    private AbstractValue OnEveryTurn(Place place, AbstractValue start, AbstractValue later)
    {
        var joined = start.Join(later);
        var counter = counters.Find(candidate => place == new Place(candidate.Variable));
        var changes = counter is null ? later.Sources | Sources.Mutable : Sources.PathDependent;
        return new(joined.Type, joined.Set)
        {
            MayBeNaN = joined.MayBeNaN,
            MayBeUnset = joined.MayBeUnset,
            MayBeNull = joined.MayBeNull,
            IsBoolean = joined.IsBoolean,
            Unit = joined.Unit,
            Stride = joined.Stride,
            Evidence = counter?.Extend(start.StandaloneEvidence),
            Sources = start.Sources | identity | changes,
        };
    }

    private bool Repeat(Place place, AbstractValue top, AbstractValue next)
    {
        _widenings.TryGetValue(place, out var earlier);
        if (earlier is null && next.IsCopyOf(top))
        {
            return false;
        }

        _carried[place] = Carried(place)?.Join(next) ?? next;
        if (earlier is not null && Covers(top, next))
        {
            return false;
        }

        var count = earlier?.Count ?? 0;
        var widened = Widen(top, next, count < MostStops ? loops.Limits(place.Root) : []);
        _widenings[place] = new(earlier is null ? widened : widened.Join(earlier.Value), count + 1);
        return true;
    }

    private sealed record Widening(AbstractValue Value, int Count);
}
