namespace ValueTypes.Release.Tests;

// Release 0.1.0 wrote the files in Version1 from these declarations, so they never change.

[ValueType<sbyte>, AtLeast(-100)]
public partial struct StoredSByte;

[ValueType<byte>, AtMost(200)]
public partial struct StoredByte;

[ValueType<short>, NonZero]
public partial struct StoredShort;

[ValueType<ushort>, MultipleOf(5)]
public partial struct StoredUShort;

[ValueType<int>, InRange(1, 12)]
public partial struct StoredInt;

[ValueType<uint>, GreaterThan(0)]
public partial struct StoredUInt;

[ValueType<long>, LessThan(0)]
public partial struct StoredLong;

[ValueType<ulong>, AtLeast(1)]
public partial struct StoredULong;

[ValueType<float>, InRange(0, 0.1)]
public partial struct StoredFloat;

[ValueType<double>(Unit = "°C"), AtLeast(-273.15)]
public partial struct StoredDouble;

[ValueType<decimal>, GreaterThan(0)]
public partial struct StoredDecimal;

[ValueType<decimal>, InRange("0.01", 1_000_000), DecimalPlaces(2)]
public partial struct StoredPrice;

[ValueType<string>, NotBlank, LengthInRange(2, 40)]
public partial struct StoredString;

[ValueType<string>(IgnoreCase = true), OneOf("it's", "Other")]
public partial struct StoredChoice;

[ValueType<char>, InRange('A', 'z')]
public partial struct StoredChar;

[ValueType<Guid>, NonZero]
public partial struct StoredGuid;

[ValueType<DateOnly>, InRange("2000-01-01", "2099-12-31")]
public partial struct StoredDate;

[ValueType<TimeOnly>, AtLeast("08:00")]
public partial struct StoredTime;

[ValueType<TimeSpan>, GreaterThan("00:00:00")]
public partial struct StoredDuration;

[ValueType<DateTime>, AtLeast("2021-04-30T14:30:00")]
public partial struct StoredDateTime;

[ValueType<DateTimeOffset>, AtLeast("2021-04-30T16:30:00+02:00")]
public partial struct StoredMoment;

[ValueType<int>(Default = 3), InRange(0, 8), Clamp]
public partial struct StoredCount;

[ValueType<int>, AtLeast(1)]
public partial struct IntKey;

[ValueType<long>]
public partial struct LongKey;

[ValueType<short>, InRange(1, 9999)]
public partial struct ShortKey;

[ValueType<int>(Default = 1), AtLeast(1)]
public partial struct DefaultedKey;

/// <summary>A member for every underlying type.</summary>
public sealed record StoredRow
{
    /// <summary>What each file in Version1 holds.</summary>
    public static StoredRow Sample { get; } =
        new()
        {
            Id = new(1),
            Tiny = new(-100),
            Octet = new(200),
            Small = new(short.MinValue),
            UnsignedSmall = new(65_535),
            Whole = new(12),
            UnsignedWhole = new(uint.MaxValue),
            Large = new(long.MinValue),
            UnsignedLarge = new(long.MaxValue),
            Narrow = new(0.1f),
            Wide = new(-273.15),
            Exact = new(1234567890.123456789012345670m),
            Price = new(19.90m),
            Text = new("Zoë \"😀\""),
            Choice = new("it's"),
            Letter = new('_'),
            Token = new(new Guid("11111111-2222-3333-4444-55555555abcd")),
            Date = new(new DateOnly(2024, 2, 29)),
            Time = new(new TimeOnly(23, 59, 59, 999)),
            Duration = new(new TimeSpan(10, 2, 3, 4, 5)),
            Stamp = new(new DateTime(2030, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc)),
            Moment = new(new DateTimeOffset(2030, 1, 2, 3, 4, 5, 678, TimeSpan.FromHours(2))),
            Count = new(0),
            Present = new(7),
        };

    public required IntKey Id { get; init; }
    public required StoredSByte Tiny { get; init; }
    public required StoredByte Octet { get; init; }
    public required StoredShort Small { get; init; }
    public required StoredUShort UnsignedSmall { get; init; }
    public required StoredInt Whole { get; init; }
    public required StoredUInt UnsignedWhole { get; init; }
    public required StoredLong Large { get; init; }
    public required StoredULong UnsignedLarge { get; init; }
    public required StoredFloat Narrow { get; init; }
    public required StoredDouble Wide { get; init; }
    public required StoredDecimal Exact { get; init; }
    public required StoredPrice Price { get; init; }
    public required StoredString Text { get; init; }
    public required StoredChoice Choice { get; init; }
    public required StoredChar Letter { get; init; }
    public required StoredGuid Token { get; init; }
    public required StoredDate Date { get; init; }
    public required StoredTime Time { get; init; }
    public required StoredDuration Duration { get; init; }
    public required StoredDateTime Stamp { get; init; }
    public required StoredMoment Moment { get; init; }
    public StoredCount Count { get; init; }
    public StoredInt? Present { get; init; }
    public StoredInt? Absent { get; init; }
}
