using MongoDB.Bson;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Conventions;
using MongoDB.Bson.Serialization.Serializers;

namespace ValueTypes.BsonSerializers;

/// <summary>
/// Extends the application's <see cref="StringIdStoredAsObjectIdConvention"/> to the value types that wrap a string,
/// which it passes over.
/// </summary>
internal sealed class StringIdConvention : ConventionBase, IMemberMapConvention
{
    public void Apply(BsonMemberMap memberMap)
    {
        var isId = memberMap == memberMap.ClassMap.IdMemberMap;
        if (!isId || ValueTypeInfo.Find(memberMap.MemberType)?.UnderlyingType != typeof(string))
        {
            return;
        }

        var conventions = ConventionRegistry.Lookup(memberMap.ClassMap.ClassType).Conventions;
        if (conventions.OfType<StringIdStoredAsObjectIdConvention>().Any())
        {
            memberMap.SetSerializer(AsObjectId(memberMap.GetSerializer()));
        }
    }

    private static IBsonSerializer AsObjectId(IBsonSerializer serializer) =>
        serializer switch
        {
            StringSerializer text => text.WithRepresentation(BsonType.ObjectId),
            IChildSerializerConfigurable parent => parent.WithChildSerializer(AsObjectId(parent.ChildSerializer)),
            _ => serializer,
        };
}
