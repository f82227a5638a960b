using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace ValueTypes.Integration.Tests;

/// <summary>Every underlying type, as a value and as a key, under each setting that can affect a primitive.</summary>
public class SerializerTwinTests
{
    private static readonly object[] Values =
    [
        .. new[] { new Everything(), Everything.Other }
            .SelectMany(row => typeof(Everything).GetProperties().Select(property => property.GetValue(row)))
            .OfType<IValueType>()
            // A converter would round these decimals to zero, and a time zone would move this time past its bound.
            .Where(value => value is not (VDecimal or VDateTime { Value.Year: 2021 })),
        new Price(19.99m),
        new Temperature_K(1e20),
        new VString("TwoWords <é>"),
        new VDateTime(new(2030, 1, 2, 3, 4, 5)),
        VMoment.Parse("2030-01-02T03:04:05-09:30"),
    ];

    private static readonly Dictionary<string, Func<JsonSerializerOptions>> Options = new()
    {
        ["default"] = () => new(),
        ["web"] = () => new(JsonSerializerDefaults.Web),
        ["quoted"] = () => new() { NumberHandling = (JsonNumberHandling)7 },
        ["encoder"] = () => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping },
        ["key policy"] = () => new() { DictionaryKeyPolicy = JsonNamingPolicy.CamelCase },
        ["indented"] = () => new() { WriteIndented = true },
        ["references"] = () => new() { ReferenceHandler = ReferenceHandler.Preserve },
        ["converter"] = () => new() { Converters = { new Web.Cents() } },
    };

    private static readonly Dictionary<string, Func<JsonSerializerSettings>> Settings = new()
    {
        ["default"] = () => new(),
        ["date format"] = () => new() { DateFormatString = "dd.MM.yyyy HH:mm:ss.fffK", Culture = new("de-DE") },
        ["Microsoft dates"] = () => new() { DateFormatHandling = DateFormatHandling.MicrosoftDateFormat },
        ["UTC"] = () => new() { DateTimeZoneHandling = DateTimeZoneHandling.Utc },
        ["local"] = () => new() { DateTimeZoneHandling = DateTimeZoneHandling.Local },
        ["unspecified"] = () => new() { DateTimeZoneHandling = DateTimeZoneHandling.Unspecified },
        ["culture"] = () => new() { Culture = CultureInfo.GetCultureInfo("de-DE") },
        ["decimals"] = () => new() { FloatParseHandling = FloatParseHandling.Decimal },
        ["float format"] = () => new() { FloatFormatHandling = FloatFormatHandling.Symbol },
        ["escaping"] = () => new() { StringEscapeHandling = StringEscapeHandling.EscapeHtml },
        ["indented"] = () => new() { Formatting = Formatting.Indented },
        ["camel case"] = () => new() { ContractResolver = new CamelCasePropertyNamesContractResolver() },
        ["references"] = () => new() { PreserveReferencesHandling = PreserveReferencesHandling.All },
        ["type names"] = () => new() { TypeNameHandling = TypeNameHandling.Auto },
        ["converters"] = () => new() { Converters = { new UnixDateTimeConverter(), new NewtonsoftCents() } },
    };

    public static TheoryData<string> OptionNames => [.. Options.Keys];

    public static TheoryData<string> SettingNames => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(OptionNames))]
    public void System_Text_Json_treats_a_value_as_its_primitive(string name)
    {
        var options = Options[name]();
        Compare(
            value => JsonSerializer.Serialize(value, value.GetType(), options),
            (json, type) => JsonSerializer.Deserialize(json, type, options)
        );
    }

    [Theory]
    [MemberData(nameof(SettingNames))]
    public void Newtonsoft_Json_treats_a_value_as_its_primitive(string name)
    {
        var settings = Settings[name]().UseValueTypes();
        Compare(
            value => JsonConvert.SerializeObject(value, settings),
            (json, type) => JsonConvert.DeserializeObject(json, type, settings)
        );
    }

    [Theory]
    [InlineData("2030-01-02T03:04:05.123456789Z")]
    [InlineData("2030-01-02T03:04:05.999999999+02:00")]
    [InlineData("2030-01-02T03:04:05+02")]
    public void Timestamps_from_other_platforms_are_read(string text)
    {
        var json = $"\"{text}\"";
        var settings = new JsonSerializerSettings().UseValueTypes();
        Assert.Equal(
            Dump.Of(JsonSerializer.Deserialize<DateTime>(json)),
            Dump.Of(JsonSerializer.Deserialize<VDateTime>(json))
        );
        Assert.Equal(JsonSerializer.Deserialize<DateTimeOffset>(json), JsonSerializer.Deserialize<VMoment>(json).Value);
        Assert.Equal(
            Dump.Of(JsonConvert.DeserializeObject<DateTimeOffset>(json, settings)),
            Dump.Of(JsonConvert.DeserializeObject<VMoment>(json, settings))
        );
    }

    [Fact]
    public void A_key_that_a_naming_policy_has_changed_is_read_back()
    {
        var map = new Dictionary<Country, int> { [new("GB")] = 1 };
        var (options, settings) = (Options["key policy"](), Settings["camel case"]().UseValueTypes());
        const string json = """{"gb":1}""";
        Assert.Equal(
            (json, json),
            (JsonSerializer.Serialize(map, options), JsonConvert.SerializeObject(map, settings))
        );
        Assert.Equal(map, JsonSerializer.Deserialize<Dictionary<Country, int>>(json, options));
        Assert.Equal(map, JsonConvert.DeserializeObject<Dictionary<Country, int>>(json, settings));
        Assert.Throws<JsonSerializationException>(() =>
            JsonConvert.DeserializeObject<Dictionary<Country, int>>("{'gbr':1}", settings)
        );
    }

    [Theory]
    [InlineData("default")]
    [InlineData("camel case")]
    public void A_dictionary_keeps_its_item_converter(string name)
    {
        var settings = Settings[name]().UseValueTypes();
        var rates = new Rates { ByMonth = { [new(7)] = 19.99m }, ByName = { [new("text")] = 19.99m } };
        var json = JsonConvert.SerializeObject(rates, settings);
        Assert.DoesNotContain("19.99", json);
        Assert.Equal(
            Dump.Of(rates),
            Dump.Of(JsonConvert.DeserializeObject<Rates>(json, Settings[name]().UseValueTypes()))
        );
    }

    [Fact]
    public void A_dictionary_that_asks_to_be_replaced_loses_its_initial_items()
    {
        var read = JsonConvert.DeserializeObject<Rates>(
            "{'fresh':{'read':2}}",
            Settings["camel case"]().UseValueTypes()
        );
        Assert.Equal("[{Key='read' Value=2}]", Dump.Of(read!.Fresh));
    }

    [Theory]
    [InlineData("'19,5'", "19.5")]
    [InlineData("'1.250'", "1250")]
    [InlineData("'19.5'", "19.5")]
    public void A_point_that_cannot_group_digits_is_not_dropped(string json, string expected) =>
        Assert.Equal(
            expected,
            Dump.Of(JsonConvert.DeserializeObject<Price>(json, Settings["culture"]().UseValueTypes()))
        );

    [Fact]
    public void What_was_stored_in_the_standard_form_is_read_under_any_converter()
    {
        const string stamp = "\"2030-01-02T03:04:05Z\"";
        var expected = JsonSerializer.Deserialize<VDateTime>(stamp);
        Assert.Equal(
            expected,
            JsonConvert.DeserializeObject<VDateTime>(stamp, Settings["converters"]().UseValueTypes())
        );
        Assert.Equal(19.99m, JsonSerializer.Deserialize<Price>("19.99", Options["converter"]()).Value);
    }

    [Fact]
    public void A_bad_key_is_refused_even_where_its_message_cannot_be_improved()
    {
        var settings = new JsonSerializerSettings().UseValueTypes();
        settings.Error = null;
        Assert.Throws<JsonSerializationException>(() =>
            JsonConvert.DeserializeObject<Dictionary<Month, int>>("{'13':1}", settings)
        );
    }

    private static void Compare(Func<object, string> write, Func<string, Type, object?> read)
    {
        var differences = new List<string>();
        foreach (var (own, twin) in Values.SelectMany(value => Shapes(value).Zip(Shapes(Dump.Unwrap(value)))))
        {
            var json = write(twin);
            var expected = $"{json} {Dump.Of(read(json, twin.GetType()))}";
            var actual = $"{write(own)} {Dump.Of(read(json, own.GetType()))}";
            if (actual != expected)
            {
                differences.Add($"{own.GetType()}: {expected} but {actual}");
            }
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    private static object[] Shapes(object value)
    {
        var map = (IDictionary)
            Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(value.GetType(), typeof(bool)))!;
        map[value] = true;
        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(value.GetType()))!;
        list.Add(value);
        return [value, list, map];
    }

    public sealed class Rates
    {
        [JsonProperty(ItemConverterType = typeof(NewtonsoftCents))]
        public Dictionary<Month, decimal> ByMonth { get; } = [];

        [JsonProperty(ItemConverterType = typeof(NewtonsoftCents))]
        public Dictionary<VString, decimal> ByName { get; } = [];

        [JsonProperty(ObjectCreationHandling = ObjectCreationHandling.Replace)]
        public Dictionary<VString, int> Fresh { get; set; } = new() { [new("initial")] = 1 };
    }

    public sealed class NewtonsoftCents : Newtonsoft.Json.JsonConverter<decimal>
    {
        public override void WriteJson(JsonWriter writer, decimal value, Newtonsoft.Json.JsonSerializer serializer) =>
            writer.WriteValue((long)(value * 100));

        public override decimal ReadJson(
            JsonReader reader,
            Type objectType,
            decimal existingValue,
            bool hasExistingValue,
            Newtonsoft.Json.JsonSerializer serializer
        ) => (long)reader.Value! / 100m;
    }
}

[ValueType<string>, Matches("[A-Z]{2}")]
public readonly partial struct Country;
