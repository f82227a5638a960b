using System.Runtime.Serialization;
using System.Xml.Serialization;
using static ValueTypes.Libraries.Tests.Xml.XmlFormat;

namespace ValueTypes.Libraries.Tests.Xml;

public partial class XmlTests
{
    private const string DomainContracts = "http://schemas.datacontract.org/2004/07/Domain";

    [Fact]
    public void A_value_with_several_members_is_stored_as_a_plain_class_is()
    {
        var fare = new Fare(1.50m, new(7), "DE", null, Suit.Hearts);
        var plain = new SettableFare
        {
            NetAmount = 1.50m,
            Month = 7,
            Country = "DE",
            Suit = Suit.Hearts,
        };

        Compare(fare, plain);
    }

    [Fact]
    public void Values_nest()
    {
        var visit = new Visit(new(new(2030, 1, 1), new(2030, 1, 2)), new(2029, 1, 1, 0, 0, 0, DateTimeKind.Utc));

        Assert.All(Formats, format => Assert.Equal(visit, RoundTrip(format, visit)));
    }

    [Fact]
    public void Members_may_come_in_any_order_among_unknown_ones()
    {
        const string members = "<End>2030-01-02</End> <Note><End>x</End></Note> <Start>2030-01-01</Start>";

        var holder = Serializer.Read<Holder<DateRange>>($"<Holder><Item>{members}</Item><After>2</After></Holder>");

        Assert.Equal((new DateRange(new(2030, 1, 1), new(2030, 1, 2)), 2), (holder.Item, holder.After));
    }

    [Theory]
    [InlineData("<Start>2030-01-02</Start><End>2030-01-01</End>", "It ends before it starts.")]
    [InlineData("<Start>2030-01-02</Start>", "DateRange.End is required")]
    [InlineData("<Start>soon</Start>", "DateRange.Start must be")]
    [InlineData("", "DateRange.Start is required")]
    public void Its_rules_and_its_hook_apply(string members, string cause) =>
        Assert.All(Formats, format =>
            Assert.Contains(cause, Refusal<Holder<DateRange>>(format, $"<Holder><Item>{members}</Item></Holder>"))
        );

    [Fact]
    public void Attributes_on_members_name_and_place_them()
    {
        var label = new Label("Ada", new(7), null);

        Assert.Equal("<Label m=\"7\"><who>Ada</who></Label>", Serializer.Write(label));
        Assert.Equal(label, RoundTrip(Serializer, label));
        Assert.Contains("1 to 12", Refusal<Label>(Serializer, "<Label m=\"13\"><who>Ada</who></Label>"));
    }

    [ValueType]
    public readonly partial struct Label
    {
        [XmlElement("who")]
        public string Name { get; }

        [XmlAttribute("m")]
        public Month Month { get; }

        public string? Note { get; }
    }

    [XmlType("Fare"), DataContract(Name = "Fare", Namespace = DomainContracts)]
    public sealed class SettableFare
    {
        [DataMember]
        public decimal NetAmount { get; set; }

        [DataMember]
        public int Month { get; set; }

        [DataMember]
        public string? Country { get; set; }

        [DataMember]
        public int? Guests { get; set; }

        [DataMember]
        public Suit Suit { get; set; }
    }
}
