using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;

namespace ValueTypes.Tests;

public partial class UnderlyingTypeTests
{
    private enum Suit : byte
    {
        Clubs,
        Hearts = 5,
        Spades,
    }

    [Flags]
    private enum Rights : short
    {
        Read = 1,
        Write = 2,
        Admin = 12,
        Sign = short.MinValue,
    }

    [Fact]
    public void An_enum_admits_its_members_and_flags_their_combinations()
    {
        int[] combinations = [0, 1, 2, 3, 12, 13, 14, 15];
        foreach (var number in Enumerable.Range(0, 256))
        {
            AssertAdmits<Card, Suit>((Suit)number, number is 0 or 5 or 6);
            AssertAdmits<RedCard, Suit>((Suit)number, number is 5);
            AssertAdmits<Access, Rights>((Rights)number, combinations.Contains(number));
            AssertAdmits<Access, Rights>((Rights)number | Rights.Sign, combinations.Contains(number));
        }

        Assert.False(Card.TryCreate((Suit)99, out _, out var error));
        Assert.Equal("Card must be one of Clubs, Hearts, Spades, but was 99.", error.Message);
        Assert.Equal([Suit.Clubs, Suit.Hearts, Suit.Spades], Card.All.Select(card => card.Value));
        Assert.Equal(Suit.Hearts, default(RedCard).Value);
        Assert.Equal((1, 1), (Unsafe.SizeOf<Card>(), Unsafe.SizeOf<Consent>()));
    }

