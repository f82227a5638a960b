using ValueTypes;

namespace Released;

[ValueType<int>(AllowAssume = true), InRange(1, 12), Arithmetic]
public readonly partial struct Month
{
    public static Month Trusted(int value) => Assume(value);
}

[ValueType<int>(Default = 0), InRange(0, 8), Clamp, Arithmetic]
public readonly partial struct Lives;

[ValueType<double>(Unit = "°"), InRange(0, 360, MaxExclusive = true), Wrap, Arithmetic]
public readonly partial struct Heading;

[ValueType<byte>, InRange(10, 100), MultipleOf(10), Fallback(50), Arithmetic, ImplicitToPrimitive]
public readonly partial record struct Volume;

[ValueType<float>, InRange(0, 1), Clamp]
public readonly partial struct Opacity;

[ValueType<long>]
public readonly partial struct Serial;

[ValueType<decimal>, GreaterThan(0), DecimalPlaces(2)]
public readonly partial struct Price;

[ValueType<string>(IgnoreCase = true), OneOf("Easy", "Normal", "Hard"), Fallback("Normal")]
public readonly partial struct Difficulty;

[ValueType<string>(Sensitive = true), Trim, NotBlank, LengthInRange(3, 20), Matches("[a-z.@]+")]
public readonly partial struct Email
{
    public override string ToString() => "***";

    private static string Normalize(string value) => value.ToLowerInvariant();

    private static string? Validate(string value) => value.Contains('@') ? null : "It has no @.";
}

[ValueType<Guid>, NonZero]
public readonly partial struct OrderId;

[ValueType<DateOnly>, InRange("2000-01-01", "2099-12-31")]
public readonly partial struct BookingDate;

[ValueType<TimeSpan>(Default = "PT90M"), InRange("PT1M", "PT2H"), Clamp]
public readonly partial struct Duration;

[ValueType<DateTimeOffset>, AtLeast("2020-01-01T00:00:00Z")]
public readonly partial struct Moment;

[Barricade]
public sealed partial record Stop(Month Month, Lives Lives);

[Barricade]
public sealed partial record Trip(
    [InputName("from")] BookingDate Start,
    List<Stop> Stops,
    Price? Budget,
    string? Note,
    bool Insured = false,
    [InRange(1, 9)] int Seats = 1
)
{
    public DayOfWeek Day { get; init; } = DayOfWeek.Monday;

    private string? Validate() => Stops.Count <= 2 ? null : "It has too many stops.";
}
