namespace ValueTypes.Shared;

internal static class RangeWording
{
    /// <summary>Completes "must be …". At least one bound is given.</summary>
    public static string Describe(string? min, bool minExclusive, string? max, bool maxExclusive)
    {
        var lower = min is null ? null : (minExclusive ? "greater than " : "at least ") + min;
        var upper = max is null ? null : (maxExclusive ? "less than " : "at most ") + max;
        if (lower is null || upper is null)
        {
            return lower + upper;
        }

        return minExclusive || maxExclusive ? $"{lower} and {upper}" : $"from {min} to {max}";
    }
}
