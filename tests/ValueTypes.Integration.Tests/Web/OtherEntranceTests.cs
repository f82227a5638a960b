using System.Net.WebSockets;
using System.Runtime.Serialization;
using System.Text;
using System.Text.Json.Serialization.Metadata;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ValueTypes.Integration.Tests.Web;

public sealed class OtherEntrances : IAsyncLifetime
{
    public Site Site { get; private set; } = null!;

    public async Task InitializeAsync() => Site = await Site.StartAsync(services => services.AddSignalR(), Map);

    public async Task DisposeAsync() => await Site.DisposeAsync();

    private static void Map(WebApplication app)
    {
        app.MapHub<TripHub>("/hub");
        app.MapGet("/group", ([AsParameters] Period period) => Dump.Of(period));
        app.MapGroup("/in/{start}")
            .AddEndpointFilter(async (context, next) => $"filtered {await next(context)}")
            .MapGet("/nested", ([AsParameters] Period period) => Dump.Of(period));
        app.MapPost("/form", ([FromForm] Holiday holiday) => Dump.Of(holiday)).DisableAntiforgery();
        app.MapPost("/renamed", ([FromForm] Renamed form) => Dump.Of(form)).DisableAntiforgery();
        app.MapPost("/released", (Released.Trip trip) => Dump.Of(trip.Seats));
        app.MapGet("/Checked/{at}", (VDateTime at, VDateTime[] more) => Dump.Of(at) + Dump.Of(more));
        app.MapGet("/Plain/{at}", (DateTime at, DateTime[] more) => Dump.Of(at) + Dump.Of(more));
    }
}

[Barricade]
public sealed partial record Period([InputName("from")] Month Start, Month End, [InRange(1, 9)] int Seats = 1)
{
    private string? Validate() => Start <= End ? null : "It ends before it starts.";
}

[Barricade]
public sealed partial class Renamed
{
    [DataMember(Name = "m")]
    public Month? Month { get; set; }
}

public sealed class Holiday
{
    public Period? Period { get; set; }
}

public sealed class TripHub : Hub
{
    public string One(Period period) => Dump.Of(period) + Context.Items.Count;

    public string Many(List<Holiday> holidays) => Dump.Of(holidays) + Context.Items.Count;

    public Task<int> Channel(ChannelReader<Period> periods) => Stream(periods.ReadAllAsync());

    public async Task<int> Stream(IAsyncEnumerable<Period> periods)
    {
        var count = 0;
        await foreach (var _ in periods.WithCancellation(Context.ConnectionAborted))
        {
            count++;
        }

        return count;
    }
}

/// <summary>The ways in where the framework constructs a barricade by itself.</summary>
public class OtherEntranceTests(OtherEntrances fixture) : IClassFixture<OtherEntrances>
{
    private const string Backwards = "It ends before it starts.";
    private const string BackwardsItem =
        "'arguments':[],'streamIds':['s']}|{'type':2,'invocationId':'s','item':{'start':2,'end':1}}|"
        + "{'type':3,'invocationId':'s'}";

    [Theory]
    [InlineData("GET /group?start=1&end=2", "OK {Start=1 End=2 Seats=1}")]
    [InlineData("GET /group?from=1&end=2", "OK {Start=1 End=2 Seats=1}")]
    [InlineData("GET /group?start=2&end=1", "<>")]
    [InlineData("GET /group?start=1&end=2&seats=10", "<seats>")]
    [InlineData("GET /group?start=13", "<End> <Start>")]
    [InlineData("GET /in/1/nested?end=2", "OK filtered {Start=1 End=2 Seats=1}")]
    [InlineData("GET /in/2/nested?end=1", "<>")]
    [InlineData("POST /form period.start=1&period.end=2&period.seats=1", "OK {Period={Start=1 End=2 Seats=1}}")]
    [InlineData("POST /form period.start=2&period.end=1&period.seats=1", "<period>")]
    [InlineData("POST /renamed m=7", "OK {Month=7}")]
    [InlineData("POST /released {'from':'2030-01-01','stops':[{'month':1,'lives':1}],'seats':2}", "OK 2")]
    [InlineData(
        "POST /released {'from':'2030-01-01',"
            + "'stops':[{'month':1,'lives':1},{'month':1,'lives':1},{'month':1,'lives':1}]}",
        "<>"
    )]
    public async Task A_minimal_API_runs_the_checks(string request, string expected) =>
        Assert.Equal(expected, (await fixture.Site.SendAsync(request)).Faults);

    [Fact]
    public async Task A_time_with_an_offset_is_UTC_as_the_primitive_is()
    {
        const string path = "2030-01-02T03:04:05-02:00?more=2030-01-02T03:04:05%2B02:00&more=2030-01-02T03:04:05";
        var twin = await fixture.Site.SendAsync($"GET /Plain/{path}");
        Assert.StartsWith("2030-01-02T05:04:05.0000000Z", twin.Body);
        Assert.Equal(twin, await fixture.Site.SendAsync($"GET /Checked/{path}"));
    }

    [Fact]
    public async Task A_resolver_that_is_replaced_after_the_application_is_built_does_not_skip_the_checks()
    {
        await using var site = await Site.StartAsync(
            _ => { },
            app =>
            {
                var json = app.Services.GetRequiredService<IOptions<Microsoft.AspNetCore.Http.Json.JsonOptions>>();
                json.Value.SerializerOptions.TypeInfoResolver = new DefaultJsonTypeInfoResolver();
                app.MapPost("/", (Period period) => Dump.Of(period));
            }
        );
        Assert.Contains(Backwards, (await site.SendAsync("POST / {'start':2,'end':1}")).Body);
    }

    [Theory]
    [InlineData("'target':'One','arguments':[{'start':1,'end':2}]}", "{Start=1 End=2 Seats=1}")]
    [InlineData("'target':'One','arguments':[{'start':2,'end':1}]}", Backwards)]
    [InlineData("'target':'One','arguments':[{'start':2,'seats':10}]}", "end: Month is required")]
    [InlineData("'target':'Many','arguments':[[{'period':{'start':2,'end':1}}]]}", $"[0].period: {Backwards}")]
    [InlineData($"'target':'Stream',{BackwardsItem}", Backwards)]
    [InlineData($"'target':'Channel',{BackwardsItem}", Backwards)]
    public async Task A_hub_runs_the_checks(string call, string expected)
    {
        using var socket = new ClientWebSocket();
        await socket.ConnectAsync(new($"ws://{fixture.Site.Address.Authority}/hub"), default);
        var messages = $"{{'protocol':'json','version':1}}|{{'type':1,'invocationId':'1',{call}|";
        var bytes = Encoding.UTF8.GetBytes(messages.Replace('\'', '"').Replace('|', '\u001e'));
        await socket.SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, default);

        var received = "";
        var buffer = new byte[4096];
        while (!received.Contains("\"type\":3") && socket.State == WebSocketState.Open)
        {
            received += Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, default)).Count);
        }

        Assert.Contains(expected, received);
    }
}
