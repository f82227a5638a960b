using System.Globalization;
using System.Text;
using Microsoft.Extensions.Configuration;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

public class RecordTests
{
    private const string OneStop = "stops[0].code=JFK&stops[0].month=1";

    [Theory]
    [InlineData("Date=2021-04-30&TEMP MAX=12.5&temp-min=3&unknown=1&unknown=2", "")]
    [InlineData("", "date Missing, temp_max Missing, temp_min Missing")]
    [InlineData("date=03/04/2021&temp_max=-300&temp_min= ", "date Malformed, temp_max BelowMinimum, temp_min Missing")]
    [InlineData("date=2021-04-30&temp_max=1&TempMax=1&temp_min=1,5", "temp_max Duplicate, temp_min Malformed")]
    [InlineData("date=2021-04-30&temp_max=1&temp_min=2", "Rejected")]
    [InlineData("date=x&temp_max=1&temp_min=2", "date Malformed")]
    public void Every_fault_in_flat_fields_is_reported(string query, string faults) =>
        Assert.Equal(faults, Barricade.Read<Observation>(Query(query)).Faults());

    [Theory]
    [InlineData(
        "stops[0].code=JFK&stops[0].month=1&Stops:1:Code=X&stops[1][month]=13",
        "stops[1].code TooShort, stops[1].month AboveMaximum"
    )]
    [InlineData("stops.7.code=XXX&stops.7.month=1&seats=10", "stops[7] Rejected, seats AboveMaximum")]
    [InlineData("stops=JFK", "stops[0] Malformed")]
    [InlineData("stops[0].code=&stops[0].month=", "stops Missing")]
    [InlineData($"{OneStop}&home.code=&home.month=&months=", "")]
    [InlineData($"{OneStop}&home=x&home.code=JFK", "home Duplicate")]
    [InlineData($"{OneStop}&return.stops[0].code=JFK", "return.stops[0].month Missing")]
    [InlineData($"{OneStop}&sky=3&extras=4&paid=maybe", "sky NotOneOf, extras NotOneOf, paid Malformed")]
    [InlineData($"{OneStop}&sky=Sun,LightRain", "sky NotOneOf")]
    [InlineData($"{OneStop}&sky=-Sun", "sky NotOneOf")]
    [InlineData("stops[99999999999].code=JFK", "LimitExceeded")]
    public void Nested_faults_have_their_paths(string query, string faults) =>
        Assert.Equal(faults, Barricade.Read<Trip>(Query(query)).Faults());

    [Fact]
    public void Optional_members_keep_their_defaults_and_private_setters_are_out_of_reach()
    {
        var trip = Barricade
            .Read<Trip>(
                Query(
                    $"{OneStop}&seats=&isAdmin=true&isStaff=true&ref=x&months=&months[0]=1&months[1]=&months[2]=3&months[3]="
                )
            )
            .Value;
        Assert.Equal((false, "x", "1,,3"), (trip.IsStaff, trip.Reference, string.Join(',', trip.Months!)));
        Assert.Equal(
            (1, Extras.Meal, null, null, false),
            (trip.Seats, trip.Extras, trip.Bags, trip.Home, trip.IsAdmin)
        );
    }

    [Fact]
    public void Every_kind_of_member_is_read()
    {
        var trip = Barricade
            .Read<Trip>(Query($"{OneStop}&seats=2&sky=light_rain&extras=bags, meal&paid=on&months=3&months[]=4"))
            .Value;
        Assert.Equal(
            (2, Sky.LightRain, Extras.Bags | Extras.Meal, true),
            (trip.Seats, trip.Sky, trip.Extras, trip.Paid)
        );
        Assert.Equal([new(3), new(4)], trip.Months!);
    }

    [Fact]
    public void A_result_carries_corrections_and_converts_for_ValidationProblem()
    {
        var result = Barricade.Read<Trip>(Query("stops[0].code=JFK&stops[0].month=13&bags=99&pin=secret"));
        Assert.Equal(
            "bags: ClampedCount must be from 0 to 8, but was 99. It became 8.",
            Assert.Single(result.Corrections).ToString()
        );
        var problem = Microsoft.AspNetCore.Http.TypedResults.ValidationProblem(result.ToDictionary()).ProblemDetails;
        Assert.Equal(["Month must be from 1 to 12, but was 13."], problem.Errors["stops[0].month"]);
        Assert.Contains("stops[0].month", Assert.Throws<InvalidOperationException>(() => result.Value).Message);
        Assert.DoesNotContain("secret", result.ToString());
    }

