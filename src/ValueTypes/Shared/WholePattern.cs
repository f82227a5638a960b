using System.Text.RegularExpressions;

namespace ValueTypes.Shared;

/// <summary>Builds the regular expression for a <c>Matches</c> rule.</summary>
internal static class WholePattern
{
    // RegexOptions.NonBacktracking, which netstandard2.0 does not name.
    private const RegexOptions LinearTime = (RegexOptions)1024;

    private static readonly TimeSpan BacktrackingLimit = TimeSpan.FromMilliseconds(500);

    public static Regex Create(string pattern, bool ignoreCase)
    {
        var options = RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);

        // The line break ends a trailing (?x) comment, and the (?x) makes it match nothing.
        var whole = $"\\A(?:{pattern}(?x)\n)\\z";
        try
        {
            return new Regex(whole, options | LinearTime, Regex.InfiniteMatchTimeout);
        }
        catch (Exception exception) when (exception is NotSupportedException or ArgumentOutOfRangeException)
        {
            return new Regex(whole, options, BacktrackingLimit);
        }
    }
}
