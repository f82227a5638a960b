using MongoDB.Bson;
using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Conventions;

namespace ValueTypes.BsonSerializers;

/// <summary>
/// Extends the application's <see cref="EnumRepresentationConvention"/> to the value types that wrap an enum, which it
/// passes over. Attributes are applied after it, and so still win.
/// </summary>
internal sealed class EnumConvention : ConventionBase, IMemberMapConvention
{
    public void Apply(BsonMemberMap memberMap)
    {
        if (!HoldsWrappedEnum(memberMap.MemberType))
        {
            return;
        }

        var isTopLevel = ValueTypeInfo.Find(memberMap.MemberType) is not null;
        var conventions = ConventionRegistry
            .Lookup(memberMap.ClassMap.ClassType)
            .Conventions.OfType<EnumRepresentationConvention>();
        if (conventions.LastOrDefault(convention => isTopLevel || !convention.TopLevelOnly) is { } chosen)
        {
            memberMap.SetSerializer(Represent(memberMap.GetSerializer(), chosen.Representation));
        }
    }

    private static bool HoldsWrappedEnum(Type type)
    {
        var parts = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        return ValueTypeInfo.Find(type)?.UnderlyingType.IsEnum ?? Array.Exists(parts, HoldsWrappedEnum);
    }

    private static IBsonSerializer Represent(IBsonSerializer serializer, BsonType representation) =>
        serializer switch
        {
            IRepresentationConfigurable own when serializer.ValueType.IsEnum => own.WithRepresentation(representation),
            IMultipleChildSerializersConfigurable parent => parent.WithChildSerializers(
                Array.ConvertAll(parent.ChildSerializers, child => Represent(child, representation))
            ),
            IChildSerializerConfigurable parent => parent.WithChildSerializer(
                Represent(parent.ChildSerializer, representation)
            ),
            _ => serializer,
        };
}
