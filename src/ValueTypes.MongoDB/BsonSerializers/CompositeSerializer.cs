using System.Diagnostics.CodeAnalysis;
using MongoDB.Bson;
using MongoDB.Bson.IO;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Attributes;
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
    private readonly BsonMemberMap[] _members;

    // These include the computed properties that the class map asks for, which are written but not read.
    private readonly (BsonMemberMap Map, IBsonSerializer Serializer)[] _elements;

    public CompositeSerializer()
    {
        _members = [.. Info.Members.Select(member => _map.GetMemberMap(member.Name) ?? throw LeftOut(member))];
        _elements = [.. _map.AllMemberMaps.Select(map => (map, Primitives.Lossless(map.GetSerializer())))];
    }

    public override void Serialize(BsonSerializationContext context, BsonSerializationArgs args, TSelf value)
    {
        var parts = (object?[])Info.Unwrap(value);
        context.Writer.WriteStartDocument();
        foreach (var (map, serializer) in _elements)
        {
            var index = Array.IndexOf(_members, map);
            var part = index < 0 ? map.Getter(value) : parts[index];

            // A zero is written even where defaults are left out, because an absent member is refused.
            var isNeeded = index >= 0 && part is not null;
            if (isNeeded || map.ShouldSerialize(value, part))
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
        var parts = Array.ConvertAll(_members, member => member.IsDefaultValueSpecified ? member.DefaultValue : null);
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
        var (map, serializer) = Array.Find(_elements, element => element.Map.MemberName == memberName);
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
            var property = map.MapProperty(member.Name).MemberInfo;
            if (property.IsDefined(typeof(BsonIgnoreAttribute), inherit: false))
            {
                throw LeftOut(member);
            }
        }

        map.AutoMap();
        return map.Freeze();
    }

    private static BsonSerializationException LeftOut(ValueTypeMember member) =>
        new($"{typeof(TSelf).Name}.{member.Name} cannot be left out, since it is part of the value.");

    private void ReadElement(BsonDeserializationContext context, object?[] parts)
    {
        var reader = context.Reader;
        var name = reader.ReadName();
        var (map, serializer) = Array.Find(_elements, element => element.Map.ElementName == name);
        if (map is null && !_map.IgnoreExtraElements)
        {
            throw new FormatException($"Element '{name}' does not match any member of {typeof(TSelf).Name}.");
        }

        var index = Array.IndexOf(_members, map);
        if (index < 0)
        {
            reader.SkipValue();
        }
        else if (reader.CurrentBsonType == BsonType.Null)
        {
            reader.ReadNull();
            parts[index] = null;
        }
        else
        {
            parts[index] = serializer.Deserialize(context);
        }
    }
}
