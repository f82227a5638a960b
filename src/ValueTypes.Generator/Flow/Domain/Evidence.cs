using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// Values that the facts show an expression can really take; only these cause a warning. A null end is open: nothing
/// but the width of the type limits it, and that is not a fact.
/// </summary>
/// <param name="Low">The lowest such ordinal.</param>
/// <param name="High">The highest such ordinal.</param>
/// <param name="Step">The distance between the values from one end to the other, or <see cref="EndsOnly"/>.</param>
internal sealed record Evidence(BigInteger? Low, BigInteger? High, BigInteger Step)
{
    /// <summary>The step of evidence that vouches for nothing between its ends.</summary>
    public const int EndsOnly = 0;

    public static readonly Evidence Anything = new(null, null, 1);

    /// <summary>On another path it can be anything, so that a test may yet show other values.</summary>
    public bool IsAlsoAnything { get; init; }

    public bool IsPoint => Low is not null && Low == High;

    public bool IsClosed => Low is not null && High is not null;

    /// <summary>Whether it vouches for every ordinal between its ends.</summary>
    public bool IsDense => Step.IsOne;

    public IEnumerable<BigInteger> Ends => new[] { Low, High }.OfType<BigInteger>();

    public static BigInteger StepIfDense(bool isDense) => isDense ? 1 : EndsOnly;

    public static Evidence Point(BigInteger value) => new(value, value, 1);

    /// <summary>Null when it would say nothing. A step above one needs an end to count from.</summary>
    public static Evidence? Of(BigInteger? low, BigInteger? high, BigInteger step)
    {
        if (low is null && high is null && !step.IsOne)
        {
            return null;
        }

        return new(low, high, low == high ? 1 : step);
    }

    public static Evidence? Spanning(IEnumerable<BigInteger> values, BigInteger step)
    {
        var list = values.ToList();
        return list.Count == 0 ? null : Of(list.Min(), list.Max(), step);
    }

    /// <summary>The extremes of an operation over the ends of two closed ranges.</summary>
    public static Evidence? OfCorners(Evidence a, Evidence b, Func<BigInteger, BigInteger, BigInteger> operation) =>
        Spanning(a.Ends.SelectMany(_ => b.Ends, operation), EndsOnly);

    public static Evidence? Union(Evidence? a, Evidence? b)
    {
        if (a is null || b is null || a == b)
        {
            return a ?? b;
        }

        if (a == Anything || b == Anything)
        {
            return (a == Anything ? b : a) with { IsAlsoAnything = true };
        }

        var haveGap = a.High + 1 < b.Low || b.High + 1 < a.Low;
        var step = StepIfDense(a.IsDense && b.IsDense && !haveGap);
        var union = Of(Combine(a.Low, b.Low, BigInteger.Min), Combine(a.High, b.High, BigInteger.Max), step);
        return union is not null && (a.IsAlsoAnything || b.IsAlsoAnything)
            ? union with
            {
                IsAlsoAnything = true,
            }
            : union;
    }

    /// <summary>Combines two ends. If either is open, so is the result.</summary>
    public static BigInteger? Combine(
        BigInteger? a,
        BigInteger? b,
        Func<BigInteger, BigInteger, BigInteger> operation
    ) => a is null || b is null ? null : operation(a.Value, b.Value);

    public bool Includes(BigInteger value)
    {
        if (Step == EndsOnly)
        {
            return value == Low || value == High;
        }

        var isOutside = value < Low || value > High;
        var anchor = Low ?? High ?? value;
        return !isOutside && Ordinals.IsMultiple(value - anchor, Step);
    }

    /// <summary>Keeps what passes a test. An open end closes where the test has an end of its own.</summary>
    public Evidence? Within(IntervalSet passing)
    {
        var kept = Step == EndsOnly ? EndsWithin(passing) : StepsWithin(passing);
        return IsAlsoAnything ? Union(kept, Anything.Within(passing)) : kept;
    }

    /// <summary>Opens each end that is not in the set.</summary>
    public Evidence? KeepingEndsIn(IntervalSet set) => Map(end => set.Contains(end) ? end : null, Step);

    /// <summary>
    /// Applies a function that never decreases, or with <paramref name="reverses"/> never increases. Null opens an end.
    /// </summary>
    public Evidence? Map(Func<BigInteger, BigInteger?> function, BigInteger step, bool reverses = false)
    {
        var low = Low is null ? null : function(Low.Value);
        var high = High is null ? null : function(High.Value);
        var keptBothEnds = low.HasValue == Low.HasValue && high.HasValue == High.HasValue;
        var newStep = keptBothEnds ? step : EndsOnly;
        return reverses ? Of(high, low, newStep) : Of(low, high, newStep);
    }

    /// <summary>The multiples among dense evidence.</summary>
    public Evidence? MultiplesOf(BigInteger stride)
    {
        if (!IsClosed || stride.IsZero)
        {
            return null;
        }

        var low = Ordinals.RoundUp(Low!.Value, stride);
        var high = Ordinals.RoundDown(High!.Value, stride);
        return low <= high ? Of(low, high, stride) : null;
    }

    private Evidence? EndsWithin(IntervalSet passing)
    {
        // An end that fails gives its place to the other one.
        var survivors = Ends.Where(passing.Contains).Cast<BigInteger?>().ToList();
        var low = Low is null ? null : survivors.FirstOrDefault();
        var high = High is null ? null : survivors.LastOrDefault();
        return Of(low, high, EndsOnly);
    }

    private Evidence? StepsWithin(IntervalSet passing)
    {
        var far = PassingSet.Unbounded;
        var anchor = Low ?? High ?? 0;
        var kept = passing.Intersect(IntervalSet.Range(Low ?? -far, High ?? far)).Map(Align);
        if (kept.IsEmpty)
        {
            return null;
        }

        return Of(kept.Low == -far ? null : kept.Low, kept.High == far ? null : kept.High, Step);

        Interval Align(Interval part)
        {
            var low = part.Low == -far ? part.Low : anchor + Ordinals.RoundUp(part.Low - anchor, Step);
            var high = part.High == far ? part.High : anchor + Ordinals.RoundDown(part.High - anchor, Step);
            return new(low, high);
        }
    }
}
