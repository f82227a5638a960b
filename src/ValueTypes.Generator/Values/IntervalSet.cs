using System.Numerics;

namespace ValueTypes.Generator.Values;

/// <summary>The ordinals from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal readonly record struct Interval(BigInteger Low, BigInteger High)
{
    public bool IsEmpty => Low > High;

    public bool Contains(BigInteger value) => Low <= value && value <= High;

    public Interval Intersect(Interval other) => new(BigInteger.Max(Low, other.Low), BigInteger.Min(High, other.High));
}

/// <summary>An immutable set of ordinals, as sorted intervals that do not touch.</summary>
internal sealed class IntervalSet
{
    public static readonly IntervalSet Empty = new([]);

    private readonly Interval[] _intervals;

    private IntervalSet(Interval[] intervals) => _intervals = intervals;

    public IReadOnlyList<Interval> Intervals => _intervals;

    public bool IsEmpty => _intervals.Length == 0;

    public BigInteger Low => _intervals[0].Low;

    public BigInteger High => _intervals[^1].High;

    /// <summary>The greatest distance of a member from zero.</summary>
    public BigInteger Magnitude => BigInteger.Max(BigInteger.Abs(Low), BigInteger.Abs(High));

    /// <summary>The only member, if there is exactly one.</summary>
    public BigInteger? Single => !IsEmpty && Low == High ? Low : null;

    /// <summary>The set with its holes filled.</summary>
    public IntervalSet Hull => _intervals.Length > 1 ? Range(Low, High) : this;

    public static IntervalSet Range(BigInteger low, BigInteger high) => low > high ? Empty : new([new(low, high)]);

    public static IntervalSet Point(BigInteger value) => Range(value, value);

    public static IntervalSet Of(IEnumerable<Interval> intervals)
    {
        var merged = new List<Interval>();
        foreach (var next in intervals.Where(interval => !interval.IsEmpty).OrderBy(interval => interval.Low))
        {
            var touchesLast = merged.Count > 0 && next.Low <= merged[^1].High + 1;
            if (touchesLast)
            {
                merged[^1] = new(merged[^1].Low, BigInteger.Max(merged[^1].High, next.High));
            }
            else
            {
                merged.Add(next);
            }
        }

        return new([.. merged]);
    }

    public bool Contains(BigInteger value) => Array.Exists(_intervals, interval => interval.Contains(value));

    public bool IsSubsetOf(IntervalSet other) => this == other || Except(other).IsEmpty;

    public bool Overlaps(IntervalSet other) => !Intersect(other).IsEmpty;

    public IntervalSet Union(IntervalSet other) => this == other ? this : Of(_intervals.Concat(other._intervals));

    public IntervalSet Intersect(IntervalSet other)
    {
        var common = new List<Interval>();
        var mine = 0;
        var theirs = 0;
        while (mine < _intervals.Length && theirs < other._intervals.Length)
        {
            var overlap = _intervals[mine].Intersect(other._intervals[theirs]);
            if (!overlap.IsEmpty)
            {
                common.Add(overlap);
            }

            // The interval that ends first can meet nothing further on.
            if (_intervals[mine].High < other._intervals[theirs].High)
            {
                mine++;
            }
            else
            {
                theirs++;
            }
        }

        return new([.. common]);
    }

    public IntervalSet Except(IntervalSet other)
    {
        if (IsEmpty || other.IsEmpty)
        {
            return this;
        }

        var gaps = new List<Interval>();
        var next = Low;
        foreach (var interval in other._intervals)
        {
            gaps.Add(new(next, interval.Low - 1));
            next = interval.High + 1;
        }

        gaps.Add(new(next, High));
        return Intersect(new([.. gaps.Where(gap => !gap.IsEmpty)]));
    }

    /// <summary>Replaces each interval, and merges any that then touch.</summary>
    public IntervalSet Map(Func<Interval, Interval> change) => Of(_intervals.Select(change));

    /// <summary>Moves each end inwards to a multiple of <paramref name="stride"/>.</summary>
    public IntervalSet AlignTo(BigInteger stride) =>
        stride.IsOne
            ? this
            : Map(part => new(Ordinals.RoundUp(part.Low, stride), Ordinals.RoundDown(part.High, stride)));
}
