using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;

namespace ValueTypes.Integration.Tests.Web;

public partial class CompositeTwinTests
{
    private const string Good = "{'start':'2021-05-01','end':'2021-06-01'}";
    private const string Backward = "{'start':'2021-06-01','end':'2021-05-01'}";
    private const string GoodStay = "stay.start=2021-05-01&stay.end=2021-06-01";

    public static TheoryData<string> Styles => ["minimal", "mvc"];

    [Theory]
    [MemberData(nameof(Styles))]
    public async Task Valid_input_binds_as_it_does_to_a_plain_record(string style)
    {
        await using var site = await CompositeEndpoints.StartAsync();
        string[] requests =
        [
            $"POST */body {Good}",
            "POST */fare {'netAmount':'1.50','month':7,'country':'GB','suit':5}",
            $"POST */model {{'stay':{Good},'breaks':[{Good}]}}",
            "GET */query?start=2021-05-01&end=2021-06-01",
            "GET */fare-query?netAmount=1.50&month=7&country=GB&suit=Hearts",
            "POST */form start=2021-05-01&end=2021-06-01",
            $"POST */model-form {GoodStay}",
            $"POST */model-form {GoodStay}&breaks[0].start=2021-05-02&breaks[0].end=2021-05-03",
        ];
        await Assert.AllAsync(requests, async request =>
        {
            var twin = await site.SendAsync(request.Replace("*", $"/{style}/Plain"));
            Assert.StartsWith("OK", twin.Outcome);
            Assert.Equal(twin, await site.SendAsync(request.Replace("*", $"/{style}/Checked")));
        });
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public async Task Each_fault_has_its_path(string style)
    {
        await using var site = await CompositeEndpoints.StartAsync();
        (string Request, string Faults)[] cases =
        [
            ($"POST */body {Backward}", "<>"),
            ("POST */body {}", "<end> <start>"),
            ("POST */fare {'netAmount':-1,'month':7,'country':'x','suit':9}", "<country> <netamount> <suit>"),
            ("POST */model {}", "<stay>"),
            ("POST */model {'stay':null}", "<stay>"),
            ("POST */model {'stay':{'start':'soon'}}", "<stay.start>"),
            ($"POST */model {{'stay':{Good},'breaks':[{Backward}]}}", "<breaks[0]>"),
            ("GET */query?start=2021-06-01&end=2021-05-01", "<>"),
            ("GET */query", "<end> <start>"),
            ("GET */query?start=soon&end=2021-05-01", "<start>"),
            ("GET */fare-query?netAmount=-1&month=13&country=GB&suit=9", "<month> <netamount> <suit>"),
            ("POST */form start=2021-06-01&end=2021-05-01", "<>"),
            ("POST */model-form x=1", "<stay>"),
            ("POST */model-form stay.start=soon", "<stay.end> <stay.start>"),
            ("POST */model-form stay.start=2021-06-01&stay.end=2021-05-01", "<stay>"),
            ($"POST */model-form {GoodStay}&breaks[0].start=2021-05-02", "<breaks[0].end>"),
            ("POST */barricade {'month':13}", "<month> <stay_dates>"),
            ("POST */barricade {'stay_dates':{'start':'soon'},'month':1}", "<stay_dates.end> <stay_dates.start>"),
            ($"POST */barricade {{'stay_dates':{Good},'month':0,'extra':{Backward}}}", "<extra> <month>"),
            ("POST */barricade-form month=13", "<month> <stay_dates>"),
            ("POST */barricade-form month=1&stay_dates.start=soon", "<stay_dates.end> <stay_dates.start>"),
            ($"POST */visit {{'dates':{Backward},'booked':'2021-04-30T12:00:00Z'}}", "<dates>"),
        ];
        await Assert.AllAsync(cases, async test =>
        {
            var answer = await site.SendAsync(test.Request.Replace("*", $"/{style}/Checked"));
            Assert.True(test.Faults.Equals(answer.Faults, StringComparison.OrdinalIgnoreCase), $"{answer}");
        });
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public async Task A_barricade_holds_one_and_members_are_tidied(string style)
    {
        await using var site = await CompositeEndpoints.StartAsync();
        var getaway = $"OK {{'stay_dates':{Good},'month':5,'extra':null}}";
        const string fields = "stay_dates.start=2021-05-01&stay_dates.end=2021-06-01&month=5";

        Assert.Equal(getaway, await Send($"POST */barricade {{'StayDates':{Good},'month':5}}"));
        Assert.Equal(getaway, await Send($"POST */barricade-form {fields}"));
        Assert.Equal(getaway, await Send($"POST */barricade-form {fields}&extra.start=&extra.end="));
        Assert.Contains("'GB'", await Send("GET */fare-query?netAmount=1&month=7&country=gb&suit=5"));
        Assert.Contains(
            "T12:00:00Z",
            await Send($"POST */visit {{'dates':{Good},'booked':'2021-04-30T14:00:00+02:00'}}")
        );

        async Task<string> Send(string request) =>
            (await site.SendAsync(request.Replace("*", $"/{style}/Checked"))).Faults.Replace('"', '\'');
    }

    [Fact]
    public async Task An_optional_one_may_be_absent_and_a_handlers_bug_is_not_the_clients()
    {
        await using var site = await CompositeEndpoints.StartAsync();

        Assert.Equal("OK ", (await site.SendAsync("GET /mvc/Checked/optional?other=1")).Faults);
        Assert.Equal("<End>", (await site.SendAsync("GET /mvc/Checked/optional?start=2021-05-01")).Faults);
        Assert.StartsWith(
            "InternalServerError",
            (await site.SendAsync("GET /minimal/buggy?start=2021-05-01&end=2021-06-01")).Faults
        );
    }

    [Fact]
    public async Task A_form_keeps_an_initializer_and_what_cannot_be_bound_is_explained()
    {
        await using var site = await Site.StartAsync(
            _ => { },
            app =>
            {
                app.MapPost("/", ([FromForm] Season season) => $"{season.Open.Start.Day} {season.Closed?.Start.Day}")
                    .DisableAntiforgery();
                app.MapPost("/barricade", ([FromForm] Getaway getaway) => getaway).DisableAntiforgery();
                app.MapPost("/fare", ([FromForm] Fare fare) => $"{fare.Country} {fare.Guests}").DisableAntiforgery();
                app.MapPost("/group", ([AsParameters] Visit visit) => visit);
            }
        );
        var withExtra = $"{GoodStay.Replace("stay", "stay_dates")}&{GoodStay.Replace("stay", "extra")}";

        Assert.Equal("OK 9 ", (await site.SendAsync("POST / x=1")).Faults);
        Assert.Contains(
            "use a controller",
            (await site.SendAsync("POST / closed.start=2021-05-01&closed.end=2021-06-01")).Body
        );
        Assert.Contains("use a controller", (await site.SendAsync($"POST /barricade month=1&{withExtra}")).Body);
        Assert.Equal(
            Environment.Version.Major >= 10 ? "OK GB " : "<Guests>",
            (await site.SendAsync("POST /fare netAmount=1&month=7&country=gb&suit=5&guests=")).Faults
        );
        Assert.Contains("[FromForm]", (await site.SendAsync($"POST /group {Good}")).Body);
    }

    [Fact]
    public async Task Members_reach_the_constructor_as_they_were_checked()
    {
        await using var site = await Site.StartAsync(
            _ => { },
            app =>
            {
                var api = app.MapGroup("").DisableAntiforgery();
                api.MapGet("/{places}", ([AsParameters] Slot slot) => $"{slot.At:O} {slot.Places} {slot.Suit}");
                api.MapPost("/", ([FromForm] Slot slot) => $"{slot.At:O} {slot.Places} {slot.Suit}");
                api.MapPost("/plain", ([FromForm] Tour<DateTime> tour) => $"{tour.Stay.Kind}");
                api.MapPost("/visit", ([FromForm] Visit visit) => visit);
            }
        );
        const string fields = "at=2021-04-30T14:00:00%2B02:00&suit=hearts";
        const string expected = "OK 2021-04-30T12:00:00.0000000+00:00 2 Hearts";
        var visit = await site.SendAsync(
            $"POST /visit {GoodStay.Replace("stay", "dates")}&booked=2021-04-30T12:00:00Z"
        );

        Assert.Equal(expected, (await site.SendAsync($"GET /2.0?{fields}")).Faults);
        Assert.Equal(expected, (await site.SendAsync($"POST / {fields}&places=2")).Faults);
        Assert.Equal("<places>", (await site.SendAsync($"GET /0?{fields}")).Faults);
        Assert.Equal("Local", (await site.SendAsync("POST /plain stay=2021-04-30T12:00:00Z")).Body);
        Assert.Contains("Make it a DateTimeOffset", visit.Body);
    }

    [Fact]
    public async Task Newtonsofts_formatter_gives_the_same_guarantees()
    {
        await using var site = await CompositeEndpoints.StartAsync(mvc =>
            mvc.AddNewtonsoftJson(options => options.SerializerSettings.UseValueTypes())
        );
        var request = $"POST /mvc/*/model {{'stay':{Good}}}";

        Assert.Equal(
            await site.SendAsync(request.Replace("*", "Plain")),
            await site.SendAsync(request.Replace("*", "Checked"))
        );
        Assert.Equal("<Stay>", (await site.SendAsync("POST /mvc/Checked/model {}")).Faults);
        Assert.Contains(
            "It ends before",
            (await site.SendAsync($"POST /mvc/Checked/model {{'stay':{Backward}}}")).Body
        );
    }

    [Fact]
    public async Task A_generated_context_and_its_naming_policy_apply()
    {
        await using var site = await Site.StartAsync(
            services =>
                services.ConfigureJson(options =>
                {
                    options.TypeInfoResolver = TicketContext.Default;
                    options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
                }),
            app => app.MapPost("/", (Ticket ticket) => ticket)
        );
        const string json = "{'fare':{'net_amount':1.50,'month':7,'country':'GB','guests':null,'suit':5}}";

        Assert.Equal(json.Replace('\'', '"'), (await site.SendAsync($"POST / {json}")).Body);
    }

    [ValueType]
    public readonly partial struct Slot
    {
        [Utc]
        public DateTimeOffset At { get; }

        [AtLeast(1)]
        public int Places { get; }

        public Suit Suit { get; }
    }

    public sealed class Season
    {
        public DateRange Open { get; set; } = new(new(2021, 5, 9), new(2021, 6, 1));

        public DateRange? Closed { get; set; }
    }

    [Barricade]
    public sealed partial record Ticket(Fare Fare);

    [JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Ticket))]
    private sealed partial class TicketContext : JsonSerializerContext;
}
