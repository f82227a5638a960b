using System.Text.Json;
using System.Text.Json.Serialization;

namespace ValueTypes.Tests;

public partial class CompositeTests
{
    private static readonly DateOnly May = new(2021, 5, 1);
    private static readonly DateOnly June = new(2021, 6, 1);
    private static readonly Booking Sample = new(new(May, June), new(7), 9.5m, " gb ", null, DayOfWeek.Monday);

    [Fact]
    public void It_is_made_of_valid_members_and_compared_by_them()
    {
        var (start, end) = new DateRange(May, June);

        Assert.Equal((May, June), (start, end));
        Assert.Equal("GB", Sample.Country);
        Assert.Single(new HashSet<DateRange> { new(May, June), new(May, June) });
        Assert.True(new DateRange(May, May) != new DateRange(May, June));
        Assert.NotEqual(default, new DateRange(DateOnly.MinValue, DateOnly.MinValue));
        Assert.Equal("DateRange { Start = 2021-05-01, End = 2021-06-01 }", Sample.Stay.ToString());
        Assert.Equal("(unset DateRange)", default(DateRange).ToString());
    }

    [Fact]
    public void Each_fault_names_its_cause()
    {
        var exception = Assert.Throws<InvalidValueException>(() => new DateRange(June, May));

        Assert.Equal("DateRange is not valid: It ends before it starts.", exception.Message);
        Assert.Equal("Booking.Stay is required, but was missing.", Fault(stay: default));
        Assert.Equal("Booking.Amount must be at least 0, but was -1.", Fault(Sample.Stay, amount: -1));
        Assert.Equal("Booking.Country is required, but was missing.", Fault(Sample.Stay, country: null!));
        Assert.Equal("Bring 1 to 4 guests.", Fault(Sample.Stay, guests: 5));
        Assert.StartsWith("Booking.Day must be one of Sunday", Fault(Sample.Stay, day: (DayOfWeek)99));

        static string Fault(
            DateRange stay,
            decimal amount = 1,
            string country = "GB",
            int? guests = null,
            DayOfWeek day = 0
        )
        {
            Assert.False(Booking.TryCreate(stay, new(7), amount, country, guests, day, out var result, out var error));
            Assert.False(result.IsInitialized);
            return error.Message;
        }
    }

    [Fact]
    public void Json_is_that_of_a_plain_record()
    {
        var twin = new PlainBooking(new(May, June), 7, 9.5m, "GB", null, DayOfWeek.Monday);
        JsonSerializerOptions[] settings =
        [
            JsonSerializerOptions.Default,
            new(JsonSerializerDefaults.Web)
            {
                WriteIndented = true,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            },
            new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString },
            new()
            {
                PropertyNamingPolicy = JsonNamingPolicy.KebabCaseUpper,
                Converters = { new JsonStringEnumConverter() },
            },
        ];

        foreach (var options in settings)
        {
            var json = JsonSerializer.Serialize(twin, options);
            Assert.Equal(json, JsonSerializer.Serialize(Sample, options));
            Assert.Equal(Sample, JsonSerializer.Deserialize<Booking>(json, options));
        }

        Assert.Equal(JsonSerializer.Serialize(twin), JsonSerializer.Serialize(Sample, Generated.Default.Booking));
        Assert.Equal(Sample, JsonSerializer.Deserialize(JsonSerializer.Serialize(twin), Generated.Default.Booking));
        Assert.Throws<InvalidOperationException>(() => JsonSerializer.Serialize(default(DateRange)));
    }

    [Theory]
    [InlineData("""{ "Start": "2021-06-01", "End": "2021-05-01" }""", "It ends before it starts.")]
    [InlineData("""{ "End": "2021-05-01", "Other": [1] }""", "DateRange.Start is required")]
    [InlineData("""{ "Start": "soon", "End": "2021-05-01" }""", "Start: ")]
    [InlineData("null", "DateRange is required")]
    [InlineData("[]", "must be an object")]
    public void Bad_json_is_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<DateRange>(json)).Message);

    [Fact]
    public void Json_with_an_offset_is_converted_for_a_member_in_utc()
    {
        const string json = """{ "At": "2021-05-01T02:00:00+02:00", "Until": "2021-05-01T03:00:00+02:00" }""";

        Assert.Equal(
            "Visit { At = 2021-05-01T00:00:00Z, Until = 2021-05-01T01:00:00+00:00 }",
            JsonSerializer.Deserialize<Visit>(json).ToString()
        );
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Visit>("""{ "At": "2021-05-01T02:00:00" }"""));
    }

#if NET10_0_OR_GREATER
    [Fact]
    public void A_repeated_member_is_refused_where_the_options_say_so()
    {
        const string json = """{ "Start": "2021-01-01", "Start": "2021-05-01", "End": "2021-06-01" }""";
        var strict = new JsonSerializerOptions { AllowDuplicateProperties = false };

        Assert.Equal(Sample.Stay, JsonSerializer.Deserialize<DateRange>(json));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<DateRange>(json, strict));
    }
#endif

    [Fact]
    public void A_barricade_gives_a_path_for_each_fault()
    {
        const string text = "stay.start,stay.end\n2021-05-01,2021-06-01\n2021-06-01,2021-05-01\nsoon,";
        var rows = Csv.Read<Request>(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text))).ToList();

        Assert.Equal(Sample.Stay, rows[0].Value.Stay);
        Assert.Equal(
            [("stay", "It ends before it starts.")],
            rows[1].Errors.Select(error => (error.Path, error.Message))
        );
        Assert.Equal(["stay.start", "stay.end"], rows[2].Errors.Select(error => error.Path));
        Assert.Equal(Sample, Barricade.ReadJson<Booking>(JsonSerializer.Serialize(Sample).Replace("GB", "gb")).Value);
    }

    [ValueType]
    internal readonly partial struct DateRange
    {
        public DateOnly Start { get; }

        public DateOnly End { get; }

        private string? Validate() => Start <= End ? null : "It ends before it starts.";
    }

    [ValueType]
    internal readonly partial record struct Booking
    {
        public DateRange Stay { get; }

        public Month Month { get; }

        [AtLeast(0), JsonPropertyName("total")]
        public decimal Amount { get; }

        [Trim, UpperCase, Matches("[A-Z]{2}")]
        public string Country { get; }

        [InRange(1, 4, Message = "Bring {min} to {max} guests.")]
        public int? Guests { get; }

        public DayOfWeek Day { get; }
    }

    [ValueType]
    private readonly partial struct Visit
    {
        [Utc]
        public DateTime At { get; }

        [Utc]
        public DateTimeOffset? Until { get; }
    }

    private sealed record PlainRange(DateOnly Start, DateOnly End);

    private sealed record PlainBooking(
        PlainRange Stay,
        int Month,
        [property: JsonPropertyName("total")] decimal Amount,
        string Country,
        int? Guests,
        DayOfWeek Day
    );

    [Barricade]
    private sealed partial record Request(DateRange Stay);

    [JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Booking))]
    internal sealed partial class Generated : JsonSerializerContext;
}
