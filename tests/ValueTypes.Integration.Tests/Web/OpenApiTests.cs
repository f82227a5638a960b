using System.Text.Json.Nodes;
#if NET10_0_OR_GREATER
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
#endif

namespace ValueTypes.Integration.Tests.Web;

public class OpenApiTests(WebApp app) : IClassFixture<WebApp>
{
    private const string Month = """{"type":"integer","format":"int32","minimum":1,"maximum":12}""";

#if NET10_0_OR_GREATER
    public static TheoryData<string> Documents => ["/openapi/v1.json", "/swagger/v1/swagger.json"];
#else
    public static TheoryData<string> Documents => ["/swagger/v1/swagger.json"];
#endif

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task Parameters_show_the_primitive_and_its_rules(string url)
    {
        var paths = (await Load(url))["paths"]!;
        foreach (var style in (string[])["minimal", "api"])
        {
            Assert.All(["route/{month}", "query", "header", "model"], path =>
                Has(Month, Parameter($"/{style}/{path}", "get", 0))
            );
            Has(
                """{"type":"number","minimum":0,"x-unit":"K","description":"Unit: K."}""",
                Parameter($"/{style}/query", "get", 1)
            );
            Has(Month, Parameter($"/{style}/list", "get", 0)["items"]);
            Assert.True((bool?)paths[$"/{style}/query"]!["get"]!["parameters"]![0]!["required"]);
            Has(
                Month,
                paths[$"/{style}/field"]!["post"]!["requestBody"]!["content"]!.AsObject().First().Value!["schema"]![
                    "properties"
                ]!["month"]
            );
        }

        Assert.Equal("check_in", (string?)paths["/api/search"]!["get"]!["parameters"]![0]!["name"]);
        Has("""{"minimum":0.01,"maximum":1000000,"multipleOf":0.01}""", Parameter("/minimal/everything", "post", 0));
        Has("""{"type":"integer","enum":[4,6,20]}""", Parameter("/minimal/everything", "post", 1));
        Has(
            url.Contains("swagger") ? """{"maximum":360,"exclusiveMaximum":true}""" : """{"exclusiveMaximum":360}""",
            Parameter("/minimal/everything", "post", 2)
        );
        Has(
            """{"type":"string","format":"password","pattern":"^(?:[0-9]{4})$"}""",
            Parameter("/minimal/everything", "post", 3)
        );

        JsonNode Parameter(string path, string verb, int index) =>
            paths[path]![verb]!["parameters"]![index]!["schema"]!;
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task Properties_lists_and_nullables_keep_their_bounds(string url)
    {
        var schemas = (await Load(url))["components"]!["schemas"]!;
        var (plan, everything) = (schemas["Plan"]!["properties"]!, schemas["Everything"]!["properties"]!);
        Has(Month, plan["start"]);
        Has(
            url.Contains("swagger")
                ? """{"type":"integer","nullable":true,"maximum":12}"""
                : """{"type":["null","integer"],"maximum":12}""",
            plan["end"]
        );
        Has(Month, plan["breaks"]!["items"]);
        Assert.Contains("null", plan["breaks"]!.ToJsonString());
        Has("""{"maximum":31}""", plan["days"]!["additionalProperties"]);
        Has("""{"default":0}""", plan["count"]);
        Has("""{"multipleOf":5}""", everything["d"]);
        Has("""{"type":"string","minLength":4,"maxLength":40}""", everything["l"]);
        Has(
            """{"type":"string","format":"date","description":"It must be from 2000-01-01 to 2099-12-31."}""",
            everything["q"]
        );
        Has(Month, schemas["Stay"]!["properties"]!["check_in"]);
        Has("""{"required":["check_in","end"]}""", schemas["Stay"]);
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public async Task Subclassed_collections_keep_their_shape_and_patterns_are_portable(string url)
    {
        var schemas = (await Load(url))["components"]!["schemas"]!;
        Has(Month, Member("list")["items"]);
        Has(Month, Member("map")["additionalProperties"]);
        Has("""{"type":"object","items":null}""", Member("map"));
        Has("""{"pattern":null,"description":"It must match (?i)\\w+."}""", Member("word"));
        Assert.Equal(@"^(?:^[A-Z\-]{2}#[^\n]$)$", (string?)Member("anchored")["pattern"]);

        JsonNode Member(string name)
        {
            var schema = schemas["Shapes"]!["properties"]![name]!;
            return (string?)schema["$ref"] is { } target ? schemas[target.Split('/')[^1]]! : schema;
        }
    }

#if NET10_0_OR_GREATER
    [Fact]
    public async Task Numbers_that_are_written_as_strings_are_described_as_the_primitive_is()
    {
        await using var site = await Site.StartAsync(
            services =>
                services.AddOpenApi().ConfigureJson(json => json.NumberHandling = JsonNumberHandling.WriteAsString),
            site =>
            {
                site.MapOpenApi();
                site.MapPost("/", (Pairs pairs) => pairs);
            }
        );
        var document = JsonNode.Parse((await site.SendAsync("GET /openapi/v1.json")).Body)!;
        var members = document["components"]!["schemas"]!["Pairs"]!["properties"]!;
        Assert.Equal(Form(members["whole"]), Form(members["month"]));
        Assert.Equal(Form(members["exact"]), Form(members["price"]));
        Assert.Equal(Form(members["wholes"]!["items"]), Form(members["months"]!["items"]));

        static string Form(JsonNode? schema) => $"{schema!["type"]!.ToJsonString()} {schema["pattern"]}";
    }

    public sealed record Pairs(int Whole, Month Month, decimal Exact, Price Price, int[] Wholes, Month[] Months);
#endif

    private static void Has(string expected, JsonNode? schema) =>
        Assert.True(
            JsonNode.Parse(expected)!.AsObject().All(pair => JsonNode.DeepEquals(pair.Value, schema?[pair.Key])),
            $"Expected {expected} in {schema?.ToJsonString()}"
        );

    private async Task<JsonNode> Load(string url) => JsonNode.Parse(await app["Production"].GetStringAsync(url))!;
}
