using ValueTypes;

namespace Domain;

[ValueType<int>, InRange(1, 12)]
public readonly partial struct Month;

[ValueType<int>, InRange(1, 31)]
public readonly partial struct Day;

[ValueType<double>(Unit = "K"), AtLeast(0)]
public readonly partial struct Temperature_K;

[ValueType<double>(Unit = "°C"), AtLeast(-273.15)]
public readonly partial struct Temperature_C;

[ValueType<int>(Default = 0), InRange(0, 8), Clamp, Arithmetic]
public readonly partial struct ClampedCount;

[ValueType<int>, InRange(1, 10), Arithmetic]
public readonly partial struct Level;

[ValueType<decimal>, InRange("0.01", 1_000_000), DecimalPlaces(2)]
public readonly partial struct Price;

[ValueType<double>, InRange(0, 360, MaxExclusive = true), Wrap, Arithmetic]
public readonly partial struct Heading;

[ValueType<string>(IgnoreCase = true), Trim, LengthInRange(3, 4), Matches("[A-Z0-9]+")]
public readonly partial struct AirportCode;

[ValueType<string>(IgnoreCase = true), OneOf("Easy", "Normal", "Hard"), Fallback("Normal")]
public readonly partial struct Difficulty;

[ValueType<string>(Sensitive = true), Matches("[0-9]{4}")]
public readonly partial struct Pin;

[ValueType<int>, OneOf(4, 6, 20)]
public readonly partial struct Sides;

[ValueType<Guid>, NonZero]
public readonly partial struct OrderId;

[ValueType<DateOnly>, InRange("2000-01-01", "2099-12-31")]
public readonly partial struct ThisCentury;

[ValueType<int>, AtLeast(0)]
public readonly partial struct Even
{
    private static string? Validate(int value) => value % 2 == 0 ? null : "It is odd.";
}
