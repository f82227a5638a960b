using ValueTypes.Formatters;

namespace MessagePack;

/// <summary>Sets ValueTypes up in MessagePack.</summary>
public static class ValueTypesMessagePackOptionsExtensions
{
    /// <summary>
    /// A copy of the options that stores a value type as its primitive, and applies the rules on reading. Call it after
    /// <c>WithResolver</c> and <c>WithSecurity</c>, which replace what it adds.
    /// </summary>
    public static MessagePackSerializerOptions UseValueTypes(this MessagePackSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Resolver is not ValueTypeResolver)
        {
            options = options.WithResolver(new ValueTypeResolver(options.Resolver));
        }

        var needsComparers = options.Security is { HashCollisionResistant: true } and not ValueTypeSecurity;
        return needsComparers ? options.WithSecurity(new ValueTypeSecurity(options.Security)) : options;
    }
}
