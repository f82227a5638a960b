using MessagePack;
using MessagePack.Formatters;
using MessagePack.Resolvers;
using ValueTypes.Libraries.Tests.Twins;

namespace ValueTypes.Libraries.Tests;

public partial class MessagePackTests
{
    private static readonly MessagePackSerializerOptions Contractless = ContractlessStandardResolver.Options;

    private static readonly MessagePackSerializerOptions[] Modes =
    [
        Contractless,
        ContractlessStandardResolverAllowPrivate.Options,
        TypelessContractlessStandardResolver.Options,
        Contractless.WithCompression(MessagePackCompression.Lz4Block).WithCompressionMinLength(1),
        Contractless.WithResolver(
            CompositeResolver.Create(
                NativeGuidResolver.Instance,
                DynamicEnumAsStringResolver.Instance,
                Contractless.Resolver
            )
        ),
    ];

    private static readonly MessagePackSerializerOptions Ours = Contractless.UseValueTypes();

    [Theory]
    [MemberData(nameof(Sample.Names), MemberType = typeof(Sample))]
    public void A_value_is_stored_as_its_twin_is(string name) =>
        Sample.Run(typeof(MessagePackTests), nameof(Compare), name);

    [Theory]
    [MemberData(nameof(Sample.Names), MemberType = typeof(Sample))]
    public void What_was_stored_with_no_set_up_still_opens(string name) =>
        Sample.Run(typeof(MessagePackTests), nameof(OpenEarlierForm), name);

    [Theory]
    [InlineData("13", "Month must be from 1 to 12, but was 13.")]
    [InlineData("""{"__value":7,"Value":13,"IsInitialized":true}""", "Month must be from 1 to 12, but was 13.")]
    [InlineData("null", "Month is required, but was missing.")]
    public void An_invalid_value_is_refused_in_every_mode(string json, string message) =>
        Assert.All(Modes, mode =>
            Assert.Equal(message, Refusal<Box<Month>>($$"""{"Item":{{json}} }""", mode.UseValueTypes()))
        );

    [Fact]
    public void Private_bytes_do_not_get_in() =>
        Assert.Throws<MessagePackSerializationException>(() =>
            Read<Month>("""{"__value":13}""", Modes[1].UseValueTypes())
        );

    [Fact]
    public void A_typeless_value_keeps_its_type_and_its_rules()
    {
        var options = TypelessContractlessStandardResolver.Options.UseValueTypes();
        var earlier = MessagePackSerializer.Typeless.Serialize(new Month(7));
        var bytes = MessagePackSerializer.Typeless.Serialize(new Month(7), options);

        Assert.Equal(new Month(7), MessagePackSerializer.Typeless.Deserialize(bytes, options));
        Assert.Equal(new Month(7), MessagePackSerializer.Typeless.Deserialize(earlier, options));
        bytes[^1] = 13;
        Assert.IsType<InvalidValueException>(Failure(() => MessagePackSerializer.Typeless.Deserialize(bytes, options)));
    }

    [Fact]
    public void A_policy_applies() => Assert.Equal(8, Read<ClampedCount>("99", Ours).Value);

    [Fact]
    public void An_unset_value_is_not_written()
    {
        Assert.Contains(
            "Month is unset",
            Failure(() => MessagePackSerializer.Serialize(new Box<Month>(), Ours)).Message
        );
        Assert.Contains("Fare is unset", Failure(() => MessagePackSerializer.Serialize(new Box<Fare>(), Ours)).Message);
    }

    [Fact]
    public void A_primitive_that_MessagePack_would_lose_is_stored_as_text()
    {
        foreach (var mode in Modes.Append(MessagePackSerializerOptions.Standard))
        {
            Assert.Equal(Sample.Unusual, RoundTrip(Sample.Unusual, mode.UseValueTypes()));
        }

        Assert.Equal($"\"{Int128.MaxValue}\"", MessagePackSerializer.SerializeToJson(Sample.Unusual.Wide, Ours));
    }

    [Fact]
    public void Untrusted_data_may_have_values_for_keys()
    {
        var options = Contractless.WithSecurity(MessagePackSecurity.UntrustedData).UseValueTypes();

        var months = RoundTrip(new Dictionary<Month, HashSet<AirportCode>> { [new(7)] = [new("JFK")] }, options);

        Assert.Contains(new AirportCode("jfk"), months[new(7)]);
    }

    [Fact]
    public void A_hand_written_formatter_stands()
    {
        var own = Contractless.WithResolver(CompositeResolver.Create([new MonthInWords()], [Contractless.Resolver]));

        Assert.Equal("\"month 7\"", MessagePackSerializer.SerializeToJson(new Month(7), own.UseValueTypes()));
    }

