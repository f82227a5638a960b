using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Attributes;

namespace ValueTypes.BsonSerializers;

internal sealed class ValueTypeProvider : IBsonSerializationProvider, IValueTypeVisitor<IBsonSerializer>
{
    public IBsonSerializer? GetSerializer(Type type)
    {
        // The library's own serializer for a nullable comes back here for the value.
        var info = ValueTypeInfo.Find(type);
        var hasOwnSerializer = type.IsDefined(typeof(BsonSerializerAttribute), inherit: false);
        return info?.Type == type && !hasOwnSerializer ? info.Accept(this) : null;
    }

    public IBsonSerializer Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull =>
        new ValueSerializer<TSelf, T>((IBsonSerializer<T>)Primitives.Lossless(BsonSerializer.LookupSerializer<T>()));

    public IBsonSerializer VisitComposite<TSelf>()
        where TSelf : struct => new CompositeSerializer<TSelf>();
}
