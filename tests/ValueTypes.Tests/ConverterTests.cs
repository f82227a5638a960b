using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ValueTypes.Tests;

public partial class ConverterTests
{
    [Theory]
    [InlineData("13", "Month must be from 1 to 12, but was 13.")]
    [InlineData("null", "Month is required")]
    [InlineData("\"7\"", "but was the string \"7\"")]
    [InlineData("7.5", "must be a whole number")]
    [InlineData("{}", "but was an object")]
    [InlineData("99999999999999999999", "Month must be from 1 to 12")]
    public void Bad_JSON_names_the_path_and_the_rule(string json, string words)
    {
        var exception = Assert.Throws<JsonException>(() =>
            JsonSerializer.Deserialize<Trip>($$"""{"Months":[1,{{json}}]}""")
        );
        Assert.Equal("$.Months[1]", exception.Path);
        Assert.Contains(words, exception.Message);
        Assert.Contains("$.Months[1]", exception.Message);
    }

    [Fact]
    public void Null_is_null_for_a_nullable() => Assert.Null(JsonSerializer.Deserialize<Month?>("null"));

    [Fact]
    public void Null_is_refused_for_a_string() =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Difficulty>("null"));

    [Fact]
    public void Quoted_numbers_behave_as_they_do_for_int()
    {
        for (var flags = 0; flags < 8; flags++)
        {
            var options = Options((JsonNumberHandling)flags);
            Assert.Equal(JsonSerializer.Serialize(7, options), JsonSerializer.Serialize(new Month(7), options));
            foreach (var json in (string[])["7", "\"7\"", "\" 7\"", "\"\"", "\"NaN\"", "true"])
            {
                Assert.Equal(
                    Attempt(() => JsonSerializer.Deserialize<int>(json, options)),
                    Attempt(() => JsonSerializer.Deserialize<Month>(json, options).Value)
                );
            }
        }

        static JsonSerializerOptions Options(JsonNumberHandling handling) => new() { NumberHandling = handling };
    }

    [Fact]
    public void An_invalid_dictionary_key_is_refused() =>
        Assert.Contains(
            "1 to 12",
            Assert
                .Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<Month, int>>("""{"13":1}"""))
                .Message
        );

    [Fact]
    public void A_source_generated_context_works_with_the_factory()
    {
        const string json = """{"Months":[3,4]}""";
        Assert.Equal(
            json,
            JsonSerializer.Serialize(JsonSerializer.Deserialize(json, Context.Default.Trip)!, Context.Default.Trip)
        );
    }

    [Fact]
    public void A_temperature_round_trips_under_a_German_locale()
    {
        using var german = new CultureScope("de-DE");
        var (value, converter) = (new Temperature_K(273.15), TypeDescriptor.GetConverter(typeof(Temperature_K)));
        Assert.Equal("273.15", JsonSerializer.Serialize(value));
        Assert.Equal(value, JsonSerializer.Deserialize<Temperature_K>("273.15"));
        Assert.Equal(value, converter.ConvertFromString(converter.ConvertToString(value)!));
        Assert.Equal(value, converter.ConvertFromInvariantString(converter.ConvertToInvariantString(value)!));
        Assert.Equal(value, converter.ConvertFrom(converter.ConvertTo(value, typeof(string))!));
        Assert.Equal(value, converter.ConvertFrom(null, null, "273.150"));
        Assert.Equal(273.15, converter.ConvertTo(value, typeof(double)));
    }

    private static int? Attempt(Func<int> read)
    {
        try
        {
            return read();
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private sealed record Trip(List<Month> Months);

    [JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Trip))]
    private sealed partial class Context : JsonSerializerContext;
}
