using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>Applies an operation to two sets, where its extremes over any two intervals lie at their ends.</summary>
internal static class Corners
{
    private const int MostPairs = 64;

    public static IntervalSet Of(IntervalSet a, IntervalSet b, Func<BigInteger, BigInteger, BigInteger> operation)
    {
        var isLarge = a.Intervals.Count * b.Intervals.Count > MostPairs;
        var lefts = isLarge ? BySign(a) : a.Intervals;
        var rights = isLarge ? BySign(b) : b.Intervals;
        return IntervalSet.Of(lefts.SelectMany(_ => rights, Extremes));

        Interval Extremes(Interval x, Interval y)
        {
            BigInteger[] corners =
            [
                operation(x.Low, y.Low),
                operation(x.Low, y.High),
                operation(x.High, y.Low),
                operation(x.High, y.High),
            ];
            return new(corners.Min(), corners.Max());
        }
    }

    // Filling the holes must not put zero into a divisor.
    private static IEnumerable<Interval> BySign(IntervalSet set) =>
        set
            .Intervals.GroupBy(part => part.Low.Sign > 0)
            .Select(group => new Interval(group.First().Low, group.Last().High));
}
