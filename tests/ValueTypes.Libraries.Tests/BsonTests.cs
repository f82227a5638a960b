using System.Numerics;
using MongoDB.Bson;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Attributes;
using MongoDB.Bson.Serialization.Conventions;
using MongoDB.Bson.Serialization.Serializers;
using ValueTypes.Libraries.Tests.Twins;

namespace ValueTypes.Libraries.Tests;

public partial class BsonTests
{
    private static readonly Exception? LateRegistration;

    // The serializer's registry is global, and must be ready before any test.
    static BsonTests() => LateRegistration = SetUp();

    [Theory]
    [MemberData(nameof(Sample.Names), MemberType = typeof(Sample))]
    public void A_value_is_stored_as_its_twin_is_and_its_earlier_form_opens(string name)
    {
        Sample.Run(typeof(BsonTests), nameof(CompareSingle), name);
    }

    [Fact]
    public void Registering_after_first_use_is_an_error_once()
    {
        Assert.StartsWith("UsedEarly has been mapped as a class already.", LateRegistration?.Message);
        Assert.Contains("UsedEarlyPair has been mapped as a class already.", LateRegistration?.Message);
        Assert.DoesNotContain(nameof(MappedPair), LateRegistration?.Message);
        Assert.Null(Record.Exception(BsonValueTypes.Register));
    }

    [Theory]
    [InlineData("13", "Month must be from 1 to 12, but was 13.")]
    [InlineData("{ Value: 13 }", "Month must be from 1 to 12, but was 13.")]
    [InlineData("{ value: null }", "Month is required, but was missing.")]
    [InlineData("null", "Month is required, but was missing.")]
    public void An_invalid_value_is_refused(string json, string message) => Assert.Equal(message, Refusal<Month>(json));

    [Fact]
    public void A_policy_applies_and_a_wider_number_is_read()
    {
        Assert.Equal(8, Read<ClampedCount>("NumberLong(99)").Value);
        Assert.Null(Read<Month?>("null"));
    }

    [Fact]
    public void An_unset_value_is_not_written()
    {
        Assert.Contains("Month is unset", Failure(() => new Box<Month>().ToBson()).Message);
        Assert.Contains("Fare is unset", Failure(() => new Box<Fare>().ToBson()).Message);
    }

    [Fact]
    public void A_primitive_that_the_library_would_lose_is_stored_as_text()
    {
        var tally = new Tally(Sample.Unusual.Link, Sample.Unusual.Wide, BigInteger.Pow(10, 40));

        Assert.Equal(tally, BsonSerializer.Deserialize<Tally>(tally.ToBson()));
        Assert.Equal($"{Int128.MaxValue}", tally.ToBsonDocument()["Wide"]);
    }

    [Fact]
    public void Attributes_and_conventions_reach_the_primitive()
    {
        var id = ObjectId.GenerateNewId().ToString();
        var ours = new Annotated<Remark, Month, OrderId, Trump>(
            new(id),
            [new(7)],
            new(Everything.LastGuid),
            new(Suit.Hearts)
        );
        var twin = new Annotated<string, int, Guid, Suit>(id, [7], Everything.LastGuid, Suit.Hearts);

        Assert.Equal(twin.ToJson(), ours.ToJson());
        Assert.Contains("\"suit\" : \"Hearts\"", ours.ToJson());
        Assert.Equal(
            ours.ToJson(),
            BsonSerializer.Deserialize<Annotated<Remark, Month, OrderId, Trump>>(twin.ToBson()).ToJson()
        );
    }

    [Fact]
    public void A_value_with_several_members_is_stored_as_a_plain_class_is()
    {
        Compare(new Fare(1.50m, new(7), "DE", null, Suit.Hearts), new PlainFare(1.50m, 7, "DE", null, Suit.Hearts));
        Assert.Equal("""{ "m" : "7", "suit" : "Spades" }""", new Conventional(new(7), Suit.Spades, null).ToJson());
    }

    [Theory]
    [InlineData("{ Start: ISODate('2030-01-02'), End: ISODate('2030-01-01') }", "It ends before it starts.")]
    [InlineData("{ End: ISODate('2030-01-01') }", "DateRange.Start is required")]
    [InlineData("{ Start: null, End: ISODate('2030-01-01') }", "DateRange.Start is required")]
    public void Its_rules_and_its_hook_apply(string json, string cause) =>
        Assert.Contains(cause, Refusal<DateRange>(json));

