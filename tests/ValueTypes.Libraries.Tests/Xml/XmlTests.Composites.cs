using System.Xml;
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
    public void Its_rules_and_its_hook_apply(string members, string cause)
    {
        Assert.Contains(cause, Refusal<DateRange>(Serializer, $"<DateRange>{members}</DateRange>"));
        Assert.Contains(
            cause,
            Refusal<DateRange>(DataContract, $"<DateRange xmlns='{DomainContracts}'>{members}</DateRange>")
        );
    }

    [Fact]
    public void Values_from_different_namespaces_nest()
    {
        var stay = new Stay(new(new(2030, 1, 1), new(2030, 1, 2)), new(2029, 1, 1, 0, 0, 0, TimeSpan.FromHours(2)));

        Assert.All(Formats, format => Assert.Equal(stay, RoundTrip(format, new Holder<Stay> { Item = stay }).Item));
    }

    [Theory]
    [InlineData(
        "<DateRange><End xmlns='urn:other'>2031-01-01</End><Start>2030-01-01</Start><End>2030-01-02</End></DateRange>"
    )]
    [InlineData(
        "<DateRange xmlns:o='urn:other'><o:Start>no</o:Start><Start>2030-01-01</Start><End>2030-01-02</End></DateRange>"
    )]
    public void An_element_from_another_namespace_is_not_a_member(string xml) =>
        Assert.Equal(new DateRange(new(2030, 1, 1), new(2030, 1, 2)), Serializer.Read<DateRange>(xml));

    [Theory]
    [InlineData("<p:Start>2030-01-01</p:Start><p:End>2030-01-02</p:End>")]
    [InlineData("<Start>2030-01-01</Start><End>2030-01-02</End>")]
    public void Members_are_read_under_an_element_with_a_prefix(string members)
    {
        var serializer = new XmlSerializer(typeof(Holder<DateRange>), "urn:p");
        using var reader = XmlReader.Create(
            new StringReader($"<p:Holder xmlns:p='urn:p'><p:Item>{members}</p:Item></p:Holder>")
        );

        var holder = (Holder<DateRange>)serializer.Deserialize(reader)!;

        Assert.Equal(new DateRange(new(2030, 1, 1), new(2030, 1, 2)), holder.Item);
    }

    [Fact]
    public void Order_form_and_the_namespace_of_the_type_are_followed() =>
        CompareInSerializer(
            new Parcel(1, 2, 3),
            new PlainParcel
            {
                Width = 1,
                Height = 2,
                Depth = 3,
            }
        );

    [Fact]
    public void A_member_may_be_the_text_of_the_element()
    {
        CompareInSerializer(new Charge(1.50m, "EUR"), new PlainCharge { Amount = 1.50m, Currency = "EUR" });
        Assert.Contains("at least 0", Refusal<Charge>(Serializer, "<Charge Currency='EUR'>-1</Charge>"));
        Assert.Contains("Charge.Amount is required", Refusal<Charge>(Serializer, "<Charge Currency='EUR' />"));
    }

    [Fact]
    public void An_attribute_that_cannot_be_followed_is_an_error()
    {
        Assert.All(Formats, format =>
            Assert.StartsWith(
                "Login.Secret cannot be ignored",
                Failure(() => format.Write(new Login("a", "b"))).Message
            )
        );
        Assert.StartsWith(
            "Due.Day cannot be cut",
            Failure(() => Serializer.Write(new Due(DateTime.UnixEpoch, 1))).Message
        );
    }

    [Fact]
    public void Attributes_on_members_name_and_place_them()
    {
        var label = new Label("Ada", new(7), null);

        Assert.Equal("<Label m=\"7\"><who>Ada</who></Label>", Serializer.Write(label));
        Assert.Equal(label, RoundTrip(Serializer, label));
        Assert.Contains("1 to 12", Refusal<Label>(Serializer, "<Label m=\"13\"><who>Ada</who></Label>"));
    }

    private static void CompareInSerializer<TSelf, T>(TSelf value, T plain)
    {
        var twin = Serializer.Write(new Holder<T> { Item = plain, After = 2 });
        var ours = Serializer.Write(new Holder<TSelf> { Item = value, After = 2 });
        var read = Serializer.Read<Holder<TSelf>>(twin);

        Assert.Equal(XmlFormats.Meaning(twin), XmlFormats.Meaning(ours));
        Assert.Equal((value, 2), (read.Item, read.After));
    }
}
