using System.ComponentModel;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using NJsonSchema;
using NJsonSchema.Generation.TypeMappers;
using NSwag.Generation.AspNetCore;

namespace ValueTypes.Integration.Tests.Web;

public class NSwagTests
{
    private static readonly string[] RuleKeywords = ["minimum", "maximum", "multipleOf", "not", "required"];

    [Theory]
    [InlineData(SchemaType.OpenApi3)]
    [InlineData(SchemaType.Swagger2)]
    public async Task A_document_is_that_of_the_twin_with_the_rules_added(SchemaType version)
    {
        var ours = await Document(Map<Month, Price, OrderId>, document => document.SchemaSettings.SchemaType = version);
        var twin = await Document(Map<int, decimal, Guid>, document => document.SchemaSettings.SchemaType = version);

        Assert.Equal(10, ours.ToJsonString().Split("\"maximum\":12").Length - 1);
        Assert.Equal(WithoutRules(twin).ToString(), WithoutRules(ours).ToString());
    }

    [Fact]
    public async Task Every_rule_is_shown()
    {
        var document = await Document(app => app.MapPost("/", (Assorted body) => 1));
        var schema = document["components"]!["schemas"]!["Assorted"]!;
        var properties = schema["properties"]!;

        Has("""{"maximum":360,"exclusiveMaximum":true}""", properties["heading"]);
        Has("""{"default":0}""", properties["count"]);
        Has("""{"enum":[4,6,20,null],"nullable":true}""", properties["sides"]);
        Has("""{"format":"password","pattern":"^(?:[0-9]{4})$"}""", properties["pin"]);
        Has("""{"x-unit":"K","description":"At noon. Unit: K."}""", properties["warmth"]);
        Has("""{"type":"string","enum":["Clubs","Hearts","Spades"]}""", properties["trump"]);
        Has("""{"type":"string"}""", properties["huge"]);
        Has("""{"type":"integer","minimum":1}""", properties["key"]);
        Assert.Equal(
            (1e-40, 1e300),
            ((double)properties["vast"]!["minimum"]!, (double)properties["vast"]!["maximum"]!)
        );
        Has("""{"required":["heading","pin","warmth","trump","huge","key","vast"]}""", schema);
    }

    [Fact]
    public async Task Barricades_and_values_with_several_members_show_their_members()
    {
        var document = await Document(app =>
        {
            app.MapPost("/fare", (Fare fare) => 1);
            app.MapPost("/stay", (Stay stay) => 1);
            app.MapGet("/query", ([AsParameters] Fare fare) => 1);
        });
        var schemas = document["components"]!["schemas"]!;

        Assert.DoesNotContain("IsInitialized", document.ToJsonString(), StringComparison.OrdinalIgnoreCase);
        Has("""{"required":["netAmount","month","country","suit"]}""", schemas["Fare"]);
        Has("""{"minimum":1,"maximum":4,"nullable":true}""", schemas["Fare"]!["properties"]!["guests"]);
        Has("""{"required":["check_in","end"]}""", schemas["Stay"]);
        Has("""{"minimum":0}""", document["paths"]!["/query"]!["get"]!["parameters"]![0]!["schema"]);
    }

    [Fact]
    public async Task Swagger_2_requires_only_members_that_exist()
    {
        var document = await Document(
            app => app.MapPost("/fare", (Fare fare) => 1),
            settings => settings.SchemaSettings.SchemaType = SchemaType.Swagger2
        );

        Assert.DoesNotContain("IsInitialized", document.ToJsonString(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task The_applications_own_mapping_stands()
    {
        var mapper = new PrimitiveTypeMapper(typeof(Month), schema => schema.Type = JsonObjectType.String);

        var document = await Document(Map<Month, Price, OrderId>, settings =>
            settings.SchemaSettings.TypeMappers.Add(mapper)
        );

        Assert.DoesNotContain("\"maximum\":12", document.ToJsonString());
    }

    private static void Map<TWhole, TExact, TId>(WebApplication app)
        where TWhole : struct
    {
        // ASP.NET Core's analyzer crashes on a handler with type parameters, unless it is in a variable.
        Delegate route = (TWhole value, [FromQuery] TWhole? optional, [FromHeader] TWhole header) => value;
        Delegate list = ([FromQuery] TWhole[] values, TId id) => 1;
        Delegate form = ([FromForm] TWhole value) => 1;
        Delegate body = (Holder<TWhole, TExact> body) => 1;
        app.MapGet("/route/{value}", route);
        app.MapGet("/list", list);
        app.MapPost("/form", form);
        app.MapPost("/body", body);
    }

    private static async Task<JsonNode> Document(
        Action<WebApplication> map,
        Action<AspNetCoreOpenApiDocumentGeneratorSettings>? configure = null
    )
    {
        await using var site = await Site.StartAsync(
            services =>
                services
                    .AddControllers()
                    .Services.AddEndpointsApiExplorer()
                    .ConfigureJson(json => json.Converters.Add(new JsonStringEnumConverter()))
                    .AddOpenApiDocument(settings =>
                    {
                        settings.SchemaSettings.SchemaNameGenerator = new PlainNames();
                        configure?.Invoke(settings);
                    }),
            app =>
            {
                app.UseOpenApi(settings => settings.PostProcess = (document, _) => document.Host = "");
                map(app);
            }
        );
        var document = JsonNode.Parse((await site.SendAsync("GET /swagger/v1/swagger.json")).Body)!;
        document.AsObject().Remove("servers");
        return document;
    }

    private static JsonNode WithoutRules(JsonNode node) =>
        node switch
        {
            JsonObject schema => new JsonObject(
                schema
                    .Where(pair => pair.Value is not null && !RuleKeywords.Contains(pair.Key))
                    .Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)WithoutRules(pair.Value!)))
            ),
            JsonArray items => new JsonArray([.. items.Select(item => WithoutRules(item!))]),
            _ => node.DeepClone(),
        };

    private static void Has(string expected, JsonNode? schema)
    {
        foreach (var (keyword, value) in JsonNode.Parse(expected)!.AsObject())
        {
            // NSwag writes 12 as 12.0.
            Assert.Equal(value!.ToJsonString(), schema![keyword]?.ToJsonString().Replace(".0", ""));
        }
    }

    public sealed record Holder<TWhole, TExact>(
        TWhole Whole,
        TWhole? Optional,
        List<TWhole?> List,
        Dictionary<string, TWhole> Map,
        TExact Exact
    )
        where TWhole : struct;

    public sealed record Assorted(
        Heading Heading,
        ClampedCount Count,
        Sides? Sides,
        Pin Pin,
        [property: Description("At noon.")] Temperature_K Warmth,
        Trump Trump,
        Huge Huge,
        KeyOf<Assorted> Key,
        Vast Vast
    );

    private sealed class PlainNames : NJsonSchema.Generation.ISchemaNameGenerator
    {
        public string Generate(Type type) => type.Name.Split('`')[0];
    }
}

[ValueType<int>, AtLeast(1)]
public readonly partial struct KeyOf<TOwner>;

[ValueType<double>, InRange(1e-40, 1e300)]
public readonly partial struct Vast;