    [Fact]
    public void An_unknown_element_is_refused_unless_it_is_to_be_ignored()
    {
        Assert.Contains("'Note' does not match", Failure(() => Read<DateRange>("{ Note: 1 }")).Message);
        Assert.Equal(new Month(7), Read<Conventional>("{ note: { m: 1 }, m: '7', suit: 'Clubs' }").Month);
    }

    [Fact]
    public void A_query_can_name_its_members()
    {
        var serializer = (IBsonDocumentSerializer)BsonSerializer.LookupSerializer<Conventional>();

        Assert.True(serializer.TryGetMemberSerializationInfo("Month", out var month));
        Assert.Equal(("m", (BsonValue)"7"), (month.ElementName, month.SerializeValue(new Month(7))));
        Assert.False(serializer.TryGetMemberSerializationInfo("IsInitialized", out _));
    }

    private static Exception? SetUp()
    {
        BsonSerializer.RegisterSerializer(new GuidSerializer(GuidRepresentation.Standard));
        ConventionPack conventions =
        [
            new CamelCaseElementNameConvention(),
            new EnumRepresentationConvention(BsonType.String, topLevelOnly: false),
        ];
        ConventionRegistry.Register("tests", conventions, type => type.Name is nameof(Conventional) or "Annotated`4");
        Assert.Equal("""{ "Value" : 7 }""", new UsedEarly(7).ToJson());
        Assert.Equal("""{ "Left" : 1, "Right" : 2 }""", new UsedEarlyPair(1, 2).ToJson());
        BsonClassMap.RegisterClassMap<MappedPair>(map =>
        {
            map.MapProperty(pair => pair.Right).SetElementName("r");
            map.MapProperty(pair => pair.Left);
        });
        ConventionPack ids = [new StringIdStoredAsObjectIdConvention()];
        ConventionRegistry.Register("ids", ids, type => type.Name is "Keyed`1" or "Marked`1");
        return Record.Exception(BsonValueTypes.Register);
    }

    private static void CompareSingle<TSelf, T>(TSelf value, T primitive)
        where TSelf : struct
    {
        Compare(value, primitive);
        var earlier = new Box<Wrapped<T>> { Item = new(primitive), After = 2 };

        Assert.Equal(new() { Item = value, After = 2 }, BsonSerializer.Deserialize<Box<TSelf>>(earlier.ToBson()));
        Assert.Equal(
            new() { Item = value, After = 2 },
            BsonSerializer.Deserialize<Box<TSelf>>(earlier.ToBsonDocument())
        );
    }

    private static void Compare<TSelf, T>(TSelf value, T primitive)
        where TSelf : struct
    {
        var twin = new Box<T> { Item = primitive, After = 2 }.ToBson();

        Assert.Equal(twin, new Box<TSelf> { Item = value, After = 2 }.ToBson());
        Assert.Equal(twin, new Box<TSelf?> { Item = value, After = 2 }.ToBson());
        Assert.Equal(new() { Item = value, After = 2 }, BsonSerializer.Deserialize<Box<TSelf>>(twin));
    }

    private static T? Read<T>(string json) => BsonSerializer.Deserialize<Box<T>>($"{{ Item: {json} }}").Item;

    private static Exception Failure(Func<object?> action) => Assert.ThrowsAny<Exception>(action).GetBaseException();

    private static string Refusal<T>(string json) =>
        Assert.IsType<InvalidValueException>(Failure(() => Read<T>(json))).Message;

    public sealed record Wrapped<T>(T Value);

    public sealed record Annotated<TId, TWhole, TGuid, TSuit>(
        [property: BsonRepresentation(BsonType.ObjectId)] TId Id,
        [property: BsonRepresentation(BsonType.String)] List<TWhole> Months,
        [property: BsonGuidRepresentation(GuidRepresentation.CSharpLegacy)] TGuid Order,
        TSuit Suit
    );

    [ValueType<int>]
    public readonly partial struct UsedEarly;

    [ValueType]
    public readonly partial struct Tally
    {
        public Link Link { get; }

        public Wide Wide { get; }

        public BigInteger? Count { get; }
    }

    [ValueType, BsonIgnoreExtraElements]
    public readonly partial struct Conventional
    {
        [BsonElement("m"), BsonRepresentation(BsonType.String)]
        public Month Month { get; }

        public Suit Suit { get; }

        [BsonIgnoreIfNull]
        public string? Remark { get; }
    }
}
