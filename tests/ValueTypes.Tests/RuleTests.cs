using System.Diagnostics;
using System.Reflection;

namespace ValueTypes.Tests;

public class RuleTests
{
    [Fact]
    public void Each_cause_has_its_own_code_and_message()
    {
        Refused<Month, int>(13, ValueErrorCode.AboveMaximum, "Month must be from 1 to 12, but was 13.");
        Refused<BoundedDouble, double>(
            0,
            ValueErrorCode.BelowMinimum,
            "BoundedDouble must be greater than 0 and less than 1, but was 0."
        );
        Refused<Fives, int>(0, ValueErrorCode.Zero, "Fives must not be zero, but was 0.");
        Refused<Fives, int>(7, ValueErrorCode.NotMultiple, "Fives must be a multiple of 5, but was 7.");
        Refused<Price, decimal>(
            20.255m,
            ValueErrorCode.TooManyDecimalPlaces,
            "Price must have at most 2 decimal places, but was 20.255."
        );
        Refused<Sides, int>(5, ValueErrorCode.NotOneOf, "Sides must be one of 4, 6, 20, but was 5.");
        Refused<AirportCode, string>(
            "A ",
            ValueErrorCode.TooShort,
            "AirportCode must be 3 to 4 characters long, but was \"A \"."
        );
        Refused<AirportCode, string>(
            "ABCDE",
            ValueErrorCode.TooLong,
            "AirportCode must be 3 to 4 characters long, but was \"ABCDE\"."
        );
        Refused<AirportCode, string>(
            "A-B",
            ValueErrorCode.PatternMismatch,
            "AirportCode must match [A-Z0-9]+, but was \"A-B\"."
        );
        Refused<Backtracker, string>(" ", ValueErrorCode.Blank, "Backtracker must not be blank, but was \" \".");
        Refused<Difficulty, string>(null, ValueErrorCode.Missing, "Difficulty is required, but was missing.");
        Refused<Even, int>(3, ValueErrorCode.Rejected, "Even cannot be 3: It is odd.");
        Refused<OrderId, Guid>(default, ValueErrorCode.Zero, $"OrderId must not be empty, but was {Guid.Empty}.");
        Refused<ThisCentury, DateOnly>(
            new(1999, 12, 31),
            ValueErrorCode.BelowMinimum,
            "ThisCentury must be from 2000-01-01 to 2099-12-31, but was 1999-12-31."
        );
        Refused<Grade, char>('G', ValueErrorCode.AboveMaximum, "Grade must be from \"A\" to \"F\", but was \"G\".");
    }

    [Fact]
    public void Trailing_zeros_are_not_decimal_places_and_are_kept() =>
        Assert.Equal("20.2500", new Price(20.2500m).ToString());

    [Fact]
    public void Moments_are_compared_as_instants()
    {
        Assert.True(Since2020.TryParse("2019-12-31T23:00:00-01:00", out _));
        Assert.False(Since2020.TryParse("2020-01-01T00:30:00+01:00", out _));
    }

    [Fact]
    public void A_pattern_covers_the_whole_string_and_cannot_hang()
    {
        Assert.True(Linear.IsValid("aab") && Linear.IsValid("c") && Backtracker.IsValid("aab"));
        Assert.All(["aabx", "xc", "c\n"], text => Assert.False(Linear.IsValid(text)));
        Assert.False(Linear.TryCreate(new string('a', 10_000), out _, out var error));
        Assert.Equal(ValueErrorCode.PatternMismatch, error.Code);
        Assert.False(Backtracker.TryCreate(new string('a', 100), out _, out error));
        Assert.Equal(ValueErrorCode.PatternTimeout, error.Code);
    }

    [Fact]
    public void IgnoreCase_governs_equality_order_hashing_and_spelling()
    {
        using var turkish = new CultureScope("tr-TR");
        var (lower, upper) = (new AirportCode(" ist "), new AirportCode("IST"));
        Assert.True(lower == upper && lower.GetHashCode() == upper.GetHashCode() && lower < new AirportCode("JFK"));
        Assert.Equal(("ist", "Hard"), (lower.Value, new Difficulty("hARD").Value));
        Assert.NotEqual(new AnyString("a"), new AnyString("A"));
    }

    [Fact]
    public void Normalize_runs_after_Trim_before_the_rules_and_never_on_its_own_result()
    {
        Assert.Equal("a@b", new Email(" A@B ").Value);
        Assert.Equal([6, 6, 20], [new Doubled(3).Value, Doubled.Parse("3").Value, Doubled.Clamp(11).Value]);
        Assert.False(Doubled.IsValid(11));
    }

    [Fact]
    public void Sensitive_values_appear_in_no_message_and_not_in_the_debugger()
    {
        Refused<Pin, string>("12345", ValueErrorCode.PatternMismatch, "Pin must match [0-9]{4}.");
        Refused<Email, string>(" Secret", ValueErrorCode.Rejected, "Email is not valid: *** has no @.");
        Assert.False(SecretAge.TryParse("secret", null, out _, out var error));
        Assert.DoesNotContain("secret", error.Message);
        Assert.Equal("(sensitive)", typeof(Pin).GetCustomAttribute<DebuggerDisplayAttribute>()!.Value);
        Assert.Equal(
            DebuggerBrowsableState.Never,
            typeof(Pin).GetProperty("Value")!.GetCustomAttribute<DebuggerBrowsableAttribute>()!.State
        );
    }

    [Fact]
    public void All_lists_exactly_the_legal_values()
    {
        Assert.Equal(Enumerable.Range(1, 12), Month.All.Select(month => month.Value));
        Assert.Equal(
            Enumerable.Range(-19, 39).Where(n => n != 0).Select(n => n * 5),
            Fives.All.Select(five => five.Value)
        );
        Assert.Equal([ulong.MaxValue - 2, ulong.MaxValue - 1], BoundedULong.All.Select(value => value.Value));
        Assert.Equal(["Easy", "Normal", "Hard"], Difficulty.All.Select(level => level.Value));
        Assert.Equal("ABCDEF", string.Concat(Grade.All));
        Assert.Equal([0, 2, 4], Even.All.Take(3).Select(even => even.Value));
    }

    [Fact]
    public void Generic_code_can_read_the_rules() =>
        Assert.Equal(
            (0, 360, true, ValuePolicy.Wrap),
            (
                Heading.Rules.Minimum!.Value,
                Heading.Rules.Maximum!.Value,
                Heading.Rules.Maximum.IsExclusive,
                Heading.Rules.Policy
            )
        );

    [Fact]
    public void ImplicitToPrimitive_converts_without_a_cast() => Assert.Equal(5, Math.Abs(AnyInt.Assume(-5)));

    private static void Refused<TSelf, T>(T? input, ValueErrorCode code, string message)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        Assert.False(TSelf.TryCreate(input, out var result, out var error));
        Assert.Equal((code, message, default), (error.Code, error.Message, result));
    }
}
