using Newtonsoft.Json;

namespace ValueTypes.Integration.Tests;

public class NewtonsoftTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().UseValueTypes();

    [Fact]
    public void Every_type_round_trips_and_is_interchangeable_with_System_Text_Json()
    {
        using var german = new CultureScope("de-DE");
        foreach (
            var value in (Everything[])
                [
                    new(),
                    Everything.Other with
                    {
                        H = new(ulong.MaxValue),
                        U = VMoment.Parse("2030-01-02T03:04:05-09:30"),
                    },
                ]
        )
        {
            var json = JsonConvert.SerializeObject(value, Settings);
            Assert.Equal(value.ToString(), JsonConvert.DeserializeObject<Everything>(json, Settings)!.ToString());
            Assert.Equal(value, System.Text.Json.JsonSerializer.Deserialize<Everything>(json));
            Assert.Equal(
                value,
                JsonConvert.DeserializeObject<Everything>(System.Text.Json.JsonSerializer.Serialize(value), Settings)
            );
        }
    }

    [Fact]
    public void A_decimal_keeps_its_digits_wherever_it_falls_in_the_buffer()
    {
        var values = Enumerable.Range(0, 500).Select(i => new VDecimal(0.1000000000000000000001m + i)).ToList();
        Assert.Equal(
            values,
            JsonConvert.DeserializeObject<List<VDecimal>>(JsonConvert.SerializeObject(values, Settings), Settings)
        );
        Assert.Equal(values[0], JsonConvert.DeserializeObject<VDecimal>("0.1000000000000000000001", Settings));
    }

    [Fact]
    public void Every_type_is_a_dictionary_key()
    {
        foreach (
            var value in typeof(Everything)
                .GetProperties()
                .Select(property => property.GetValue(Everything.Other))
                .OfType<IValueType>()
        )
        {
            var map = (System.Collections.IDictionary)
                Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(value.GetType(), typeof(int)))!;
            map[value] = 1;
            Assert.Equal(
                map,
                JsonConvert.DeserializeObject(JsonConvert.SerializeObject(map, Settings), map.GetType(), Settings)
            );
        }

        Assert.Throws<JsonReaderException>(() =>
            JsonConvert.DeserializeObject<Dictionary<Month, int>>("{'7':1.5}", Settings)
        );
        Assert.Contains(
            "1 to 12",
            Assert
                .Throws<JsonSerializationException>(() =>
                    JsonConvert.DeserializeObject<Dictionary<Month, int>>("{'13':1}", Settings)
                )
                .Message
        );
    }

    [Theory]
    [InlineData("{'E':13}", "Month must be from 1 to 12, but was 13. Path 'E'.")]
    [InlineData("{'E':99999999999999999999}", "Month must be from 1 to 12")]
    [InlineData("{'E':7.5}", "must be a whole number")]
    [InlineData("{'E':null}", "Month is required")]
    [InlineData("{'E':[7]}", "but was a list")]
    [InlineData("{'J':NaN}", "must be a finite number")]
    [InlineData("{'L':1234}", "but was a number")]
    public void Bad_input_gives_the_same_errors(string json, string words) =>
        Assert.Contains(
            words,
            Assert
                .Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<Everything>(json, Settings))
                .Message
        );

    [Fact]
    public void Policies_apply_and_an_unset_value_is_never_written()
    {
        Assert.Equal(8, JsonConvert.DeserializeObject<ClampedCount>("1e30", Settings).Value);
        Assert.Throws<InvalidOperationException>(() => JsonConvert.SerializeObject(new Month[1], Settings));
    }
}
