using System.Text.Json.Nodes;

namespace ValueTypes.Integration.Tests.Web;

public class OpenApiTests(WebApp app) : IClassFixture<WebApp>
{
    private const string Month = """{"type":"integer","format":"int32","minimum":1,"maximum":12}""";

    public static TheoryData<string> Documents => ["/openapi/v1.json", "/swagger/v1/swagger.json"];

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

    private static void Has(string expected, JsonNode? schema) =>
        Assert.True(
            JsonNode.Parse(expected)!.AsObject().All(pair => JsonNode.DeepEquals(pair.Value, schema?[pair.Key])),
            $"Expected {expected} in {schema?.ToJsonString()}"
        );

    private async Task<JsonNode> Load(string url) => JsonNode.Parse(await app["Production"].GetStringAsync(url))!;
}