    [Fact]
    public void A_provider_sets_the_culture() =>
        Assert.Equal(
            1.5,
            Barricade
                .Read<Observation>(
                    Query("date=30.04.2021&temp_max=1,5&temp_min=0"),
                    CultureInfo.GetCultureInfo("de-DE")
                )
                .Value.High.Value
        );

    [Fact]
    public void Configuration_is_read_from_all_its_sources()
    {
        var configuration = new ConfigurationBuilder()
            .AddJsonStream(Utf8("""{ "Trip": { "Stops": [{ "Code": "JFK", "Month": 1 }], "Seats": 2 } }"""))
            .AddCommandLine(["--trip:seats=3"])
            .Build();
        var trip = Barricade.Read<Trip>(configuration.GetSection("Trip").AsEnumerable(makePathsRelative: true)).Value;
        Assert.Equal((3, new Halt(new("JFK"), new(1))), (trip.Seats, trip.Stops.Single()));
    }

    [Theory]
    [InlineData("""{"stops":[], "sky":5, "seats":"2", "months":[1,null], "x":{"y":[1]}, /* note */ }""", "")]
    [InlineData(
        """{"stops":[null,{"code":123,"month":[1]},{}]}""",
        "stops[0] Missing, stops[1].code Malformed, stops[1].month Malformed, stops[2].code Missing, stops[2].month Missing"
    )]
    [InlineData("""{"stops":null,"home":5,"paid":1}""", "stops Missing, paid Malformed, home Malformed")]
    [InlineData("""{"stops":[],"STOPS":[],"seats":1e400}""", "stops Duplicate, seats AboveMaximum")]
    [InlineData("""{"stops":{}}""", "stops Malformed")]
    [InlineData("""{"stops":[],"pin":"\ud800"}""", "Malformed")]
    [InlineData("""{"stops":[]} x""", "Malformed")]
    [InlineData("[]", "Malformed")]
    [InlineData("null", "Missing")]
    [InlineData(" ", "Missing")]
    [InlineData("\uFEFF{\"stops\":[]}", "")]
    public void JSON_gives_results_never_exceptions(string json, string faults)
    {
        Assert.Equal(faults, Barricade.ReadJson<Trip>(json).Faults());
        Assert.Equal(faults, Barricade.ReadJson<Trip>(Encoding.UTF8.GetBytes(json)).Faults());
    }

    [Fact]
    public void Broken_JSON_says_where_and_does_not_quote_the_input() =>
        Assert.Equal(
            "Line 3: The JSON is not valid at line 3, position 8. Found text that is not in double quotes.",
            Barricade.ReadJson<Trip>("\n{\n\"pin\": secret}").ToString()
        );

    [Fact]
    public void Each_limit_is_named_and_adjustable()
    {
        var deep = string.Concat(Enumerable.Repeat("""{"stops":[],"return":""", 70)) + "null" + new string('}', 70);
        Assert.Contains("MaxDepth", Barricade.ReadJson<Trip>(deep).ToString());
        Assert.True(Barricade.ReadJson<Trip>(deep, new() { MaxDepth = 80 }).IsValid);
        Assert.Contains("MaxDepth", Barricade.ReadJson<Trip>("{\"x\":" + new string('[', 100_000)).ToString());
        Assert.Contains(
            "MaxDepth",
            Barricade.Read<Trip>(Query(string.Concat(Enumerable.Repeat("return.", 100_000)) + "seats=1")).ToString()
        );
        Assert.Contains(
            "MaxFieldLength",
            Barricade.Read<Amounts>(Query("name=abcd"), null, new() { MaxFieldLength = 3 }).ToString()
        );

        var errors = Barricade
            .ReadJson<Trip>($"{{\"stops\":[{string.Join(',', Enumerable.Repeat("{}", 5000))}]}}")
            .Errors;
        Assert.Equal((1001, ValueErrorCode.LimitExceeded), (errors.Count, errors[^1].Code));
    }
}
