using System.Runtime.Serialization;
using MessagePack;

namespace ValueTypes.Libraries.Tests;

public partial class MessagePackTests
{
    [Fact]
    public void A_data_contract_gives_the_keys()
    {
        Compare(new Ordered(1, 2), new PlainOrdered { Row = 1, Column = 2 });
        Compare(new Renamed(1, 2), new PlainRenamed { Row = 1, Column = 2 });
    }

    [Fact]
    public void A_type_that_asks_for_names_is_a_map() =>
        Compare(new Mapped(1, 2), new PlainMapped { Row = 1, Column = 2 });

    [Fact]
    public void A_member_cannot_be_left_out()
    {
        Assert.StartsWith(
            "Ignoring.Secret cannot be left out",
            Failure(() => MessagePackSerializer.Serialize(new Ignoring(1, 2), Ours)).Message
        );
        Assert.StartsWith(
            "Unlisted.Secret cannot be left out",
            Failure(() => MessagePackSerializer.Serialize(new Unlisted(1, 2), Ours)).Message
        );
    }

    [ValueType, DataContract]
    public readonly partial struct Ordered
    {
        [DataMember(Order = 2)]
        public int Row { get; }

        [DataMember(Order = 0)]
        public int Column { get; }
    }

    [DataContract]
    public sealed class PlainOrdered
    {
        [DataMember(Order = 2)]
        public int Row { get; set; }

        [DataMember(Order = 0)]
        public int Column { get; set; }
    }

    [ValueType, DataContract]
    public readonly partial struct Renamed
    {
        [DataMember(Name = "r")]
        public int Row { get; }

        [DataMember]
        public int Column { get; }
    }

    [DataContract]
    public sealed class PlainRenamed
    {
        [DataMember(Name = "r")]
        public int Row { get; set; }

        [DataMember]
        public int Column { get; set; }
    }

    [ValueType, MessagePackObject(keyAsPropertyName: true)]
    public readonly partial struct Mapped
    {
        [Key(1)]
        public int Row { get; }

        [Key("c")]
        public int Column { get; }
    }

    [MessagePackObject(keyAsPropertyName: true)]
    public sealed class PlainMapped
    {
        [Key(1)]
        public int Row { get; set; }

        [Key("c")]
        public int Column { get; set; }
    }

    [ValueType]
    public readonly partial struct Ignoring
    {
        public int Row { get; }

        [IgnoreMember]
        public int Secret { get; }
    }

    [ValueType, DataContract]
    public readonly partial struct Unlisted
    {
        [DataMember]
        public int Row { get; }

        public int Secret { get; }
    }
}
