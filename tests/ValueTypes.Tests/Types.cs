namespace ValueTypes.Tests;

[ValueType<sbyte>, InRange(-100, 100)]
public partial struct BoundedSByte;

[ValueType<byte>, InRange(0, 254)]
public partial struct BoundedByte;

[ValueType<short>, GreaterThan(short.MinValue), LessThan(short.MaxValue)]
public partial record struct BoundedShort;

[ValueType<ushort>, AtLeast(1), AtMost(65_000)]
public readonly partial record struct BoundedUShort;

[ValueType<int>, InRange(-5, 5, MinExclusive = true)]
public partial struct BoundedInt;

[ValueType<uint>, InRange(7, uint.MaxValue - 1)]
public partial struct BoundedUInt;

[ValueType<long>, InRange(long.MinValue + 1, 9_007_199_254_740_993)]
public partial struct BoundedLong;

[ValueType<ulong>, InRange(ulong.MaxValue - 2, ulong.MaxValue - 1)]
public partial struct BoundedULong;

[ValueType<float>, InRange(-0.1, 0.1f)]
public partial struct BoundedFloat;

[ValueType<double>, InRange(0, 1, MinExclusive = true, MaxExclusive = true)]
public partial struct BoundedDouble;

[ValueType<decimal>, GreaterThan(0), LessThan(360)]
public partial struct BoundedDecimal;

[ValueType<sbyte>, Arithmetic]
public partial struct AnySByte;

[ValueType<byte>]
public partial struct AnyByte;

[ValueType<short>]
public partial struct AnyShort;

[ValueType<ushort>]
public partial struct AnyUShort;

[ValueType<int>(AllowAssume = true), ImplicitToPrimitive]
public partial struct AnyInt;

[ValueType<uint>]
public partial struct AnyUInt;

[ValueType<long>]
public partial struct AnyLong;

[ValueType<ulong>]
public partial struct AnyULong;

[ValueType<float>]
public partial struct AnyFloat;

[ValueType<double>, Arithmetic]
public partial struct AnyDouble;

[ValueType<decimal>, Arithmetic]
public partial struct AnyDecimal;

[ValueType<string>]
public partial struct AnyString;

[ValueType<char>]
public partial struct AnyChar;

[ValueType<Guid>]
public partial struct AnyGuid;

[ValueType<DateOnly>]
public partial struct AnyDate;

[ValueType<TimeOnly>]
public partial struct AnyTime;

[ValueType<TimeSpan>]
public partial struct AnyDuration;

[ValueType<DateTime>]
public partial struct AnyDateTime;

[ValueType<DateTimeOffset>]
public partial struct AnyMoment;

[ValueType<int>(Default = 6), InRange(0, 12)]
public partial struct DefaultInt;

[ValueType<float>(Default = 1.5)]
public partial struct DefaultFloat;

[ValueType<double>(Default = 0)]
public partial struct DefaultDouble;

[ValueType<decimal>(Default = "1.50")]
public partial struct DefaultDecimal;

[ValueType<string>(Default = "none")]
public partial struct DefaultString;

[ValueType<char>(Default = 'C'), InRange('A', 'F')]
public partial struct Grade;

[ValueType<Guid>(Default = "11111111-2222-3333-4444-555555555555")]
public partial struct DefaultGuid;

[ValueType<DateOnly>(Default = "2020-02-29")]
public partial struct DefaultDate;

[ValueType<TimeOnly>(Default = "09:00"), InRange("08:00", "17:30"), Clamp]
public partial struct OfficeTime;

[ValueType<TimeSpan>(Default = "PT90M"), GreaterThan("00:00:00")]
public partial struct Timeout;

[ValueType<DateTime>(Default = "2020-01-01T00:00:00Z")]
public partial struct DefaultDateTime;

[ValueType<DateTimeOffset>(Default = "2020-01-01T02:00:00+02:00"), AtLeast("2020-01-01")]
public partial struct Since2020;

[ValueType<int>, InRange(-99, 99), MultipleOf(5), NonZero, Clamp]
public partial struct Fives;

[ValueType<double>, AtLeast(0), Clamp, Arithmetic]
public partial struct Distance;

[ValueType<decimal>, InRange(0, "24.0"), Clamp]
public partial struct Shift;

[ValueType<double>, InRange(-180, 180, MinExclusive = true), Wrap]
public partial struct Longitude;

[ValueType<decimal>, InRange(0, 24, MaxExclusive = true), Wrap, Arithmetic]
public partial struct Hours;

[ValueType<int>, InRange(0, 100), Fallback(50), Arithmetic]
public partial struct Volume;

[ValueType<int>(Sensitive = true, AllowAssume = true), InRange(0, 150), Clamp]
public partial struct SecretAge;

[ValueType<string>, NotBlank, Matches(@"(a+)+\1b")]
public partial struct Backtracker;

[ValueType<string>, Matches("(a+)+b|c")]
public partial struct Linear;

[ValueType<string>(Sensitive = true), Trim, LengthInRange(3, 20)]
public partial struct Email
{
    private static string Normalize(string value) => value.ToLowerInvariant();

    private static string? Validate(string value) => value.Contains('@') ? null : $"{value} has no @.";
}

[ValueType<int>, InRange(0, 20)]
public partial struct Doubled
{
    private static int Normalize(int value) => value * 2;
}

[ValueType<int>, InRange(1, 12)]
public partial struct NamedMonth
{
    public static readonly NamedMonth January = new(1);

    public NamedMonth(DateOnly date)
        : this(date.Month) { }

    public static implicit operator int(NamedMonth month) => month.Value;

    public override string ToString() => $"month {Value}";
}
