namespace ValueTypes.EntityFrameworkCore.Tests;

[ValueType<int>, InRange(1, 9999)]
public readonly partial struct IntKey;

[ValueType<short>, InRange(1, 9999)]
public readonly partial struct ShortKey;

[ValueType<long>]
public readonly partial struct LongKey;

[ValueType<uint>, AtLeast(1)]
public readonly partial struct UIntKey;

[ValueType<int>, InRange(1000, 9999)]
public readonly partial struct LateKey;

[ValueType<int>, AtLeast(10), MultipleOf(10)]
public readonly partial struct SteppedKey;

[ValueType<int>(Default = 1), AtLeast(1)]
public readonly partial struct DefaultedKey;

[ValueType<string>(IgnoreCase = true), LengthInRange(2, 2)]
public readonly partial struct CountryCode;

[ValueType<int>, InRange(0, 23), Wrap, Arithmetic]
public readonly partial struct Hour;

[ValueType<byte>, InRange(10, 250), Clamp, Arithmetic]
public readonly partial struct Volume;

[ValueType<int>, InRange(0, 1000), Arithmetic]
public readonly partial struct Count;

[ValueType<string>, LengthInRange(2, 4), Matches("[A-Z]+[0-9]*")]
public readonly partial struct Code;

[ValueType<decimal>, InRange(0, 10), DecimalPlaces(4)]
public readonly partial struct Rate;

[ValueType<float>, InRange(0.1, 0.7)]
public readonly partial struct Ratio;

[ValueType<TimeSpan>, InRange("00:01:00", "P1D")]
public readonly partial struct Shift;

[ValueType<string>, NotBlank, LengthInRange(2, 200)]
public readonly partial struct Document;

[ValueType<int>, InRange(1, 999)]
public readonly partial struct Ticket
{
    public override string ToString() => $"T-{Value}";
}

[ValueType<string>]
public readonly partial struct Login
{
    private static string Normalize(string value) => value.ToLowerInvariant();
}

[ValueType<int>, AtLeast(0), Fallback(0), Arithmetic]
public readonly partial struct Tally;

[ValueType<string>, NotBlank]
public readonly partial struct Label;

[ValueType<string>(IgnoreCase = true), OneOf("Été", "Hiver"), Fallback("Hiver")]
public readonly partial struct Saison;

[ValueType<DateTime>]
public readonly partial struct Instant;
