using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// Values that the facts show an expression can really take; only these cause a warning. A null end is open: nothing but
/// the width of the type limits it, and that is not a fact.
/// </summary>
/// <param name="Low">The lowest such ordinal.</param>
/// <param name="High">The highest such ordinal.</param>
/// <param name="Step">The distance between the values from one end to the other. Zero vouches for the ends alone.</param>
internal sealed record Evidence(BigInteger? Low, BigInteger? High, BigInteger Step)
{
    public static readonly Evidence Anything = new(null, null, 1);

    public bool IsPoint => Low is not null && Low == High;

    public IEnumerable<BigInteger> Ends => new[] { Low, High }.OfType<BigInteger>();

    public static Evidence Point(BigInteger value) => new(value, value, 1);

    /// <summary>Null when it would say nothing. A step above one needs an end to count from.</summary>
    public static Evidence? Of(BigInteger? low, BigInteger? high, BigInteger step) =>
        low is null && high is null && !step.IsOne ? null : new(low, high, low == high ? 1 : step);

    public static Evidence? Spanning(IEnumerable<BigInteger> values, BigInteger step) =>
        values.ToList() is { Count: > 0 } list ? Of(list.Min(), list.Max(), step) : null;

    public static Evidence? Union(Evidence? a, Evidence? b)
    {
        if (a is null || b is null || a == b)
        {
            return a ?? b;
        }

        var touch = a.Step.IsOne && b.Step.IsOne && !(a.High + 1 < b.Low) && !(b.High + 1 < a.Low);
        return Of(Both(a.Low, b.Low, BigInteger.Min), Both(a.High, b.High, BigInteger.Max), touch ? 1 : 0);
    }

    public static BigInteger? Both(BigInteger? a, BigInteger? b, Func<BigInteger, BigInteger, BigInteger> combine) => a is { } x && b is { } y ? combine(x, y) : null;

    public bool Includes(BigInteger value) => Step.IsZero
        ? value == Low || value == High
        : !(value < Low) && !(value > High) && ((value - (Low ?? High ?? value)) % Step).IsZero;

    /// <summary>Keeps what passes a test. An open end closes where the test has an end of its own.</summary>
    public Evidence? Within(IntervalSet passing)
    {
        if (Step.IsZero)
        {
            var (low, high) = (Passes(Low), Passes(High));
            return Of(low ?? (Low is null ? null : high), high ?? (High is null ? null : low), 0);
        }

        var anchor = Low ?? High ?? 0;
        var kept = IntervalSet.Of(passing.Intersect(IntervalSet.Range(Low ?? -PassingSet.Far, High ?? PassingSet.Far)).Intervals.Select(part => new Interval(
            part.Low == -PassingSet.Far ? part.Low : anchor + Ordinals.RoundUp(part.Low - anchor, Step),
            part.High == PassingSet.Far ? part.High : anchor + Ordinals.RoundDown(part.High - anchor, Step))));
        return kept.IsEmpty ? null : Of(kept.Low == -PassingSet.Far ? null : kept.Low, kept.High == PassingSet.Far ? null : kept.High, Step);

        BigInteger? Passes(BigInteger? end) => end is { } value && passing.Contains(value) ? value : null;
    }

    /// <summary>Applies a function that never decreases, or with <paramref name="reverses"/> never increases. Null opens an end.</summary>
    public Evidence? Map(Func<BigInteger, BigInteger?> function, BigInteger step, bool reverses = false)
    {
        var (low, high) = (Low is { } l ? function(l) : null, High is { } h ? function(h) : null);
        var stillFilled = (low is null) == (Low is null) && (high is null) == (High is null);
        return Of(reverses ? high : low, reverses ? low : high, stillFilled ? step : 0);
    }
}