    [Fact]
    public void Text_is_read_and_written_as_the_underlying_type_has_it()
    {
        Assert.Equal(Suit.Spades, Card.Parse(" spades ").Value);
        Assert.False(Card.TryParse("Clubs, Hearts", out _));
        Assert.False(Card.TryParse("99", out _));
        Assert.Equal("Read, Write", Access.Parse("3"u8).ToString());
        Assert.True(Consent.Parse("TRUE").Value);
        Assert.Equal("https://example.org/a%20b", $"{Link.Parse("https://example.org/a%20b")}");
        Assert.Equal(
            new Big(BigInteger.Pow(10, 4000)),
            Big.Parse(System.Text.Encoding.UTF8.GetBytes("1" + new string('0', 4000)))
        );
        Assert.Equal(new Big(7), TypeDescriptor.GetConverter(typeof(Big)).ConvertFromInvariantString("7"));
        Assert.Equal(
            "Big must be a valid BigInteger, but was \"x\".",
            Assert.Throws<ValueFormatException>(() => Big.Parse("x")).Message
        );
    }

    [Fact]
    public void Hooks_are_the_rules_of_other_types_and_null_is_no_value()
    {
        Assert.False(Link.TryCreate(null, out _, out var error));
        Assert.Equal(ValueErrorCode.Missing, error.Code);
        Assert.False(Link.TryParse("http://example.org", out _));
        Assert.False(Big.IsValid(-1));
    }

    [Fact]
    public void Only_an_ordered_type_offers_an_order()
    {
        Assert.True(new Big(1) < new Big(2));
        Assert.True(new Card(Suit.Clubs) < new Card(Suit.Spades));
        Assert.True(new Consent(false) < new Consent(true));
        Assert.Null(typeof(Link).GetMethod("op_LessThan"));
        Assert.Equal(Link.Parse("https://example.org"), Link.Parse("https://EXAMPLE.org/"));
    }

    [Fact]
    public void Json_holds_what_the_serializer_writes_or_else_the_text()
    {
        var named = new JsonSerializerOptions { Converters = { new JsonStringEnumConverter() } };
        foreach (var options in (JsonSerializerOptions[])[JsonSerializerOptions.Default, named])
        {
            AssertTwin<Card, Suit>(new(Suit.Hearts), options);
            AssertTwin<Access, Rights>(new(Rights.Read | Rights.Write), options);
            AssertTwin<Consent, bool>(new(false), options);
            AssertTwin<Link, Uri>(Link.Parse("https://example.org/a%20b"), options);
            AssertTwin<Wide, Int128>(new(Int128.MaxValue), options, map: $"{{\"{Int128.MaxValue}\":1}}");
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Card>("99", options));
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Card>("\"Stars\"", options));
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Consent>("\"true\"", options));
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Link>("null", options));
        }

        Assert.Equal("\"12\"", JsonSerializer.Serialize(new Big(12)));
        Assert.Equal([new(12), new(13)], JsonSerializer.Deserialize<Big[]>("""["12", 13]""")!);
    }

    [Fact]
    public void A_context_that_asks_for_names_must_list_the_enum()
    {
        var day = new Weekday(DayOfWeek.Monday);

        var refusal = Assert.Throws<InvalidOperationException>(() =>
            JsonSerializer.Serialize(day, WithoutEnum.Default.Weekday)
        );
        Assert.Contains("[JsonSerializable(typeof(DayOfWeek))]", refusal.Message);
        Assert.Equal("\"Monday\"", JsonSerializer.Serialize(day, WithEnum.Default.Weekday));
    }

    [Fact]
    public void A_barricade_reads_them()
    {
        var json = Barricade.ReadJson<Row>(
            """{ "card": "hearts", "consent": true, "link": "https://a.org", "wide": 7 }"""
        );
        var csv = Csv.Read<Row>(
                new MemoryStream("card,consent,link,wide\n5,yes,https://a.org,7\n9,maybe,a,x"u8.ToArray())
            )
            .ToList();

        Assert.Equal(new Row(new(Suit.Hearts), new(true), Link.Parse("https://a.org"), new(7)), json.Value);
        Assert.Equal(json.Value, csv[0].Value);
        Assert.Equal(["card", "consent", "link", "wide"], csv[1].Errors.Select(error => error.Path));
    }

    /// <summary>The generated check and the library's must agree.</summary>
    private static void AssertAdmits<TValue, T>(T input, bool expected)
        where TValue : struct, IValueType<TValue, T>
        where T : struct
    {
        var isCreated = TValue.TryCreate(input, out var value) && value.Value.Equals(input);
        Assert.Equal((input, expected, expected), (input, isCreated, Creation<TValue, T>.IsValid(input)));
    }

    /// <summary>The map is given where the twin cannot write it: .NET 8 garbles a 128-bit key.</summary>
    private static void AssertTwin<TValue, T>(TValue value, JsonSerializerOptions options, string? map = null)
        where TValue : struct, IValueType<TValue, T>
        where T : notnull
    {
        var json = JsonSerializer.Serialize(value.Value, options);
        map ??= JsonSerializer.Serialize(new Dictionary<T, int> { [value.Value] = 1 }, options);

        Assert.Equal(json, JsonSerializer.Serialize(value, options));
        Assert.Equal(value, JsonSerializer.Deserialize<TValue>(json, options));
        Assert.Equal(map, JsonSerializer.Serialize(new Dictionary<TValue, int> { [value] = 1 }, options));
        Assert.Equal([value], JsonSerializer.Deserialize<Dictionary<TValue, int>>(map, options)!.Keys);
    }

    [ValueType<Suit>]
    private readonly partial struct Card;

    [ValueType<Suit>(Default = Suit.Hearts), OneOf(Suit.Hearts)]
    private readonly partial struct RedCard;

    [ValueType<Rights>]
    private readonly partial struct Access;

    [ValueType<bool>]
    private readonly partial struct Consent;

    [ValueType<Int128>]
    private readonly partial struct Wide;

    [ValueType<Uri>]
    private readonly partial struct Link
    {
        private static string? Validate(Uri value) =>
            value is { IsAbsoluteUri: true, Scheme: "https" } ? null : "It is not https.";
    }

    [ValueType<BigInteger>]
    private readonly partial struct Big
    {
        private static string? Validate(BigInteger value) => value.Sign < 0 ? "It is negative." : null;
    }

    [Barricade]
    private sealed partial record Row(Card Card, Consent Consent, Link Link, Wide Wide);

    [ValueType<DayOfWeek>]
    internal readonly partial struct Weekday;

    [JsonSourceGenerationOptions(UseStringEnumConverter = true, Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Weekday))]
    internal sealed partial class WithoutEnum : JsonSerializerContext;

    [JsonSourceGenerationOptions(UseStringEnumConverter = true, Converters = [typeof(ValueTypeJsonConverterFactory)])]
    [JsonSerializable(typeof(Weekday)), JsonSerializable(typeof(DayOfWeek))]
    internal sealed partial class WithEnum : JsonSerializerContext;
}
