using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.Integration.Tests.Web;

public class VocabularyOpenApiTests
{
    [Theory]
    [MemberData(nameof(OpenApiTests.Documents), MemberType = typeof(OpenApiTests))]
    public async Task A_value_with_several_members_is_an_object_of_them(string url)
    {
        await using var site = await CompositeEndpoints.StartAsync();
        var text = (await site.SendAsync($"GET {url}")).Body;
        var document = JsonNode.Parse(text)!;
        var schemas = document["components"]!["schemas"]!;
        var fare = schemas["Fare"]!["properties"]!;

        Assert.DoesNotContain("IsInitialized", text, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("readOnly", schemas["Fare"]!.ToJsonString());
        Assert.Equal(["country", "month", "netAmount", "suit"], Texts(schemas["Fare"]!["required"]).Order());
        Assert.Equal(
            (0, 12, 4),
            ((int)fare["netAmount"]!["minimum"]!, (int)fare["month"]!["maximum"]!, (int)fare["guests"]!["maximum"]!)
        );
        Assert.Equal(["0", "5", "6"], Texts(fare["suit"]!["enum"]));
        Assert.Equal("object", $"{schemas["DateRange"]!["type"]}");
        Assert.Equal("date", $"{schemas["Visit"]!["properties"]!["dates"]!["properties"]!["start"]!["format"]}");
        Assert.Contains("stay_dates", Texts(schemas["Getaway"]!["required"]));
        Assert.All(["minimal", "mvc"], style =>
            Assert.Equal(
                0,
                (int?)
                    document["paths"]![$"/{style}/Checked/fare-query"]!["get"]!["parameters"]![0]!["schema"]!["minimum"]
            )
        );
    }

    [Theory]
    [MemberData(nameof(OpenApiTests.Documents), MemberType = typeof(OpenApiTests))]
    public async Task Other_underlying_types_are_described_as_they_are_written(string url)
    {
        await using var site = await Site.StartAsync(
            services =>
            {
                services.AddEndpointsApiExplorer().AddSwaggerGen();
                services.ConfigureJson(options => options.Converters.Add(new JsonStringEnumConverter()));
#if NET10_0_OR_GREATER
                services.AddOpenApi();
#endif
            },
            app =>
            {
#if NET10_0_OR_GREATER
                app.MapOpenApi();
#endif
                app.MapSwagger();
                app.MapPost("/", (Assorted assorted) => 1);
                app.MapPost("/shirt", (VocabularyTwinTests.Shirt shirt) => 1);
            }
        );
        var schemas = JsonNode.Parse((await site.SendAsync($"GET {url}")).Body)!["components"]!["schemas"]!;
        var properties = schemas["Assorted"]!["properties"]!.AsObject();

        Assert.Equal(
            ["string", "boolean", "string", "integer", "string"],
            properties.Select(pair => $"{pair.Value!["type"]}")
        );
        Assert.Equal(["Clubs", "Hearts", "Spades"], Texts(properties["trump"]!["enum"]));
        Assert.Equal("uri", $"{properties["link"]!["format"]}");
        Assert.Equal(["S", "L"], Texts(schemas["Shirt"]!["properties"]!["size"]!["enum"]));
        Assert.Equal(3, (int?)schemas["Shirt"]!["properties"]!["name"]!["maxLength"]);
    }

    private static IEnumerable<string> Texts(JsonNode? list) => list!.AsArray().Select(item => $"{item}");

    public sealed record Assorted(Trump Trump, Consent Consent, Link Link, Wide Wide, Huge Huge);
}
