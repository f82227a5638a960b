using System.Numerics;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;

namespace ValueTypes.Integration.Tests;

public class NewtonsoftVocabularyTests
{
    private static readonly JsonSerializerSettings Standard = new JsonSerializerSettings().UseValueTypes();

    private static readonly JsonSerializerSettings Customized = new JsonSerializerSettings
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = new SnakeCaseNamingStrategy() },
        Converters = { new StringEnumConverter() },
        NullValueHandling = NullValueHandling.Ignore,
    }.UseValueTypes();

    [Fact]
    public void A_value_with_several_members_is_stored_as_a_plain_record()
    {
        const decimal amount = 1.2345678901234567890123m;
        AssertTwin(
            new Fare(amount, new(7), "GB", null, Suit.Hearts),
            new PlainFare(amount, 7, "GB", null, Suit.Hearts)
        );
        AssertTwin<DateRange?>(new DateRange(default, default), new PlainRange(default, default));
        AssertTwin<DateRange?>(null, null);
        Assert.Throws<InvalidOperationException>(() => JsonConvert.SerializeObject(default(DateRange), Standard));
    }

    [Theory]
    [InlineData("[{'start':'2021-06-01',/* late */'end':'2021-05-01'}]", "It ends before it starts. Path '[0]'")]
    [InlineData("[{'end':'2021-05-01','other':{'start':1}}]", "Start: DateRange.Start is required")]
    [InlineData("[{'start':'soon'}]", "Path '[0].start'")]
    [InlineData("[null]", "DateRange is required")]
    [InlineData("[1]", "must be an object")]
    public void A_bad_one_is_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonSerializationException>(() => Read<DateRange[]>(json)).Message);

    [Fact]
    public void Other_underlying_types_are_stored_as_their_twins()
    {
        AssertTwin(new Trump(Suit.Hearts), Suit.Hearts);
        AssertTwin(new Consent(false), false);
        AssertTwin(Link.Parse("https://a.org/a%20b"), new Uri("https://a.org/a%20b"));
        AssertTwin(new Huge(BigInteger.Pow(10, 40)), BigInteger.Pow(10, 40));
        AssertTwin(new Wide(Int128.MaxValue), Int128.MaxValue);
        Assert.Equal(new Wide(7), Read<Wide>("7"));
        Assert.Throws<JsonSerializationException>(() => Read<Trump>("99"));
        Assert.Throws<JsonSerializationException>(() => Read<Trump>("'Stars'"));
        Assert.Throws<JsonSerializationException>(() => Read<Consent>("'maybe'"));
        Assert.Throws<JsonSerializationException>(() => Read<Huge>("-1"));
    }

    [Fact]
    public void An_offset_is_converted_and_a_time_with_no_zone_is_refused()
    {
        const string time = "'2021-04-30T14:00:00+02:00'";
        var visit = Read<Visit>($"{{'dates':{{'start':'2021-05-01','end':'2021-06-01'}},'booked':{time}}}");

        Assert.Equal(
            (12, 12, 12),
            (Read<UtcStamp>(time).Value.Hour, Read<UtcInstant>(time).Value.Hour, visit.Booked.Hour)
        );
        Assert.Throws<JsonSerializationException>(() => Read<UtcStamp>("'2021-04-30T14:00:00'"));
    }

    private static T? Read<T>(string json) => JsonConvert.DeserializeObject<T>(json, Standard);

    private static void AssertTwin<T>(T value, object? twin)
    {
        foreach (var settings in (JsonSerializerSettings[])[Standard, Customized])
        {
            var json = JsonConvert.SerializeObject(twin, settings);
            Assert.Equal(json, JsonConvert.SerializeObject(value, settings));
            Assert.Equal(value, JsonConvert.DeserializeObject<T>(json, settings));
        }
    }
}
