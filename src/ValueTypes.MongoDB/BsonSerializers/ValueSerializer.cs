using MongoDB.Bson;
using MongoDB.Bson.IO;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Serializers;

namespace ValueTypes.BsonSerializers;

/// <summary>
/// Stores a single value as its primitive. As a child, the primitive's serializer is reached by attributes and
/// conventions such as <c>[BsonRepresentation]</c>.
/// </summary>
internal sealed class ValueSerializer<TSelf, T>(IBsonSerializer<T> primitive)
    : SerializerBase<TSelf>,
        IChildSerializerConfigurable
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private static readonly ValueTypeInfo Info = ValueTypeInfo.Find(typeof(TSelf))!;

    // A type of the application's may be stored as a document itself, even one with a member named Value.
    private static readonly bool MayBeWrapped =
        typeof(T).IsEnum || typeof(T).Namespace is "System" or "System.Numerics";

    public IBsonSerializer ChildSerializer => primitive;

    public IBsonSerializer WithChildSerializer(IBsonSerializer childSerializer) =>
        new ValueSerializer<TSelf, T>((IBsonSerializer<T>)childSerializer);

    public override void Serialize(BsonSerializationContext context, BsonSerializationArgs args, TSelf value) =>
        primitive.Serialize(context, value.Value);

    public override TSelf Deserialize(BsonDeserializationContext context, BsonDeserializationArgs args)
    {
        var reader = context.Reader;
        if (!MayBeWrapped || reader.GetCurrentBsonType() != BsonType.Document)
        {
            return ReadPrimitive(context);
        }

        // With no set-up, the library stores { Value: 7 }.
        var start = reader.GetBookmark();
        var value = MoveToValue(reader) ? ReadPrimitive(context) : (TSelf?)null;
        reader.ReturnToBookmark(start);
        if (value is not { } wrapped)
        {
            return ReadPrimitive(context);
        }

        reader.SkipValue();
        return wrapped;
    }

    // The driver compares serializers when it translates a query.
    public override bool Equals(object? obj) =>
        obj is ValueSerializer<TSelf, T> other && primitive.Equals(other.ChildSerializer);

    public override int GetHashCode() => primitive.GetHashCode();

    private static bool MoveToValue(IBsonReader reader)
    {
        reader.ReadStartDocument();
        while (reader.ReadBsonType() != BsonType.EndOfDocument)
        {
            // A naming convention may have changed its case.
            if (reader.ReadName().Equals("Value", StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }

            reader.SkipValue();
        }

        return false;
    }

    private TSelf ReadPrimitive(BsonDeserializationContext context)
    {
        if (context.Reader.GetCurrentBsonType() == BsonType.Null)
        {
            return (TSelf)Info.Create(null);
        }

        return TSelf.TryCreate(primitive.Deserialize(context), out var value, out var error)
            ? value
            : throw new InvalidValueException(error);
    }
}
