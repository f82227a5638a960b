using MongoDB.Bson;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Attributes;
using ValueTypes.Libraries.Tests.Twins;

namespace ValueTypes.Libraries.Tests;

public partial class BsonTests
{
    [Fact]
    public void The_convention_for_string_ids_reaches_the_primitive()
    {
        const string id = "507f1f77bcf86cd799439011";
        var twin = new Keyed<string>(id, id).ToBsonDocument();

        Assert.Equal(BsonType.ObjectId, twin["_id"].BsonType);
        Assert.Equal(twin, new Keyed<Remark>(new(id), new(id)).ToBsonDocument());
        Assert.Equal(new Remark(id), BsonSerializer.Deserialize<Keyed<Remark>>(twin).Id);
        Assert.Equal(new Marked<string>(id).ToJson(), new Marked<Remark>(new(id)).ToJson());
    }

    [Fact]
    public void A_default_value_is_given_as_the_primitive()
    {
        Assert.Equal(new Month(7), BsonSerializer.Deserialize<Defaulted<Month>>("{}").Item);
        Assert.Equal(new Month(7), BsonSerializer.Deserialize<Defaulted<Month?>>("{}").Item);
        Assert.Equal("{ }", new Defaulted<Month> { Item = new(7) }.ToJson());
    }

    [Fact]
    public void A_class_map_names_and_orders_the_members()
    {
        Assert.Equal("""{ "r" : 2, "Left" : 1 }""", new MappedPair(1, 2).ToJson());
        Assert.Equal(new MappedPair(1, 2), Read<MappedPair>("{ Left: 1, r: 2 }"));
    }

    [Fact]
    public void A_computed_element_is_written_and_not_read()
    {
        Assert.Equal("""{ "Right" : 2, "Left" : 1, "Sum" : 3 }""", new Summed(1, 2).ToJson());
        Assert.Equal(new Summed(1, 2), Read<Summed>("{ Sum: 9, Left: 1, Right: 2 }"));
    }

    [Fact]
    public void A_member_cannot_be_left_out() =>
        Assert.StartsWith("Ignoring.Right cannot be left out", Failure(() => new Ignoring(1, 2).ToBson()).Message);

    public sealed record Keyed<T>(T Id, T Other);

    public sealed record Marked<T>([property: BsonId] T Key);

    public sealed class Defaulted<T>
    {
        [BsonDefaultValue(7), BsonIgnoreIfDefault]
        public T? Item { get; set; }
    }

    [ValueType]
    public readonly partial struct UsedEarlyPair
    {
        public int Left { get; }

        public int Right { get; }
    }

    [ValueType]
    public readonly partial struct MappedPair
    {
        public int Left { get; }

        public int Right { get; }
    }

    [ValueType]
    public readonly partial struct Ignoring
    {
        public int Left { get; }

        [BsonIgnore]
        public int Right { get; }
    }

    [ValueType]
    public readonly partial struct Summed
    {
        public int Left { get; }

        [BsonElement(Order = 1)]
        public int Right { get; }

        [BsonElement]
        public int Sum => Left + Right;
    }
}
