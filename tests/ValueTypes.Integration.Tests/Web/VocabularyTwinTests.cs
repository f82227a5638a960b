using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;

namespace ValueTypes.Integration.Tests.Web;

public partial class VocabularyTwinTests
{
    private const string Offset = "2021-04-30T14:00:00%2B02:00";

    public static TheoryData<string> Styles => ["minimal", "mvc"];

    [Theory]
    [InlineData("minimal", false)]
    [InlineData("minimal", true)]
    [InlineData("mvc", false)]
    [InlineData("mvc", true)]
    public async Task Other_underlying_types_bind_as_their_twins(string style, bool namesEnums)
    {
        await using var site = await StartAsync(namesEnums);
        string[] requests =
        [
            "GET */query?suit=Hearts&agreed=true&link=https://a.org/a%2520b&big=12345678901234567890123",
            "GET */query?suit=5&agreed=False&link=/a&big=1",
            "POST */body {'suit':5,'agreed':true}",
            "POST */body {'suit':'hearts','agreed':'yes'}",
            "POST */body {'suit':'Hearts','agreed':false,'spare':''}",
            "POST */form suit=hearts&agreed=on",
            "POST */form suit=5&agreed=true&agreed=false",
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
    public async Task Bad_ones_and_broken_contracts_are_named(string style)
    {
        await using var site = await StartAsync();
        (string Request, string Faults)[] cases =
        [
            ("GET */Checked/query?suit=99&agreed=maybe&link=/a&big=-1", "<agreed> <big> <suit>"),
            ("POST */Checked/body {'suit':99,'agreed':'maybe'}", "<agreed> <suit>"),
            ("POST */Checked/form suit=99", "<agreed> <suit>"),
            ("POST */order {'name':' ','size':'XXL'}", "<name> <size>"),
            ("POST */order-form name=Annabel&size=XXL", "<name> <size>"),
            ("GET */order?name=Annabel&size=XXL", "<name> <size>"),
            ("GET */times?stamp=2021-04-30T12:00:00&instant=2021-04-30T12:00:00Z&nation=g1", "<nation> <stamp>"),
        ];
        await Assert.AllAsync(cases, async test =>
            Assert.Equal(test.Faults, (await site.SendAsync(test.Request.Replace("*", $"/{style}"))).Faults)
        );
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public async Task Offsets_and_case_are_converted(string style)
    {
        await using var site = await StartAsync();
        var answer = await site.SendAsync($"GET /{style}/times?stamp={Offset}&instant={Offset}&nation=gb");

        Assert.Equal("2021-04-30T12:00:00Z 2021-04-30T12:00:00+00:00 GB", answer.Body);
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public async Task A_message_is_looked_up_in_the_requests_language(string style)
    {
        await using var site = await StartAsync();

        Assert.Contains("1 bis 8, nicht 9.", (await site.SendAsync($"GET /{style}/seats/9", "de-DE")).Body);
        Assert.Contains("Book 1 to 8 seats, not 9.", (await site.SendAsync($"GET /{style}/seats/9", "fr-FR")).Body);
    }

    private static Task<Site> StartAsync(bool namesEnums = false) =>
        Site.StartAsync(
            services =>
            {
                services.AddLocalization().AddScoped<IStringLocalizer, German>();
                services.AddControllers().PartManager.FeatureProviders.Add(new Controllers());
                if (namesEnums)
                {
                    services.ConfigureJson(options => options.Converters.Add(new JsonStringEnumConverter()));
                }
            },
            app =>
            {
                app.MapControllers();
                var api = app.MapGroup("/minimal").DisableAntiforgery();
                api.MapGet("/Plain/query", (Suit suit, bool agreed, Uri link, BigInteger big) =>
                    $"{suit} {agreed} {link.OriginalString} {big}"
                );
                api.MapGet("/Checked/query", (Trump suit, Consent agreed, Link link, Huge big) =>
                    $"{suit} {agreed} {link} {big}"
                );
                api.MapPost("/Plain/body", (PlainHand hand) => hand);
                api.MapPost("/Checked/body", (Hand hand) => hand);
                api.MapPost("/Plain/form", ([FromForm] PlainHand hand) => hand);
                api.MapPost("/Checked/form", ([FromForm] Hand hand) => hand);
                api.MapPost("/order", (Shirt shirt) => shirt);
                api.MapPost("/order-form", ([FromForm] Shirt shirt) => shirt);
                api.MapGet("/order", ([AsParameters] Shirt shirt) => shirt);
                api.MapGet("/times", (UtcStamp stamp, UtcInstant instant, Nation nation) =>
                    $"{stamp} {instant} {nation}"
                );
                api.MapGet("/seats/{seats}", (SeatCount seats) => seats);
            }
        );

    [Barricade]
    public sealed partial record PlainHand(Suit Suit, bool Agreed)
    {
        public Suit? Spare { get; init; }
    }

    [Barricade]
    public sealed partial record Hand(Trump Suit, Consent Agreed)
    {
        public Trump? Spare { get; init; }
    }

    [Barricade]
    public sealed partial record Shirt([NotBlank, LengthInRange(1, 3)] string Name, [OneOf("S", "L")] string Size);

    [ApiController, Route("mvc")]
    public sealed class Actions : ControllerBase
    {
        [HttpGet("Plain/query")]
        public ActionResult<string> Query(Suit suit, bool agreed, Uri link, BigInteger big) =>
            Ok($"{suit} {agreed} {link.OriginalString} {big}");

        [HttpGet("Checked/query")]
        public ActionResult<string> Query(Trump suit, Consent agreed, Link link, Huge big) =>
            Ok($"{suit} {agreed} {link} {big}");

        [HttpPost("Plain/body")]
        public ActionResult<PlainHand> Body(PlainHand hand) => Ok(hand);

        [HttpPost("Checked/body")]
        public ActionResult<Hand> Body(Hand hand) => Ok(hand);

        [HttpPost("Plain/form")]
        public ActionResult<PlainHand> Form([FromForm] PlainHand hand) => Ok(hand);

        [HttpPost("Checked/form")]
        public ActionResult<Hand> Form([FromForm] Hand hand) => Ok(hand);

        [HttpPost("order")]
        public ActionResult<Shirt> Order(Shirt shirt) => Ok(shirt);

        [HttpPost("order-form")]
        public ActionResult<Shirt> OrderForm([FromForm] Shirt shirt) => Ok(shirt);

        [HttpGet("order")]
        public ActionResult<Shirt> OrderQuery([FromQuery] Shirt shirt) => Ok(shirt);

        [HttpGet("times")]
        public ActionResult<string> Times(UtcStamp stamp, UtcInstant instant, Nation nation) =>
            Ok($"{stamp} {instant} {nation}");

        [HttpGet("seats/{seats}")]
        public ActionResult<SeatCount> Seats(SeatCount seats) => Ok(seats);
    }

    private sealed class Controllers : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(typeof(Actions).GetTypeInfo());
        }
    }

    private sealed class German : IStringLocalizer
    {
        public LocalizedString this[string name] =>
            CultureInfo.CurrentUICulture.Name == "de-DE" && name == "Book {min} to {max} seats, not {value}."
                ? new(name, "{min} bis {max}, nicht {value}.")
                : new(name, name, resourceNotFound: true);

        public LocalizedString this[string name, params object[] arguments] => throw new NotSupportedException();

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => [];
    }
}
