using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using ValueTypes.Libraries.Tests.Twins;
using static ValueTypes.Libraries.Tests.Xml.XmlFormat;

namespace ValueTypes.Libraries.Tests.Xml;

public partial class XmlTests
{
    private static readonly XmlFormat[] Formats = Enum.GetValues<XmlFormat>();

    [Theory]
    [MemberData(nameof(Sample.Names), MemberType = typeof(Sample))]
    public void A_value_is_stored_as_its_twin_is(string name) => Sample.Run(typeof(XmlTests), nameof(Compare), name);

    [Fact]
    public void A_type_that_XML_has_no_form_for_is_stored_as_text()
    {
        foreach (var format in Formats)
        {
            Assert.Equal(Sample.Unusual.Link, RoundTrip(format, Sample.Unusual.Link));
            Assert.Equal(Sample.Unusual.Wide, RoundTrip(format, Sample.Unusual.Wide));
            Assert.Equal(Sample.Unusual.Huge, RoundTrip(format, Sample.Unusual.Huge));
            Assert.Contains($">1{new string('0', 50)}<", format.Write(Sample.Unusual.Huge));
        }
    }

    [Fact]
    public void Many_types_share_one_document()
    {
        using var culture = new CultureScope("de-DE");
        foreach (var format in Formats)
        {
            Assert.Equal(Everything.Other, RoundTrip(format, Everything.Other));
            Assert.Equal(new Everything(), RoundTrip(format, new Everything()));
        }
    }

    [Fact]
    public void A_dictionary_is_stored_as_its_twin_is() =>
        Assert.Equal(
            DataContract.Write(new Dictionary<int, Guid> { [7] = Everything.LastGuid }),
            DataContract.Write(new Dictionary<Month, OrderId> { [new(7)] = new(Everything.LastGuid) })
        );

    [Theory]
    [InlineData("<Item>\n  +07 </Item>")]
    [InlineData("<Item><!-- July --><![CDATA[7]]></Item>")]
    [InlineData("<Item>&#55;</Item>")]
    public void Every_lexical_form_is_read(string element)
    {
        var xml = $"<Holder>{element}<After>2</After></Holder>";
        foreach (var format in Formats)
        {
            var holder = format.Read<Holder<Month>>(xml);
            Assert.Equal((new Month(7), 2), (holder.Item, holder.After));
        }
    }

    [Theory]
    [InlineData("<Item>13</Item>", "Month must be from 1 to 12, but was 13.")]
    [InlineData("<Item>99999999999</Item>", "Month must be from 1 to 12, but was 99999999999.")]
    [InlineData("<Item>7.0</Item>", "Month must be a whole number (from 1 to 12), but was \"7.0\".")]
    [InlineData("<Item><Value>7</Value></Item>", "Month must be a whole number (from 1 to 12), but was an element.")]
    [InlineData("<Item />", "Month is required, but was missing.")]
    public void Bad_input_is_refused_with_its_cause(string element, string message) =>
        Assert.All(Formats, format =>
            Assert.Equal(message, Refusal<Holder<Month>>(format, $"<Holder>{element}</Holder>"))
        );

    [Fact]
    public void Policies_and_the_other_rules_apply()
    {
        Assert.Equal(8, Item<ClampedCount>("99").Value);
        Assert.Equal("DE", Item<Nation>(" de ").Value);
        Assert.True(Item<Consent>("1").Value);
        Assert.Equal(new DateTime(2030, 1, 1, 10, 0, 0), Item<UtcStamp>("2030-01-01T12:00:00+02:00").Value);
        Assert.Contains("finite", Refusal<Holder<Temperature_K>>(Serializer, "<Holder><Item>INF</Item></Holder>"));
        Assert.Contains("one of Clubs", Refusal<Holder<Trump>>(Serializer, "<Holder><Item>3</Item></Holder>"));
        Assert.DoesNotContain("12x", Refusal<Holder<Pin>>(Serializer, "<Holder><Item>12x</Item></Holder>"));

        static T Item<T>(string text) => Serializer.Read<Holder<T>>($"<Holder><Item>{text}</Item></Holder>").Item!;
    }

