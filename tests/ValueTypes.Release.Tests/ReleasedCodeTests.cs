using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using Released;

namespace ValueTypes.Release.Tests;

/// <summary>Runs the code that release 0.1.0 generated on today's run-time library.</summary>
public class ReleasedCodeTests
{
    [Fact]
    public void A_type_without_a_policy_refuses_at_every_way_in()
    {
        const string message = "Month must be from 1 to 12, but was 13.";
        var thirteen = Hidden(13);

        Assert.Equal(message, Assert.Throws<InvalidValueException>(() => new Month(thirteen)).Error.Message);
        Assert.Equal(message, Assert.Throws<ValueFormatException>(() => Month.Parse(Hidden("13"))).Error.Message);
        Assert.Throws<InvalidValueException>(() => Month.MaxValue + Hidden(1));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Month>("13"));
        Assert.False(Month.TryCreate(thirteen, out _, out var error));
        Assert.Equal(ValueErrorCode.AboveMaximum, error.Code);
        Assert.False(Month.TryCreateAll([1, 2, thirteen], new Month[3], out var firstInvalid));
        Assert.Equal(2, firstInvalid);
    }

    [Fact]
    public void Range_members_work()
    {
        Assert.Equal(Enumerable.Range(1, 12), Month.All.Select(month => month.Value));
        Assert.Equal(12, Month.Clamp(40).Value);
        Assert.Equal(1, Month.Wrap(13).Value);
        Assert.Equal(7, Month.Trusted(7).Value);
        Assert.Equal(12, Month.Rules.Maximum?.Value);
    }

    [Fact]
    public void Each_policy_mends_its_input()
    {
        Assert.Equal(8, new Lives(Hidden(99)).Value);
        Assert.Equal(1, new Opacity(Hidden(float.PositiveInfinity)).Value);
        Assert.Equal(350, new Heading(-10).Value);
        Assert.Equal(50, new Volume(Hidden<byte>(15)).Value);
        Assert.Equal("Normal", new Difficulty(Hidden("Brutal")).Value);
        Assert.Equal(TimeSpan.FromHours(2), new Duration(Hidden(TimeSpan.FromDays(1))).Value);
    }

    [Fact]
    public void Arithmetic_follows_the_policy()
    {
        Assert.Equal(8, (new Lives(8) + int.MaxValue).Value);
        Assert.Equal(10, (new Heading(350) + 20).Value);
        Assert.Equal(6, (new Month(12) / 2).Value);
        Assert.Throws<InvalidValueException>(() => new Volume(100) * Hidden<byte>(2));
    }

    [Fact]
    public void Text_rules_and_hooks_run_in_order()
    {
        Assert.Equal("a@b.c", new Email(" A@B.C ").Value);
        Assert.Equal("***", $"{new Email("a@b.c")}");
        Assert.Equal("Hard", new Difficulty("hARD").Value);
        Assert.Equal(ValueErrorCode.Rejected, Refusal("abc"));
        Assert.Equal(ValueErrorCode.PatternMismatch, Refusal("a@1"));
        Assert.Equal(ValueErrorCode.TooShort, Refusal("a@"));

        static ValueErrorCode Refusal(string text) =>
            Assert.Throws<InvalidValueException>(() => new Email(text)).Error.Code;
    }

    [Fact]
    public void Values_are_read_from_text_and_written_back()
    {
        AssertRoundTrips<Month, int>("7");
        AssertRoundTrips<Serial, long>("-9223372036854775808");
        AssertRoundTrips<Heading, double>("359.5");
        AssertRoundTrips<Price, decimal>("19.90");
        AssertRoundTrips<OrderId, Guid>("11111111-2222-3333-4444-555555555555");
        AssertRoundTrips<BookingDate, DateOnly>("2024-02-29");
        AssertRoundTrips<Duration, TimeSpan>("01:30:00");
        AssertRoundTrips<Moment, DateTimeOffset>("2030-01-02T03:04:05+02:00");
        Assert.Equal(7, Month.Parse("7"u8).Value);
        Assert.Equal("19,90", new Price(19.90m).ToString(CultureInfo.GetCultureInfo("de-DE")));
    }

    [Fact]
    public void Zero_bits_are_unset_or_the_default()
    {
        Assert.False(Zeroed<Month>().IsInitialized);
        Assert.False(Zeroed<Serial>().IsInitialized);
        Assert.Throws<InvalidOperationException>(() => Zeroed<Price>().Value);
        Assert.True(Zeroed<BookingDate>() < BookingDate.MinValue);
        Assert.Equal(TimeSpan.FromMinutes(90), Zeroed<Duration>().Value);
    }

    [Fact]
    public void A_barricade_reads_a_valid_record()
    {
        var trip = Barricade.ReadJson<Trip>("""{ "from": "2024-02-29", "stops": [{ "month": 7, "lives": 99 }] }""");

        Assert.Equal([new Stop(new(7), new(8))], trip.Value.Stops);
        Assert.Equal((1, DayOfWeek.Monday), (trip.Value.Seats, trip.Value.Day));
        Assert.Equal("stops[0].lives", Assert.Single(trip.Corrections).Path);
    }

    [Fact]
    public void A_barricade_lists_every_fault()
    {
        var trip = Barricade.ReadJson<Trip>("""{ "stops": [{ "month": 13, "lives": 1 }], "seats": 10, "day": 9 }""");

        Assert.Equal(["from", "stops[0].month", "seats", "day"], trip.Errors.Select(error => error.Path));
    }

    [Fact]
    public void A_barricade_runs_its_hook()
    {
        var stops = string.Join(',', Enumerable.Repeat("""{ "month": 1, "lives": 1 }""", 3));
        var trip = Barricade.ReadJson<Trip>($$"""{ "from": "2024-02-29", "stops": [{{stops}}] }""");

        Assert.Equal("It has too many stops.", Assert.Single(trip.Errors).Message);
    }

    private static void AssertRoundTrips<TSelf, T>(string text)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var value = TSelf.Parse(text, null);
        Assert.Equal(text, value.ToString());
        Assert.Equal(value, JsonSerializer.Deserialize<TSelf>(JsonSerializer.Serialize(value)));
        Assert.Equal(value, TypeDescriptor.GetConverter(typeof(TSelf)).ConvertFromInvariantString(text));
    }

    /// <summary>Keeps the analyzers from seeing a value that a test means to be invalid.</summary>
    private static T Hidden<T>(T value) => new[] { value }.Single();

    private static T Zeroed<T>()
        where T : struct => default;
}
