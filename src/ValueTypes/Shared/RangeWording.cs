namespace ValueTypes.Shared;

internal static class RangeWording
{
    /// <summary>Completes "must be …". At least one bound is given.</summary>
    public static string Describe(string? min, bool minExclusive, string? max, bool maxExclusive)
    {
        var lower = minExclusive ? $"greater than {min}" : $"at least {min}";
        var upper = maxExclusive ? $"less than {max}" : $"at most {max}";
        return (min, max) switch
        {
            (null, null) => "",
            (_, null) => lower,
            (null, _) => upper,
            _ when minExclusive || maxExclusive => $"{lower} and {upper}",
            _ => $"from {min} to {max}",
        };
    }
}