    [Fact]
    public void An_unset_value_is_not_written()
    {
        foreach (var format in Formats)
        {
            Assert.Contains("Month is unset", Failure(() => format.Write(new Holder<Month>())).Message);
            Assert.Contains("DateRange is unset", Failure(() => format.Write(new Holder<DateRange>())).Message);
        }
    }

    [Fact]
    public void A_type_with_a_form_of_its_own_keeps_it()
    {
        Assert.Contains("<Stored>7</Stored>", DataContract.Write(new WithContract(7)));
        Assert.Equal(new WithContract(7), RoundTrip(DataContract, new WithContract(7)));
        Assert.Contains("<__value>", DataContract.Write(new WithFields(7)));
        Assert.Equal("<ByHand n=\"7\" />", Serializer.Write(new ByHand(7)));
    }

    [Fact]
    public void A_data_member_that_is_not_public_is_a_form_of_its_own()
    {
        Assert.Contains("<n>7</n>", DataContract.Write(new Hidden(7)));
        Assert.Equal(new Hidden(7), RoundTrip(DataContract, new Hidden(7)));
    }

    [Fact]
    public void A_setter_that_no_serializer_calls_is_not_a_form() => Compare(new WithSetters(7), 7);

    private static void Compare<TSelf, T>(TSelf value, T primitive)
        where TSelf : struct
    {
        foreach (var format in Formats)
        {
            var twin = format.Write(new Many<T> { Item = primitive, List = [primitive, primitive] });
            var ours = format.Write(new Many<TSelf> { Item = value, List = [value, value] });
            var read = format.Read<Many<TSelf>>(twin);

            Assert.Equal(XmlFormats.Meaning(twin), XmlFormats.Meaning(ours));
            Assert.Equal([value, value, value], [read.Item, .. read.List]);
            Assert.Equal(ours, format.Write(read));
            Assert.Equal([value, null], RoundTrip(format, new TSelf?[] { value, null }));
        }
    }

    private static T RoundTrip<T>(XmlFormat format, T value) => format.Read<T>(format.Write(value));

    private static Exception Failure(Action action) => Assert.ThrowsAny<Exception>(action).GetBaseException();

    private static string Refusal<T>(XmlFormat format, string xml) =>
        Assert.IsType<InvalidValueException>(Failure(() => format.Read<T>(xml))).Message;

    [XmlRoot("Holder"), DataContract(Name = "Holder", Namespace = "")]
    public sealed class Holder<T>
    {
        [DataMember(Order = 1)]
        public T? Item { get; set; }

        [DataMember(Order = 2)]
        public int After { get; set; }
    }

    [XmlRoot("Many"), DataContract(Name = "Many")]
    public sealed class Many<T>
    {
        [DataMember]
        public T? Item { get; set; }

        [DataMember]
        public List<T> List { get; set; } = [];
    }

    [ValueType<int>, InRange(1, 12), DataContract]
    public readonly partial struct WithContract
    {
        [DataMember]
        public int Stored
        {
            get => Value;
            init => this = new(value);
        }
    }

    [ValueType<int>, DataContract]
    public readonly partial struct Hidden
    {
        [DataMember(Name = "n")]
        internal int Stored
        {
            get => Value;
            init => this = new(value);
        }
    }

    [ValueType<int>]
    public readonly partial struct WithSetters
    {
        public int Twice
        {
            get => Value * 2;
            private init => this = new(value / 2);
        }

        public int this[int factor]
        {
            get => Value * factor;
            init => this = new(value / factor);
        }
    }

    [ValueType<int>, InRange(1, 12), Serializable]
    public readonly partial struct WithFields;

    [ValueType<int>, XmlRoot("ByHand")]
    public readonly partial struct ByHand : IXmlSerializable
    {
        public XmlSchema? GetSchema() => null;

        public void ReadXml(XmlReader reader) => throw new NotSupportedException();

        public void WriteXml(XmlWriter writer) => writer.WriteAttributeString("n", ToString());
    }
}
