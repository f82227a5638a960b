using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>
/// The same endpoints as a minimal API and as controllers, on Kestrel, in production and in development.
/// </summary>
public sealed class WebApp : IAsyncLifetime
{
    private readonly Dictionary<string, (WebApplication App, HttpClient Client)> _running = [];

    public HttpClient this[string environment] => _running[environment].Client;

    public async Task InitializeAsync()
    {
        foreach (var environment in (string[])["Production", "Development"])
        {
            var builder = WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = environment });
            builder.WebHost.UseUrls("http://127.0.0.1:0");
            builder.Logging.ClearProviders();
            builder.Services.AddValueTypes().AddEndpointsApiExplorer().AddSwaggerGen();
#if NET10_0_OR_GREATER
            builder.Services.AddOpenApi();
#endif
            builder.Services.AddControllers().AddApplicationPart(typeof(WebApp).Assembly);
            var app = builder.Build();
            app.UseExceptionHandler(handler => handler.Run(context => context.Response.WriteAsync("crashed")));
#if NET10_0_OR_GREATER
            app.MapOpenApi();
#endif
            app.MapSwagger();
            app.MapControllers();
            Map(app.MapGroup("/minimal").DisableAntiforgery());
            await app.StartAsync();
            _running[environment] = (app, new() { BaseAddress = new(app.Urls.Single()) });
        }
    }

    public async Task DisposeAsync()
    {
        foreach (var (app, client) in _running.Values)
        {
            client.Dispose();
            await app.DisposeAsync();
        }
    }

    /// <summary>Generic code hides the mistake from the analyzers, so that it reaches a request.</summary>
    private static T Unset<T>()
        where T : struct => Activator.CreateInstance<T>();

    private static void Map(Microsoft.AspNetCore.Routing.RouteGroupBuilder api)
    {
        api.MapGet("/route/{month}", (Month month) => $"{month}");
        api.MapGet("/query", (Month month, [FromQuery(Name = "k")] Temperature_K? kelvins) => $"{month} {kelvins}");
        api.MapGet("/list", ([FromQuery] Month[] months) => string.Join(' ', months));
        api.MapGet("/header", ([FromHeader(Name = "X-Month")] Month month) => $"{month}");
        api.MapGet("/model", ([AsParameters] Filter filter) => $"{filter.Month} {filter.Day}");
        api.MapPost("/field", ([FromForm] Month month) => $"{month}");
        api.MapPost("/form", ([FromForm] Booking form) => $"{form.Month.Value} {form.Count} {form.Day}");
        api.MapPost("/body", (Plan plan) => plan);
        api.MapPost("/settable", (Booking booking) => booking);
        api.MapPost("/eager", (Eager eager) => $"{eager.Twice}");
        api.MapPost("/buggy", (Eager eager) => Unset<Month>().Value);
        api.MapPost("/insisted", (Insisted insisted) => insisted);
        api.MapPost("/months", ([FromForm] List<Month> months) => string.Join(' ', months));
        api.MapPost("/shapes", (Shapes shapes) => 1);
        api.MapPost("/barricade", (Stay stay) => stay);
        api.MapPost("/barricade-form", ([FromForm] Stay stay) => stay);
        api.MapPost("/choices", ([FromForm] Choices choices) => $"{choices.Paid} {string.Join(' ', choices.Months)}");
        api.MapGet("/payment", Payment () => new Card(new(7)));
        api.MapPost("/everything", (Everything everything, Price price, Sides? sides, Heading heading, Pin pin) => 1);
        api.MapGet("/own/{month}", (Month month) =>
            month.Value == 1 ? Results.BadRequest() : throw new InvalidOperationException()
        );
    }
}

public sealed record Filter(Month Month, Day? Day);

public sealed record Plan(
    Month Start,
    Month? End,
    List<Month>? Breaks,
    Dictionary<string, Day>? Days,
    ClampedCount Count,
    Plan? Next
);

public sealed class Booking
{
    public required Month Month { get; set; }

    public ClampedCount Count { get; set; }

    public Day Day { get; set; } = new(15);

    [JsonIgnore]
    public Month? Until { get; set; }

