using System.Globalization;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Serializers;

namespace ValueTypes.BsonSerializers;

/// <summary>
/// Chooses how an underlying type is stored: as the application stores it, unless that would lose it.
/// </summary>
internal static class Primitives
{
    public static IBsonSerializer Lossless(IBsonSerializer serializer)
    {
        var type = serializer.ValueType;
        if (Nullable.GetUnderlyingType(type) is not null && serializer is IChildSerializerConfigurable nullable)
        {
            return nullable.WithChildSerializer(Lossless(nullable.ChildSerializer));
        }

        // One such as BigInteger would be written as an empty document, and read back as zero.
        var isMapped = serializer.GetType().Name == typeof(BsonClassMapSerializer<>).Name;
        var isLossy = isMapped && BsonClassMap.LookupClassMap(type).AllMemberMaps.Count == 0;
        return isLossy
            ? (IBsonSerializer)Activator.CreateInstance(typeof(TextSerializer<>).MakeGenericType(type))!
            : serializer;
    }

    private sealed class TextSerializer<T> : SerializerBase<T>
        where T : IParsable<T>
    {
        public override void Serialize(BsonSerializationContext context, BsonSerializationArgs args, T value) =>
            context.Writer.WriteString(Convert.ToString(value, CultureInfo.InvariantCulture));

        // The parser's own exception could show a sensitive value.
        public override T Deserialize(BsonDeserializationContext context, BsonDeserializationArgs args) =>
            T.TryParse(context.Reader.ReadString(), CultureInfo.InvariantCulture, out var value)
                ? value
                : throw new FormatException($"The text is not a valid {typeof(T).Name}.");
    }
}
