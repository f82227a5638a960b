using System.Globalization;

namespace ValueTypes;

/// <summary>The time of day that follows a date, such as 14:30 or 2:30 PM GMT.</summary>
internal readonly ref struct WrittenTime(TimeOnly clock, ReadOnlySpan<char> zone)
{
    private static readonly TimeSpan GreatestOffset = TimeSpan.FromHours(14);
    private static readonly string[] Offsets = [@"h\:mm", "hhmm", "%h"];
    private static readonly string[] Clocks = ["H:mm", "H:mm:ss.FFFFFFF", "h:mm tt", "h:mm:ss.FFFFFFF tt", "h tt"];
    private static readonly string[] UniversalZones = ["Z", "UTC", "GMT"];

    public TimeOnly Clock { get; } = clock;

    /// <summary>As ISO 8601 writes it. It is empty if there was none.</summary>
    public ReadOnlySpan<char> Zone { get; } = zone;

    /// <summary>No text at all is midnight.</summary>
    public static bool TryParse(ReadOnlySpan<char> afterDate, out WrittenTime time)
    {
        time = default;
        if (afterDate.IsEmpty)
        {
            return true;
        }

        var text = afterDate.TrimStart(",:T").TrimStart();
        text = text.StartsWith("at ", StringComparison.OrdinalIgnoreCase) ? text[3..] : text;
        var zone = TakeZone(ref text);
        const DateTimeStyles anySpaces = DateTimeStyles.AllowWhiteSpaces;
        var isClock = TimeOnly.TryParseExact(text, Clocks, CultureInfo.InvariantCulture, anySpaces, out var clock);
        var isoZone = AsIso(zone);
        time = new(clock, isoZone);
        return isClock && isoZone is not null;
    }

    /// <summary>Writes +1, +01 and +0100 as +01:00. Returns null for what is not an offset.</summary>
    private static string? AsIso(ReadOnlySpan<char> zone)
    {
        if (zone is not ['+' or '-', .. var digits])
        {
            return zone.ToString();
        }

        var isTime = TimeSpan.TryParseExact(digits, Offsets, CultureInfo.InvariantCulture, out var offset);
        return isTime && offset <= GreatestOffset ? $@"{zone[0]}{offset:hh\:mm}" : null;
    }

    private static ReadOnlySpan<char> TakeZone(scoped ref ReadOnlySpan<char> text)
    {
        var sign = text.IndexOfAny('+', '-');
        var zone = sign < 0 ? default : text[sign..];
        text = text[..^zone.Length];
        foreach (var name in UniversalZones)
        {
            if (text.EndsWith(name, StringComparison.Ordinal))
            {
                text = text[..^name.Length];
                return zone.IsEmpty ? "Z" : zone;
            }
        }

        return zone;
    }
}
