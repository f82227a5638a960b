using MongoDB.Bson.Serialization.Conventions;
using ValueTypes;
using ValueTypes.BsonSerializers;

namespace MongoDB.Bson.Serialization;

/// <summary>Sets ValueTypes up in MongoDB's serializer.</summary>
public static class BsonValueTypes
{
    private static readonly object Gate = new();
    private static bool _isRegistered;

    /// <summary>
    /// Stores every value type as its primitive, and applies the rules on reading. Call it at start-up, before any
    /// class that holds one is mapped or used. Further calls do nothing.
    /// </summary>
    /// <exception cref="InvalidOperationException">The serializer has mapped a value type as a class already.</exception>
    public static void Register()
    {
        lock (Gate)
        {
            if (_isRegistered)
            {
                return;
            }

            BsonSerializer.RegisterSerializationProvider(new ValueTypeProvider());
            ConventionRegistry.Register("ValueTypes", new ConventionPack { new EnumConvention() }, _ => true);
            _isRegistered = true;
            RefuseEarlierMaps();
        }
    }

    // The serializer keeps what it has made. Such a type would go on being stored as { Value: 7 }, which no query for 7
    // finds.
    private static void RefuseEarlierMaps()
    {
        var mapped = BsonClassMap.GetRegisteredClassMaps().Select(map => map.ClassType);
        if (mapped.FirstOrDefault(type => ValueTypeInfo.Find(type) is { Members.Count: 0 }) is { } early)
        {
            throw new InvalidOperationException(
                $"{early.Name} has been mapped as a class already. Call BsonValueTypes.Register() before it is first used, and register no class map for it."
            );
        }
    }
}
