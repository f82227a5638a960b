namespace ValueTypes.Benchmarks.Grid;

/// <summary>
/// One kind of value type, and the same rules written by hand. Code is about a variable named <c>v</c>.
/// </summary>
/// <param name="Name">The row's name.</param>
/// <param name="Type">The underlying type.</param>
/// <param name="Rules">Our attributes.</param>
/// <param name="Input">Draws an input from the <c>Random</c> named <c>r</c>.</param>
internal sealed record Row(string Name, string Type, string Rules, string Input)
{
    private const string Word = "new string(r.GetItems<char>(\"abcdefghijklmnop\", r.Next(3, 12)))";
    private const string Code = "r.GetItems([\"EUR\", \"USD\", \"GBP\", \"JPY\", \"CHF\", \"SEK\"], 1)[0]";
    private const string Codes = "OneOf(\"EUR\", \"USD\", \"GBP\", \"JPY\", \"CHF\", \"SEK\")";
    private const string IsCode = "v is \"EUR\" or \"USD\" or \"GBP\" or \"JPY\" or \"CHF\" or \"SEK\"";
    private const string Moment = "DateTime.UnixEpoch.AddYears(40).AddMilliseconds(r.NextInt64(1L << 38))";

    public static Row[] All { get; } =
    [
        new("IntRange", "int", "InRange(1, 100), Arithmetic", "r.Next(1, 50)") { Check = "v is >= 1 and <= 100" },
        new("IntClamp", "int", "InRange(0, 8), Clamp, Arithmetic", "r.Next(-4, 14)") { Mend = "Math.Clamp(v, 0, 8)" },
        new("ClampedCount", "int", "InRange(0, 8), Clamp, Arithmetic", "r.Next(-4, 14)")
        {
            Options = "Default = 0",
            Mend = "Math.Clamp(v, 0, 8)",
        },
        new("IntWrap", "int", "InRange(0, 23), Wrap, Arithmetic", "r.Next(0, 30)")
        {
            Mend = "(uint)v < 24 ? v : ((v % 24) + 24) % 24",
        },
        new("IntFallback", "int", "InRange(1, 10), Fallback(5)", "r.Next(1, 12)")
        {
            Mend = "v is >= 1 and <= 10 ? v : 5",
        },
        new("IntMultiple", "int", "NonZero, MultipleOf(5)", "5 * r.Next(1, 99)") { Check = "v != 0 && v % 5 == 0" },
        new("IntOneOf", "int", "OneOf(4, 6, 20)", "r.GetItems([4, 6, 20], 1)[0]") { Check = "v is 4 or 6 or 20" },
        new("IntHook", "int", "", "2 * r.Next(1, 999)") { Check = "v % 2 == 0", HasHooks = true },
        new("Wide", "Int128", "", "(Int128)r.NextInt64()") { Check = "v >= 0", HasHooks = true },
        new("LongRange", "long", "AtLeast(1), Arithmetic", "r.NextInt64(1, 1L << 40)") { Check = "v >= 1" },
        new("DoubleRange", "double", "AtLeast(0), Arithmetic", "r.Next(40_000) / 100.0")
        {
            Check = "v is >= 0 and <= double.MaxValue",
        },
        new("DoubleClamp", "double", "InRange(0, 1), Clamp, Arithmetic", "r.Next(120) / 100.0")
        {
            Mend = "Math.Clamp(v, 0, 1)",
            Check = "!double.IsNaN(v)",
        },
        new("DoubleWrap", "double", "InRange(0, 360, MaxExclusive = true), Wrap, Arithmetic", "r.Next(36_000) / 100.0")
        {
            Mend = "v is >= 0 and < 360 ? v : ((v % 360) + 360) % 360",
            Check = "double.IsFinite(v)",
        },
        new(
            "Price",
            "decimal",
            "InRange(\"0.01\", 1_000_000), DecimalPlaces(2), Arithmetic",
            "r.Next(1, 99_999) / 100m"
        )
        {
            Check = "v is >= 0.01m and <= 1_000_000m && decimal.Round(v, 2) == v",
        },
        new("Letter", "char", "InRange('A', 'F')", "(char)r.Next('A', 'G')") { Check = "v is >= 'A' and <= 'F'" },
        new("Name", "string", "NotBlank, LengthInRange(1, 50)", Word)
        {
            Check = "!string.IsNullOrWhiteSpace(v) && v.Length <= 50",
        },
        new("Trimmed", "string", "Trim, NotBlank", Word) { Mend = "v.Trim()", Check = "!string.IsNullOrWhiteSpace(v)" },
        new("Upper", "string", "UpperCase", Word) { Mend = "v.ToUpperInvariant()" },
        new("TextHooks", "string", "", Word)
        {
            Mend = "v.ToLowerInvariant()",
            Check = "!v.Contains(' ')",
            HasHooks = true,
        },
        new("TextOneOf", "string", Codes, $"new string({Code})") { Check = IsCode },
        new("TextFallback", "string", $"{Codes}, Fallback(\"EUR\")", $"r.Next(9) == 0 ? \"XXX\" : new string({Code})")
        {
            Mend = $"{IsCode} ? v : \"EUR\"",
        },
        Matching("Sku", "[A-Z]{3}-[0-9]{4}", $"{Code} + '-' + r.Next(1000, 9999)"),
        Matching("Email", @"[^@\s]+@[^@\s]+\.[^@\s]+", $"{Word} + '@' + {Word} + \".org\""),
        Matching("Hash", "[0-9a-f]{64}", "r.GetHexString(64, lowercase: true)"),
        new("Id", "Guid", "NonZero", "new Guid(r.GetHexString(32))") { Check = "v != Guid.Empty" },
        new("AnyId", "Guid", "", "new Guid(r.GetHexString(32))"),
        new("Date", "DateOnly", "AtLeast(\"2000-01-01\")", $"DateOnly.FromDateTime({Moment})")
        {
            Check = "v.DayNumber >= 730119",
            Format = "O",
        },
        new("Time", "TimeOnly", "AtLeast(\"06:00\")", "new TimeOnly(r.Next(6, 24), r.Next(60), r.Next(60))")
        {
            Check = "v.Ticks >= 6 * TimeSpan.TicksPerHour",
            Format = "O",
        },
        new("Duration", "TimeSpan", "AtLeast(\"00:00:00\")", "TimeSpan.FromSeconds(r.Next(99_999))")
        {
            Check = "v >= TimeSpan.Zero",
        },
        new("Moment", "DateTime", "AtLeast(\"1970-01-01\")", Moment)
        {
            Check = "v >= DateTime.UnixEpoch",
            Format = "O",
        },
        new("Utc", "DateTime", "Utc", Moment) { Check = "v.Kind == DateTimeKind.Utc", Format = "O" },
        new(
            "Instant",
            "DateTimeOffset",
            "AtLeast(\"1970-01-01\")",
            $"new DateTimeOffset({Moment}).ToOffset(TimeSpan.FromHours(2))"
        )
        {
            Check = "v >= DateTimeOffset.UnixEpoch",
            Format = "O",
        },
    ];

    /// <summary>The arguments of our <c>ValueType</c> attribute.</summary>
    public string Options { get; init; } = "";

    /// <summary>What is made of the input before it is checked.</summary>
    public string Mend { get; init; } = "v";

    public string Check { get; init; } = "true";

    /// <summary>Whether our type has <see cref="Mend"/> and <see cref="Check"/> as its hooks.</summary>
    public bool HasHooks { get; init; }

    /// <summary>The pattern of the generated regex that <see cref="Check"/> uses.</summary>
    public string? Pattern { get; init; }

    /// <summary>The format that makes the primitive write ISO 8601, as our type does by itself.</summary>
    public string? Format { get; init; }

    private static Row Matching(string name, string pattern, string input) =>
        new(name, "string", $"Matches(@\"{pattern}\")", input)
        {
            Pattern = pattern,
            Check = "ByHand.Pattern().IsMatch(v)",
        };
}
