using System.Numerics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What is known at the top of one loop about the variables that it changes.</summary>
internal sealed class LoopHead(List<Counter> counters, Variables variables, Sources identity)
{
    private const int TriesAtALimit = 8;

    private readonly Dictionary<Place, (AbstractValue Widened, int Tries)> _changed = [];
    private readonly Dictionary<Place, AbstractValue> _carried = [];
    private Dictionary<Place, AbstractValue> _top = [];

    /// <summary>Turns the state before the loop into one that holds on every turn.</summary>
    /// <param name="state">The state before the loop.</param>
    /// <param name="isSettled">Whether nothing grows any more, so that what the last sweep carried round is a tighter answer.</param>
    public void Enter(State state, bool isSettled)
    {
        foreach (var place in _changed.Keys.Where(state.Values.ContainsKey))
        {
            var start = state.Values[place];
            var later = isSettled ? _carried.TryGetValue(place, out var carried) ? carried : start : _changed[place].Widened;
            var joined = start.Join(later, default);
            var counter = counters.Find(candidate => place == new Place(candidate.Variable));
            state.Values[place] = new(joined.Type, joined.Set)
            {
                MayBeNaN = joined.MayBeNaN,
                Stride = joined.Stride,
                Evidence = counter?.Extend(start.WithoutHoles()),
                Sources = start.Sources | identity | (counter is null ? later.Sources | Sources.Changing : Sources.Fragile),
            };
        }

        _top = new(state.Values);
        _carried.Clear();
    }

    /// <summary>Takes in a state that goes round again. Returns true if the top of the loop did not allow for it.</summary>
    public bool Repeat(State state)
    {
        var grew = false;
        foreach (var pair in _top)
        {
            var (place, top) = (pair.Key, pair.Value);
            var next = state.Values.TryGetValue(place, out var found) ? found : AbstractValue.Any(top.Type);
            var isKnownToChange = _changed.TryGetValue(place, out var known);
            if (next.Id == top.Id && !isKnownToChange)
            {
                continue;
            }

            _carried[place] = _carried.TryGetValue(place, out var other) ? other.Join(next, default) : next;
            if (!isKnownToChange || !Covers(top, next))
            {
                var widened = Widen(top, next, known.Tries < TriesAtALimit ? variables.Limits(place.Root) : []);
                _changed[place] = (isKnownToChange ? widened.Join(known.Widened, default) : widened, known.Tries + 1);
                grew = true;
            }
        }

        return grew;
    }

    private static bool Covers(AbstractValue top, AbstractValue next) => top.Type is null || (top.Type == next.Type
        && next.Set.IsSubsetOf(top.Set)
        && (top.MayBeNaN || !next.MayBeNaN)
        && BigInteger.GreatestCommonDivisor(top.Stride, next.Stride) == top.Stride);

    /// <summary>Moves a growing end straight to the next limit, so that the number of sweeps does not depend on the number of turns.</summary>
    private static AbstractValue Widen(AbstractValue top, AbstractValue next, IEnumerable<BigInteger> limits)
    {
        var joined = top.Join(next, default);
        if (joined.Set.IsEmpty || top.Set.IsEmpty || next.Set.IsSubsetOf(top.Set))
        {
            return joined;
        }

        var whole = AbstractValue.Any(joined.Type).Set;
        var stops = limits.Where(whole.Contains).ToList();
        var low = joined.Set.Low < top.Set.Low ? stops.Where(stop => stop <= joined.Set.Low).DefaultIfEmpty(whole.Low).Max() : joined.Set.Low;
        var high = joined.Set.High > top.Set.High ? stops.Where(stop => stop >= joined.Set.High).DefaultIfEmpty(whole.High).Min() : joined.Set.High;
        return joined with { Set = IntervalSet.Range(BigInteger.Min(low, joined.Set.Low), BigInteger.Max(high, joined.Set.High)) };
    }
}
