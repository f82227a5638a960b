using System.Globalization;
using System.Text.RegularExpressions;

namespace ValueTypes.Shared;

/// <summary>The forms of dates, times and durations that need no culture.</summary>
internal static class IsoText
{
    public const string Date = "yyyy-MM-dd";

    public static readonly string[] Times = ["HH:mm:ss.FFFFFFF", "HH:mm", "H:mm:ss.FFFFFFF", "H:mm"];

    public static readonly string[] DateTimes =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mmK",
        Date,
    ];

    // The groups are the days, hours, minutes and seconds.
    private const string DurationPattern =
        @"\A-?P(?=[0-9T])(?:([0-9]{1,8})D)?"
        + @"(?:T(?=[0-9])(?:([0-9]{1,9})H)?(?:([0-9]{1,11})M)?(?:([0-9]{1,12}(?:\.[0-9]{1,7})?)S)?)?\z";

    private static readonly Lazy<Regex> Duration = new(() => new(DurationPattern));

    /// <summary>
    /// Reads <c>1.02:03:04</c> or <c>P1DT2H3M4S</c>. A bare number, months and years have no fixed meaning.
    /// </summary>
    public static bool TryParseDuration(string text, out TimeSpan value)
    {
        value = default;
        if (text.AsSpan().IndexOf(':') >= 0)
        {
            return TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out value);
        }

        var match = Duration.Value.Match(text);
        if (!match.Success)
        {
            return false;
        }

        var ticks =
            (NumberIn(match.Groups[1]) * TimeSpan.TicksPerDay)
            + (NumberIn(match.Groups[2]) * TimeSpan.TicksPerHour)
            + (NumberIn(match.Groups[3]) * TimeSpan.TicksPerMinute)
            + (NumberIn(match.Groups[4]) * TimeSpan.TicksPerSecond);
        if (ticks > long.MaxValue)
        {
            return false;
        }

        value = new TimeSpan((long)(text[0] == '-' ? -ticks : ticks));
        return true;
    }

    private static decimal NumberIn(Group group) =>
        group.Success ? decimal.Parse(group.Value, CultureInfo.InvariantCulture) : 0;
}
