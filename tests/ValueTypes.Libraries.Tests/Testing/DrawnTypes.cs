namespace ValueTypes.Libraries.Tests.Testing;

[ValueType<int>, InRange(1, 102), MultipleOf(5)]
public readonly partial struct Fives;

[ValueType<decimal>, GreaterThan(0), LessThan(100)]
public readonly partial struct Share;

[ValueType<decimal>, MultipleOf("0.25"), DecimalPlaces(1), NonZero]
public readonly partial struct Halves;

[ValueType<double>, InRange(1e-40, 1e-35)]
public readonly partial struct Tiny;

[ValueType<Half>]
public readonly partial struct Coarse;

[ValueType<long>]
public readonly partial struct Modest
{
    private static string? Validate(long value) => value is >= -500 and <= 500 ? null : "It is too large.";
}

[ValueType<long>]
public readonly partial struct Lottery
{
    private static string? Validate(long value) => value == 4_815_162_342 ? null : "It has not won.";
}

[ValueType<string>]
public readonly partial struct Mailbox
{
    private static string? Validate(string value) => value.Contains('@') ? null : "It has no @.";
}

[ValueType<string>, LengthInRange(30, 200), Matches("[a-z]+(-[a-z]+)*")]
public readonly partial struct LongSlug;

[ValueType<string>, Matches(@"^\d{5}(?:-\d{4})?$")]
public readonly partial struct ZipCode;

[ValueType<string>, Matches("ox|cat|elephant")]
public readonly partial struct Animal;

[ValueType<string>, Matches(@"(?=.*\d)(?=.*[A-Z])(?!.*\s).{8,}")]
public readonly partial struct Password;

[ValueType<string>, Matches(@"(?<quote>['""])(\w)\w*\1\k<quote>")]
public readonly partial struct Echoing;

[ValueType<string>, Matches(@"\p{IsCyrillic}{2}[a-z-[aeiou]][]x][^\x00-\xff]\u00e9\.\t{")]
public readonly partial struct Escapes;

[ValueType<string>, Matches("(?x) [0-9]{2} (?#pair) (?-x: ) (?i:[A-F])+? # the rest\n")]
public readonly partial struct Spacious;

[ValueType<string>, Trim, LowerCase, NotBlank, LengthInRange(1, 3)]
public readonly partial struct Tidied;

[ValueType]
public readonly partial struct ShortStay
{
    public DateTime Start { get; }

    public DateTime End { get; }

    private string? Validate() => Start <= End && End - Start < TimeSpan.FromHours(1) ? null : "It is too long.";
}

[ValueType<int>, InRange(10, 20), NonZero]
public readonly partial struct FarFromZero;

[ValueType<double>, InRange(0, 1_000_000)]
public readonly partial struct Distance;

[ValueType<DateTime>]
public readonly partial struct Midnight
{
    private static string? Validate(DateTime value) => value.TimeOfDay == TimeSpan.Zero ? null : "It has a time.";
}

[ValueType<Guid>]
public readonly partial struct SortableId
{
    private static string? Validate(Guid value) => $"{value}"[14] == '7' ? null : "It is not of version 7.";
}

[ValueType<string>]
public readonly partial struct WebAddress
{
    private static string? Validate(string value) =>
        value.StartsWith("https://", StringComparison.Ordinal) ? null : "It is not secure.";
}

[ValueType<string>, Matches("(?=.{40,50}$)[a-z]+")]
public readonly partial struct Passphrase;

[ValueType<string>, Matches(".{10}[0-9]")]
public readonly partial struct Numbered;

[ValueType<string>, LengthInRange(3, 5)]
public readonly partial struct Brief;

[ValueType<string>, Matches("[0-9]{15,34}")]
public readonly partial struct Account
{
    private static string? Validate(string value) =>
        value.Aggregate(0, (rest, digit) => ((rest * 10) + digit - '0') % 97) == 1 ? null : "Its checksum is wrong.";
}

[ValueType<string>]
public readonly partial struct Capitalized
{
    private static string? Validate(string value) => char.IsUpper(value[0]) ? null : "It has no capital.";
}

[ValueType<char>]
public readonly partial struct Unfinished
{
    private static string? Validate(char value) => value == 'a' ? throw new NotSupportedException() : "It is unknown.";
}

[ValueType]
public readonly partial struct OrderLine
{
    [AtLeast(0)]
    public decimal Price { get; }

    [AtLeast(0)]
    public decimal Quantity { get; }

    private string? Validate() => Price * Quantity <= 1_000_000 ? null : "It costs too much.";
}

[ValueType]
public readonly partial struct Holiday
{
    public DateOnly Start { get; }

    public DateOnly End { get; }

    private string? Validate() => End.DayNumber - Start.DayNumber is >= 1 and <= 14 ? null : "It is no holiday.";
}

[ValueType]
public readonly partial struct Meeting
{
    public DateTimeOffset Start { get; }

    public DateTimeOffset End { get; }

    private string? Validate() => (End - Start).TotalMinutes is >= 5 and <= 120 ? null : "It is no meeting.";
}
