using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using ValueTypes.Libraries.Tests.Twins;

namespace ValueTypes.Libraries.Tests;

public partial class JsonSchemaTests
{
    private const string MonthSchema = """{"type":"integer","minimum":1,"maximum":12}""";

    private static readonly JsonSerializerOptions Named = new(JsonSerializerOptions.Default)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter() },
    };

    [Theory]
    [MemberData(nameof(Sample.Names), MemberType = typeof(Sample))]
    public void A_schema_has_all_that_its_twin_has(string name)
    {
        var info = ValueTypeInfo.Find(Sample.Named(name).GetType())!;
        foreach (var options in (JsonSerializerOptions[])[JsonSerializerOptions.Default, JsonSerializerOptions.Web])
        {
            var twin = options
                .GetJsonSchemaAsNode(info.UnderlyingType, new() { TreatNullObliviousAsNonNullable = true })
                .AsObject();
            twin.Remove("$comment");
            var ours = Export(info.Type, options);

            Assert.All(twin, keyword => Same(keyword.Value!.ToJsonString(), ours[keyword.Key]));
            Same(ours.ToJsonString(), info.GetJsonSchema(options));
        }
    }

    [Theory]
    [InlineData(typeof(Month), MonthSchema)]
    [InlineData(typeof(Month?), """{"type":["integer","null"],"minimum":1,"maximum":12}""")]
    [InlineData(typeof(Price), """{"type":"number","minimum":0.01,"maximum":1000000,"multipleOf":0.01}""")]
    [InlineData(typeof(Sides?), """{"type":["integer","null"],"enum":[4,6,20,null]}""")]
    [InlineData(typeof(VShort), """{"type":"integer","not":{"enum":[0]}}""")]
    [InlineData(typeof(VDecimal), """{"type":"number","exclusiveMinimum":0}""")]
    [InlineData(typeof(Pin), """{"type":"string","pattern":"^(?:[0-9]{4})$"}""")]
    [InlineData(typeof(Trump), """{"type":"integer","enum":[0,5,6]}""")]
    [InlineData(typeof(Month[]), $$"""{"type":"array","items":{{MonthSchema}} }""")]
    [InlineData(typeof(List<Month[]>), $$"""{"type":"array","items":{"type":"array","items":{{MonthSchema}} } }""")]
    [InlineData(typeof(Dictionary<Day, Month>), $$"""{"type":"object","additionalProperties":{{MonthSchema}} }""")]
    public void The_rules_are_keywords(Type type, string expected) => Same(expected, Export(type));

    [Fact]
    public void A_value_with_several_members_is_an_object_of_them()
    {
        var fare = Export(typeof(Fare), Named);

        Same("""["net_amount","month","country","suit"]""", fare["required"]);
        Same(MonthSchema, fare["properties"]!["month"]);
        Same("""{"type":["integer","null"],"minimum":1,"maximum":4}""", fare["properties"]!["guests"]);
        Same("""{"type":"string","enum":["Clubs","Hearts","Spades"]}""", fare["properties"]!["suit"]);
        Same("""["object","null"]""", Export(typeof(DateRange?[]))["items"]!["type"]);
    }

    [Fact]
    public void Members_keep_their_defaults_their_rules_and_their_own_converters()
    {
        var order = Export(typeof(Order))["properties"]!;

        Same("""{"type":"integer","minimum":1,"maximum":9}""", order["Seats"]);
        Same("""{"type":["integer","null"],"minimum":1,"maximum":12,"default":null}""", order["Month"]);
        Same("true", order["Written"]);
    }

    [Fact]
    public void What_another_converter_writes_is_not_guessed()
    {
        var options = new JsonSerializerOptions(JsonSerializerOptions.Default) { Converters = { new MonthInWords() } };

        Same("true", Export(typeof(Month?), options));
    }

    [Fact]
    public void A_generated_context_and_the_callers_transform_work_with_it()
    {
        var own = new JsonSchemaExporterOptions
        {
            TransformSchemaNode = (_, schema) =>
            {
                schema["title"] = "seen";
                return schema;
            },
        };

        var schema = Context.Default.Month.GetJsonSchemaAsNode(own.UseValueTypes());

        Same("""{"type":"integer","minimum":1,"maximum":12,"title":"seen"}""", schema);
    }

    [Fact]
    public void Another_librarys_empty_items_are_filled_in()
    {
        var node = JsonNode.Parse("""{"type":"array","items":{}}""")!;

        var schema = ValueTypeSchemas.Describe(node, JsonSerializerOptions.Default.GetTypeInfo(typeof(Month[])));

        Same(MonthSchema, schema["items"]);
    }

    [Fact]
    public void Another_librarys_numbers_have_one_type()
    {
        var web = JsonSerializerOptions.Web;
        var node = JsonNode.Parse("""{"properties":{"seats":{"type":"integer"}}}""")!;

        var order = ValueTypeSchemas.Describe(node, web.GetTypeInfo(typeof(Order)));

        Same("""{"type":"integer","minimum":1,"maximum":9}""", order["properties"]!["seats"]);
        Same(MonthSchema, ValueTypeSchemas.Describe(true, web.GetTypeInfo(typeof(Month))));
    }

    [Fact]
    public void The_info_needs_no_options() => Same(MonthSchema, ValueTypeInfo.Find(typeof(Month?))!.GetJsonSchema());

    private static JsonNode Export(Type type, JsonSerializerOptions? options = null) =>
        (options ?? JsonSerializerOptions.Default).GetJsonSchemaAsNode(
            type,
            new JsonSchemaExporterOptions { TreatNullObliviousAsNonNullable = true }.UseValueTypes()
        );

    private static void Same(string expected, JsonNode? actual) =>
        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(expected), actual),
            $"Expected {expected}, but got {actual?.ToJsonString()}"
        );

    [Barricade]
    public sealed partial record Order([InRange(1, 9)] int Seats, Month? Month = null)
    {
        [JsonConverter(typeof(MonthInWords))]
        public Month Written { get; init; } = new(1);
    }

    private sealed class MonthInWords : JsonConverter<Month>
    {
        public override Month Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Month value, JsonSerializerOptions options) =>
            writer.WriteStringValue($"month {value}");
    }

    [JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Month))]
    private sealed partial class Context : JsonSerializerContext;
}
