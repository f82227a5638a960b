using System.Numerics;

namespace ValueTypes.Generator.Values;

/// <summary>The ordinals from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal readonly record struct Interval(BigInteger Low, BigInteger High);

/// <summary>An immutable set of ordinals, as sorted intervals that do not touch.</summary>
internal sealed class IntervalSet
{
    public static readonly IntervalSet Empty = new([]);

    private readonly Interval[] _intervals;

    private IntervalSet(Interval[] intervals) => _intervals = intervals;

    public IReadOnlyList<Interval> Intervals => _intervals;

    public bool IsEmpty => _intervals.Length == 0;

    public BigInteger Low => _intervals[0].Low;

    public BigInteger High => _intervals[_intervals.Length - 1].High;

    public BigInteger? Single => !IsEmpty && Low == High ? Low : null;

    public static IntervalSet Range(BigInteger low, BigInteger high) => low > high ? Empty : new([new(low, high)]);

    public static IntervalSet Point(BigInteger value) => Range(value, value);

    public static IntervalSet Of(IEnumerable<Interval> intervals)
    {
        var merged = new List<Interval>();
        foreach (var next in intervals.Where(interval => interval.Low <= interval.High).OrderBy(interval => interval.Low))
        {
            if (merged.Count > 0 && merged[merged.Count - 1] is var last && next.Low <= last.High + 1)
            {
                merged[merged.Count - 1] = last with { High = BigInteger.Max(last.High, next.High) };
            }
            else
            {
                merged.Add(next);
            }
        }

        return new([.. merged]);
    }

    public bool Contains(BigInteger value) => Array.Exists(_intervals, interval => interval.Low <= value && value <= interval.High);

    public bool IsSubsetOf(IntervalSet other) => this == other || Except(other).IsEmpty;

    public IntervalSet Union(IntervalSet other) => this == other ? this : Of(_intervals.Concat(other._intervals));

    public IntervalSet Intersect(IntervalSet other)
    {
        var common = new List<Interval>();
        for (int i = 0, j = 0; i < _intervals.Length && j < other._intervals.Length;)
        {
            var (a, b) = (_intervals[i], other._intervals[j]);
            if (a.Low <= b.High && b.Low <= a.High)
            {
                common.Add(new(BigInteger.Max(a.Low, b.Low), BigInteger.Min(a.High, b.High)));
            }

            (i, j) = a.High < b.High ? (i + 1, j) : (i, j + 1);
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
        return Intersect(new([.. gaps.Where(gap => gap.Low <= gap.High)]));
    }

    /// <summary>Moves each end inwards to a multiple of <paramref name="stride"/>.</summary>
    public IntervalSet AlignTo(BigInteger stride) =>
        stride.IsOne ? this : Of(_intervals.Select(interval => new Interval(Ordinals.RoundUp(interval.Low, stride), Ordinals.RoundDown(interval.High, stride))));
}