    [Fact]
    public void A_value_with_several_members_is_stored_as_a_plain_class_is()
    {
        Compare(new Fare(1.50m, new(7), "DE", null, Suit.Hearts), new PlainFare(1.50m, 7, "DE", null, Suit.Hearts));
        Compare(new Seat("F", new(7)), new PlainSeat("F", 7));
    }

    [Theory]
    [InlineData("""{"NetAmount":"-1","Month":7,"Country":"DE","Suit":0}""", "Fare.NetAmount must be at least 0")]
    [InlineData("""{"Month":7,"Other":[1],"Country":"DE","Suit":0}""", "Fare.NetAmount is required")]
    [InlineData("""{"NetAmount":"1","Month":13,"Country":"DE","Suit":0}""", "Month must be from 1 to 12")]
    public void The_rules_of_its_members_apply(string json, string cause) =>
        Assert.StartsWith(cause, Refusal<Fare>(json, Ours));

    [Fact]
    public void Its_hook_applies()
    {
        var backward = MessagePackSerializer.SerializeToJson(
            new PlainRange(new(2030, 1, 2), new(2030, 1, 1)),
            Contractless
        );

        Assert.EndsWith("It ends before it starts.", Refusal<DateRange>(backward, Ours));
    }

    private static void Compare<TSelf, T>(TSelf value, T primitive)
        where TSelf : struct
    {
        Assert.Equal(
            MessagePackSerializer.Serialize(new Box<T> { Item = primitive }, Contractless),
            MessagePackSerializer.Serialize(new Box<TSelf> { Item = value }, Ours)
        );
        foreach (var mode in Modes)
        {
            var twin = MessagePackSerializer.Serialize(
                (
                    primitive,
                    new T[] { primitive, primitive }
                        .Select(item => (item, 1))
                        .ToList()
                ),
                mode
            );
            var ours = (value, new List<(TSelf?, int)> { (value, 1), (value, 1) });

            // The typeless resolver writes an integer at its full width, except in a class's own members.
            Assert.Equal(
                MessagePackSerializer.ConvertToJson(twin, mode),
                MessagePackSerializer.ConvertToJson(MessagePackSerializer.Serialize(ours, mode.UseValueTypes()), mode)
            );
            var (first, rest) = MessagePackSerializer.Deserialize<(TSelf, List<(TSelf?, int)>)>(
                twin,
                mode.UseValueTypes()
            );
            Assert.Equal(value, first);
            Assert.Equal(ours.Item2, rest);
        }
    }

    private static void OpenEarlierForm<TSelf, T>(TSelf value, T primitive)
    {
        // The private mode cannot write these two with no set-up, so nothing is stored in that form.
        foreach (var mode in primitive is decimal or DateTimeOffset ? Modes[..1] : Modes[..2])
        {
            var stored = MessagePackSerializer.Serialize((value, primitive), mode);

            Assert.Contains("\"Value\"", MessagePackSerializer.ConvertToJson(stored));
            Assert.Equal(
                (value, primitive),
                MessagePackSerializer.Deserialize<(TSelf, T)>(stored, mode.UseValueTypes())
            );
        }
    }

    private static T RoundTrip<T>(T value, MessagePackSerializerOptions options) =>
        MessagePackSerializer.Deserialize<T>(MessagePackSerializer.Serialize(value, options), options);

    private static T Read<T>(string json, MessagePackSerializerOptions options) =>
        MessagePackSerializer.Deserialize<T>(MessagePackSerializer.ConvertFromJson(json), options);

    private static Exception Failure(Func<object?> action) =>
        Assert.Throws<MessagePackSerializationException>(action).GetBaseException();

    private static string Refusal<T>(string json, MessagePackSerializerOptions options) =>
        Assert.IsType<InvalidValueException>(Failure(() => Read<T>(json, options))).Message;

    [ValueType]
    public readonly partial struct Seat
    {
        [Key(2)]
        public string Row { get; }

        [Key(0)]
        public Month Number { get; }
    }

    [MessagePackObject]
    public sealed class PlainSeat(string row, int number)
    {
        public PlainSeat()
            : this("", 0) { }

        [Key(2)]
        public string Row { get; set; } = row;

        [Key(0)]
        public int Number { get; set; } = number;
    }

    private sealed class MonthInWords : IMessagePackFormatter<Month>
    {
        public void Serialize(ref MessagePackWriter writer, Month value, MessagePackSerializerOptions options) =>
            writer.Write($"month {value}");

        public Month Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
            throw new NotSupportedException();
    }
}
