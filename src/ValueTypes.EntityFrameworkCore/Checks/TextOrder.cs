using System.Globalization;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>Numbers that are stored as text compare as text, where "2" comes after "12".</summary>
internal static class TextOrder
{
    /// <summary>Whether every legal value is on its proper side of a bound, even as text.</summary>
    /// <param name="legal">The legal values.</param>
    /// <param name="bound">The bound.</param>
    /// <param name="isUpper">Whether it is the upper bound.</param>
    public static bool Keeps(Integers legal, decimal bound, bool isUpper)
    {
        // Where a minus sign sorts depends on the collation.
        if (legal.Lowest < 0 || bound < 0)
        {
            return false;
        }

        var orders = Extremes(legal)
            .Where(value => value != bound)
            .Select(value => string.CompareOrdinal(Text(value), Text(bound)));
        return orders.All(order => isUpper ? order < 0 : order > 0);
    }

    // Numbers of one length sort rightly, so only the first and last of each length can be out of place.
    private static IEnumerable<decimal> Extremes(Integers legal)
    {
        yield return legal.Lowest;
        yield return legal.Highest;
        for (var power = 10m; power <= legal.Highest; power *= 10)
        {
            if (power > legal.Lowest)
            {
                yield return power - 1;
                yield return power;
            }
        }
    }

    private static string Text(decimal number) => number.ToString(CultureInfo.InvariantCulture);
}
