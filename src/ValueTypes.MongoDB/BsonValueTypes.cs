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
            ConventionPack conventions = [new EnumConvention(), new StringIdConvention(), new DefaultValueConvention()];
            ConventionRegistry.Register("ValueTypes", conventions, _ => true);
            _isRegistered = true;
            RefuseEarlierMaps();
        }
    }

    // The serializer keeps what it has made. Such a type would go on being stored as { Value: 7 }, which no query for 7
    // finds.
    private static void RefuseEarlierMaps()
    {
        var early = BsonClassMap
            .GetRegisteredClassMaps()
            .Where(IsInTheWay)
            .Select(map => $"{map.ClassType.Name} has been mapped as a class already.")
            .Order(StringComparer.Ordinal)
            .ToList();
        if (early.Count > 0)
        {
            throw new InvalidOperationException(
                $"{string.Join(" ", early)} Call BsonValueTypes.Register() before a value type is first used, and register no class map for a single value."
            );
        }
    }

    // A value with several members may have a class map, which is frozen at its first use.
    private static bool IsInTheWay(BsonClassMap map) =>
        ValueTypeInfo.Find(map.ClassType) is { } info && (info.Members.Count == 0 || map.IsFrozen);
}
