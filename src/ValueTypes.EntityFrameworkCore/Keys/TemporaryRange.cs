namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>The integers that stand in for a type's keys until the database gives the real ones.</summary>
internal sealed record TemporaryRange(decimal First, decimal Count)
{
    private const int AmpleCount = 10_000;

    /// <summary>
    /// Values that the rules refuse, so that none can equal a real key. If the rules refuse too few, it is the half
    /// that EF Core uses for the primitive, which a database that counts upwards reaches last or never.
    /// </summary>
    public static TemporaryRange For(Integers legal)
    {
        // The ends are left out, because a type may keep one of them to mean unset.
        var below = Between(legal.TypeMin, legal.Lowest);
        var above = Between(legal.Highest, legal.TypeMax);
        var enough = Math.Clamp(legal.Highest - legal.Lowest, 2, AmpleCount);
        if (below.Count >= enough)
        {
            return below;
        }

        if (above.Count >= enough)
        {
            return above;
        }

        return legal.TypeMin < 0 ? Between(legal.TypeMin, 0) : Between(decimal.Floor(legal.TypeMax / 2), legal.TypeMax);
    }

    /// <summary>They ascend, because EF Core inserts rows in the order of their keys.</summary>
    public decimal At(long position) => First + (position % Count);

    private static TemporaryRange Between(decimal low, decimal high) => new(low + 1, high - low - 1);
}
