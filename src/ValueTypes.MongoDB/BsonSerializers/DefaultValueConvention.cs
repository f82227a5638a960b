using MongoDB.Bson.Serialization;
using MongoDB.Bson.Serialization.Conventions;

namespace ValueTypes.BsonSerializers;

/// <summary>
/// Wraps the argument of <c>[BsonDefaultValue(7)]</c>, since an attribute can hold only the primitive.
/// </summary>
internal sealed class DefaultValueConvention : ConventionBase, IPostProcessingConvention
{
    public void PostProcess(BsonClassMap classMap)
    {
        foreach (var member in classMap.DeclaredMemberMaps.Where(member => member.IsDefaultValueSpecified))
        {
            if (
                ValueTypeInfo.Find(member.MemberType) is { } info
                && info.UnderlyingType.IsInstanceOfType(member.DefaultValue)
            )
            {
                member.SetDefaultValue(info.Create(member.DefaultValue));
            }
        }
    }
}
