using System.Diagnostics.CodeAnalysis;
using MongoDB.Bson;
using MongoDB.Bson.IO;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Serializers;

namespace ValueTypes.BsonSerializers;

/// <summary>
/// Stores a value with several members as a document. A class map names the elements and chooses their serializers,
/// but does not read them, since it would put a zero in place of an absent member.
/// </summary>
internal sealed class CompositeSerializer<TSelf> : SerializerBase<TSelf>, IBsonDocumentSerializer
    where TSelf : struct
{
    private static readonly ValueTypeInfo Info = ValueTypeInfo.Find(typeof(TSelf))!;

    private readonly BsonClassMap _map = MapMembers();
    private readonly (BsonMemberMap Map, IBsonSerializer Serializer)[] _members;

    public CompositeSerializer()
    {
        var maps = Info.Members.Select(member =>
            _map.GetMemberMap(member.Name)
            ?? throw new BsonSerializationException(
                $"The class map of {typeof(TSelf).Name} leaves out {member.Name}, which would be lost."
            )
        );
        _members = [.. maps.Select(map => (map, Primitives.Lossless(map.GetSerializer())))];
    }

    public override void Serialize(BsonSerializationContext context, BsonSerializationArgs args, TSelf value)
    {
        var parts = (object?[])Info.Unwrap(value);
        context.Writer.WriteStartDocument();
        foreach (var ((map, serializer), part) in _members.Zip(parts).OrderBy(pair => pair.First.Map.Order))
        {
            // A zero is written even where defaults are left out, because an absent member is refused.
            if (part is not null || map.ShouldSerialize(value, part))
            {
                context.Writer.WriteName(map.ElementName);
                serializer.Serialize(context, part);
            }
        }

        context.Writer.WriteEndDocument();
    }

    public override TSelf Deserialize(BsonDeserializationContext context, BsonDeserializationArgs args)
    {
        var reader = context.Reader;
        if (reader.GetCurrentBsonType() == BsonType.Null)
        {
            return (TSelf)Info.Create(null);
        }

        EnsureBsonTypeEquals(reader, BsonType.Document);
        var parts = Array.ConvertAll(_members, member =>
            member.Map.IsDefaultValueSpecified ? member.Map.DefaultValue : null
        );
        reader.ReadStartDocument();
        while (reader.ReadBsonType() != BsonType.EndOfDocument)
        {
            ReadElement(context, parts);
        }

        reader.ReadEndDocument();
        return (TSelf)Info.Create(parts);
    }

    public bool TryGetMemberSerializationInfo(
        string memberName,
        [NotNullWhen(true)] out BsonSerializationInfo? serializationInfo
    )
    {
        var (map, serializer) = Array.Find(_members, member => member.Map.MemberName == memberName);
        serializationInfo = map is null ? null : new(map.ElementName, serializer, serializer.ValueType);
        return map is not null;
    }

    private static BsonClassMap MapMembers()
    {
        if (BsonClassMap.IsClassMapRegistered(typeof(TSelf)))
        {
            return BsonClassMap.LookupClassMap(typeof(TSelf));
        }

        var map = new BsonClassMap(typeof(TSelf));
        foreach (var member in Info.Members)
        {
            map.MapProperty(member.Name);
        }

        map.AutoMap();
        return map.Freeze();
    }

    private void ReadElement(BsonDeserializationContext context, object?[] parts)
    {
        var reader = context.Reader;
        var name = reader.ReadName();
        var index = Array.FindIndex(_members, member => member.Map.ElementName == name);
        if (index < 0 && !_map.IgnoreExtraElements)
        {
            throw new FormatException($"Element '{name}' does not match any member of {typeof(TSelf).Name}.");
        }

        var isPresent = index >= 0 && reader.CurrentBsonType != BsonType.Null;
        var part = isPresent ? _members[index].Serializer.Deserialize(context) : null;
        if (!isPresent)
        {
            reader.SkipValue();
        }

        if (index >= 0)
        {
            parts[index] = part;
        }
    }
}
