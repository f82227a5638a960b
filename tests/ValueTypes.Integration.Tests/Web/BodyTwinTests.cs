using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;

namespace ValueTypes.Integration.Tests.Web;

public class BodyTwinTests
{
    private static readonly Dictionary<string, Action<JsonSerializerOptions>> Settings = new()
    {
        ["web"] = _ => { },
        ["strict numbers"] = json => json.NumberHandling = JsonNumberHandling.Strict,
        ["quoted numbers"] = json => json.NumberHandling |= JsonNumberHandling.WriteAsString,
        ["no unknown names"] = json => json.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        ["preserve"] = json => json.ReferenceHandler = ReferenceHandler.Preserve,
        ["ignore cycles"] = json => json.ReferenceHandler = ReferenceHandler.IgnoreCycles,
        ["populate"] = json => json.PreferredObjectCreationHandling = JsonObjectCreationHandling.Populate,
        ["converter"] = json => json.Converters.Add(new Cents()),
        ["no enum numbers"] = json => json.Converters.Add(new JsonStringEnumConverter(allowIntegerValues: false)),
        ["comments"] = json => (json.ReadCommentHandling, json.AllowTrailingCommas) = (JsonCommentHandling.Skip, true),
        ["no nulls"] = json => json.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        ["snake case"] = json => json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        ["modifier"] = json => json.TypeInfoResolver = json.TypeInfoResolver!.WithAddedModifier(RenameAndClose),
        ["new resolver"] = json => json.TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    private static readonly (string Model, string Json)[] Bodies =
    [
        ("Order", "{'total':1999,'month':7,'price':1999,'hidden':4,'tags':[2]}"),
        ("Order", "{'total':1999,'month':'7'}"),
        ("Order", "{'total':1999,'month':7,'tags':['2']}"),
        ("Order", "{'total':1999,'month':7,'remark':''}"),
        ("Order", "{'total':1999,'month':7,'stage':1}"),
        ("Order", "{'total':1999,/*why*/'month':7,}"),
#if NET9_0_OR_GREATER
        ("Order", "{'total':1999,'month':7,'stage':'under-way'}"),
#endif
        (
            "Order",
            "{'$id':'1','total':1,'month':7,'tags':{'$id':'2','$values':[5]},"
                + "'next':{'total':2,'month':1,'tags':{'$ref':'2'}}}"
        ),
        ("Login", "{'name':'','admin':true}"),
        ("Exact", "{'month':7,'count':1,'quoted':'8'}"),
        ("Exact", "{'month':'7','count':1}"),
        ("Exact", "{'month':7,'count':'1'}"),
        ("Exact", "{'month':7,'count':1,'other':1}"),
        ("Sale", "{'price':200,'weight':300,'day':'2024-02-29','at':'2030-01-02T03:04:05.123456789Z'}"),
    ];

    public static TheoryData<string> SettingNames => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(SettingNames))]
    public async Task A_barricade_body_follows_the_options_as_a_plain_class_does_and_is_still_checked(string setting)
    {
        await using var site = await TwinEndpoints.StartAsync(
            ["Order", "Exact", "Sale", "Login", "Trip", "Holder"],
            mvc => mvc.Services.ConfigureJson(Settings[setting])
        );
        foreach (var (model, json) in Bodies)
        {
            foreach (var request in (string[])[$"minimal {json}", $"body {json}", $"echo [{json}]"])
            {
                var twin = await site.SendAsync($"POST /Plain/{model}/{request}");
                var answer = await site.SendAsync($"POST /Checked/{model}/{request}");
                Assert.True(twin.Outcome == answer.Outcome, $"{request}\n{twin}\n{answer}");
                Assert.DoesNotContain("Exception", twin.Outcome);
            }
        }

        foreach (var style in (string[])["minimal", "body"])
        {
            Assert.Contains("Start=1", (await Post($"Trip/{style} {{'CheckIn':1,'end':2}}")).Outcome);
            Assert.Equal("<check_in> <end>", (await Post($"Trip/{style} {{'check_in':13,'end':14}}")).Faults);
            Assert.Equal("<>", (await Post($"Trip/{style} {{'check_in':2,'end':1}}")).Faults);
            Assert.Equal("<trip>", (await Post($"Holder/{style} {{'trip':{{'check_in':2,'end':1}}}}")).Faults);
            Assert.Contains(
                "Day=Friday",
                (await Post($"Holder/{style} {{'trip':{{'CheckIn':1,'end':1,'day':'friday'}}}}")).Outcome
            );
            Assert.Equal(
                "<trip.check_in> <trip.end>",
                (await Post($"Holder/{style} {{'trip':{{'check_in':13,'end':14}}}}")).Faults
            );
        }

        Task<Answer> Post(string request) => site.SendAsync($"POST /Checked/{request}");
    }

    [Fact]
    public async Task The_checks_run_under_Newtonsoft_Json()
    {
        await using var site = await TwinEndpoints.StartAsync(["Trip", "Holder"], mvc =>
            mvc.AddNewtonsoftJson(options => options.SerializerSettings.UseValueTypes())
        );
        Assert.Contains("Start=1", (await Post("Trip/body {'start':1,'end':2,'seatCount':1}")).Outcome);
        Assert.Equal("<>", (await Post("Trip/body {'start':2,'end':1,'seatCount':1}")).Faults);
        Assert.Equal("<end> <seatCount>", (await Post("Trip/body {'start':2,'seatCount':10}")).Faults);
        Assert.Equal("<trip>", (await Post("Holder/body {'trip':{'start':2,'end':1,'seatCount':1}}")).Faults);

        Task<Answer> Post(string request) => site.SendAsync($"POST /Checked/{request}");
    }

    private static void RenameAndClose(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties.Where(property => property.Name == "n"))
        {
            property.Name = "remark";
        }

        foreach (var property in contract.Properties.Where(property => property.Name == "admin"))
        {
            property.Set = null;
        }
    }
}