    [JsonIgnore]
    public List<Booking>? Extras { get; set; }

#pragma warning disable VT1009 // The server sets it after binding.
    [JsonIgnore, IgnoreDataMember]
    public OrderId Id { get; set; }
#pragma warning restore VT1009
}

public sealed class Eager(Month month)
{
    public Month Month { get; } = month;

    [JsonIgnore]
    public int Twice { get; } = month.Value * 2;
}

public sealed class Insisted
{
    [JsonRequired]
    public Month Month { get; set; } = new(1);
}

public sealed class MonthList : List<Month>;

public sealed class ByName<T> : Dictionary<string, T>;

public sealed record Shapes(MonthList List, ByName<Month> Map, Word Word, Anchored Anchored);

[ValueType<string>, Matches(@"(?i)\w+")]
public readonly partial struct Word;

[ValueType<string>, Matches(@"\A[A-Z\-]{2}\#.\z")]
public readonly partial struct Anchored;

[Barricade]
public sealed partial record Stay([InputName("check_in")] Month Start, Month End, Level? Level)
{
    public Day? Day { get; init; }

    private string? Validate() => Start <= End ? null : "It ends before it starts.";
}

[Barricade]
public sealed partial record Choices(bool Paid, List<Month> Months);

[JsonDerivedType(typeof(Card), "card")]
public abstract record Payment;

[Barricade]
public sealed partial record Card(Month Expiry) : Payment;

public abstract class Endpoints : ControllerBase
{
    [HttpPost("choices")]
    public IActionResult Choose([FromForm] Choices choices) => Ok($"{choices.Paid} {string.Join(' ', choices.Months)}");

    [HttpGet("payment")]
    public ActionResult<Payment> Pay() =>
        new ObjectResult(new Card(new(Request.Query.Count == 0 ? 7 : 1))) { DeclaredType = typeof(Payment) };

    [HttpGet("search")]
    public IActionResult Search([FromQuery] Stay stay) => Ok(stay);

    [HttpGet("route/{month}")]
    public IActionResult Route(Month month) => Ok($"{month.Value}");

    [HttpGet("query")]
    public IActionResult Query(Month month, [FromQuery(Name = "k")] Temperature_K? kelvins) =>
        Ok($"{month.Value} {kelvins}");

    [HttpGet("list")]
    public IActionResult List([FromQuery] Month[] months) => Ok(string.Join(' ', months));

    [HttpGet("header")]
    public IActionResult Header([FromHeader(Name = "X-Month")] Month month) => Ok($"{month.Value}");

    [HttpGet("model")]
    public IActionResult Model([FromQuery] Filter filter) => Ok($"{filter.Month.Value} {filter.Day}");

    [HttpPost("field")]
    public IActionResult Field([FromForm] Month month) => Ok($"{month.Value}");

    [HttpPost("form")]
    public IActionResult Form([FromForm] Booking form) => Ok($"{form.Month.Value} {form.Count} {form.Day}");

    [HttpPost("body")]
    public IActionResult Body([FromBody] Plan plan) => Ok(plan);

    [HttpPost("settable")]
    public IActionResult Settable([FromBody] Booking booking) => Ok(booking);

    [HttpPost("eager")]
    public IActionResult Construct([FromBody] Eager eager) => Ok($"{eager.Twice}");

    [HttpPost("insisted")]
    public IActionResult Insist([FromBody] Insisted insisted) => Ok(insisted);

    [HttpGet("unnamed-header")]
    public IActionResult UnnamedHeader([FromHeader] Month month) => Ok($"{month.Value}");

    [HttpPost("months")]
    public IActionResult Months([FromForm] List<Month> months) => Ok(string.Join(' ', months));

    [HttpPost("barricade")]
    public IActionResult Barricaded([FromBody] Stay stay) => Ok(stay);

    [HttpPost("barricade-form")]
    public IActionResult BarricadedForm([FromForm] Stay stay) => Ok(stay);
}

[ApiController, Route("api")]
public sealed class ApiController : Endpoints;

[Route("plain")]
public sealed class PlainController : Endpoints;
