using System.Runtime.Serialization;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace ValueTypes.Libraries.Tests.Xml;

public partial class XmlTests
{
    [ValueType]
    public readonly partial struct Stay
    {
        public DateRange Nights { get; }

        public DateTimeOffset Booked { get; }
    }

    [ValueType, XmlRoot(Namespace = "urn:parcels")]
    public readonly partial struct Parcel
    {
        [XmlElement("full width", Order = 2)]
        public int Width { get; }

        [XmlElement(Order = 1, Form = XmlSchemaForm.Unqualified)]
        public int Height { get; }

        [XmlAttribute(Form = XmlSchemaForm.Qualified)]
        public int Depth { get; }
    }

    [XmlRoot(Namespace = "urn:parcels")]
    public sealed class PlainParcel
    {
        [XmlElement("full width", Order = 2)]
        public int Width { get; set; }

        [XmlElement(Order = 1, Form = XmlSchemaForm.Unqualified)]
        public int Height { get; set; }

        [XmlAttribute(Form = XmlSchemaForm.Qualified)]
        public int Depth { get; set; }
    }

    [ValueType]
    public readonly partial struct Charge
    {
        [XmlText, AtLeast(0)]
        public decimal Amount { get; }

        [XmlAttribute]
        public string Currency { get; }
    }

    public sealed class PlainCharge
    {
        [XmlText]
        public decimal Amount { get; set; }

        [XmlAttribute]
        public string? Currency { get; set; }
    }

    [ValueType]
    public readonly partial struct Login
    {
        public string Name { get; }

        [XmlIgnore, IgnoreDataMember]
        public string? Secret { get; }
    }

    [ValueType]
    public readonly partial struct Due
    {
        [XmlElement(DataType = "date")]
        public DateTime Day { get; }

        public int Amount { get; }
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
