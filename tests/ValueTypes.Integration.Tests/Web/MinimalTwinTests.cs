using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing;

namespace ValueTypes.Integration.Tests.Web;

public partial class MinimalTwinTests
{
    private static readonly string[] Requests =
    [
        "GET /*/route/7",
        "GET /*/query?value=7&renamed=8&many=1&many=2",
        "GET /*/query?value=7&optional=3&renamed=8",
        "GET /*/query?value=7&optional=&renamed=8",
        "GET /*/query?value=7&value=8&renamed=8",
        "GET /*/header",
        "GET /*/group/5?id=9&q=3",
        "POST /*/field value=7",
        "POST /*/list x=&[0]=1&[1]=2",
        "POST /*/list values=1&values=2",
        "POST /*/list values[0]=1",
        "POST /*/map x=&[a]=1&[b]=2",
        "POST /*/model one=7&many=1&many=2&byName[a]=3",
        "POST /*/model one=7&many[0]=1&maybe=2",
        "POST /*/body [7]",
    ];

    [Fact]
    public async Task Every_source_binds_a_value_as_its_primitive()
    {
        await using var site = await Site.StartAsync(
            _ => { },
            app =>
            {
                Map<Month>(app.MapGroup("/Checked").DisableAntiforgery());
                Map<int>(app.MapGroup("/Plain").DisableAntiforgery());
            }
        );
        foreach (var request in Requests)
        {
            var twin = await site.SendAsync(request.Replace("*", "Plain"), "de-DE");
            var answer = await site.SendAsync(request.Replace("*", "Checked"), "de-DE");
            Assert.DoesNotMatch("NotFound|Exception", twin.Outcome);
            Assert.True(twin.Outcome == answer.Outcome, $"{request}\n{twin}\n{answer}");
        }
    }

    [Theory]
    [InlineData("{'CheckIn':1,'count':2}", "OK {Start=1 Count=2 Note='none'}")]
    [InlineData("{'check_in':1,'count':2,'note':'x'}", "OK {Start=1 Count=2 Note='x'}")]
    [InlineData("{'check_in':13}", "<check_in> <count>")]
    [InlineData("{'check_in':1,'count':0}", "<>")]
    public async Task A_barricade_is_read_through_a_generated_context(string json, string expected)
    {
        await using var site = await Site.StartAsync(
            services => services.ConfigureJson(options => options.TypeInfoResolver = Context.Default),
            app => app.MapPost("/", (Generated body) => Dump.Of(body))
        );
        Assert.Equal(expected, (await site.SendAsync($"POST / {json}")).Faults);
    }

    [Fact]
    public async Task A_generated_context_does_not_open_what_the_barricade_leaves_out()
    {
        await using var site = await Site.StartAsync(
            services => services.ConfigureJson(options => options.TypeInfoResolver = Context.Default),
            app => app.MapPost("/", (Account body) => Dump.Of(body))
        );
        Assert.Equal("{Count=1 IsAdmin=False}", (await site.SendAsync("POST / {'count':1,'isAdmin':true}")).Body);
    }

    private static void Map<T>(RouteGroupBuilder api)
        where T : struct
    {
        Get("/route/{value}", (T value) => Dump.Of(value));
        Get("/query", (T value, T? optional, [FromQuery(Name = "renamed")] T other, T[] many) => Dump.Of(
                new
                {
                    value,
                    optional,
                    other,
                    many,
                }
            ));
        Get("/header", ([FromHeader(Name = "X-Month")] T[] values) => Dump.Of(values));
        Get("/group/{id}", ([AsParameters] Group<T> group) => Dump.Of(group));
        Post("/field", ([FromForm] T value) => Dump.Of(value));
        Post("/list", ([FromForm] List<T> values) => Dump.Of(values));
        Post("/map", ([FromForm] Dictionary<string, T> values) => Dump.Of(values));
        Post("/model", ([FromForm] Form<T> form) => Dump.Of(form));
        Post("/body", ([FromBody] T[] values) => Dump.Of(values));

        // The framework's route analyzer fails on a handler that has a type parameter in it.
        void Get(string pattern, Delegate handler) => api.MapGet(pattern, handler);

        void Post(string pattern, Delegate handler) => api.MapPost(pattern, handler);
    }

    public sealed record Group<T>(
        [FromRoute] T Id,
        [FromHeader(Name = "X-Month")] T Month,
        [FromQuery(Name = "q")] T Term
    );

    public sealed class Form<T>
        where T : struct
    {
        public T One { get; set; }
        public T? Maybe { get; set; }
        public List<T>? Many { get; set; }
        public Dictionary<string, T>? ByName { get; set; }
    }

    [Barricade]
    public sealed partial record Generated([InputName("check_in")] Month Start, int Count)
    {
        public string Note { get; init; } = "none";

        private string? Validate() => Count > 0 ? null : "It is empty.";
    }

    [Barricade]
    public sealed partial record Account(int Count)
    {
        [BindNever]
        public bool IsAdmin { get; init; }
    }

    [JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Generated)), JsonSerializable(typeof(Account))]
    private sealed partial class Context : JsonSerializerContext;
}
