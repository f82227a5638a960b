using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>Finds value types that the configuration binder left unset because their setting is absent.</summary>
internal static class UnsetSettings
{
    private const int Deepest = 8;

    public static bool CanOccurIn(Type type) => type.IsAssignableTo(typeof(IBarricade)) || Holds(type, []);

    public static IEnumerable<string> In(object options, string prefix, int depth = 0) => Parts(options).SelectMany(part => part.Value switch
    {
        IValueType { IsInitialized: false } unset => [$"{prefix}{part.Name}: {Wording.Missing(unset.Adapter.Rules).Message}"],
        null or IValueType => [],
        var value => depth < Deepest && CanOccurIn(value.GetType()) ? In(value, $"{prefix}{part.Name}:", depth + 1) : [],
    });

    private static IEnumerable<(object Name, object? Value)> Parts(object owner) => owner switch
    {
        IDictionary map => map.Keys.Cast<object>().Select(key => (key, map[key])),
        IEnumerable items => items.Cast<object?>().Select((item, index) => ((object)index, item)),
        _ => Properties(owner.GetType()).Select(property => ((object)property.Name, property.GetValue(owner))),
    };

    private static bool Holds(Type type, HashSet<Type> seen) => seen.Add(type) && seen.Count < 500 && (ValueTypeAdapter.Find(type) is not null
        || type.GenericTypeArguments.Append(type.GetElementType()).OfType<Type>().Concat(Properties(type).Select(property => property.PropertyType)).Any(part => Holds(part, seen)));

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Trimmed applications bind with the source generator, and VT2003 sends those to BindBarricade.")]
    private static IEnumerable<PropertyInfo> Properties(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft"
        ? []
        : type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetMethod is not null && property.GetIndexParameters().Length == 0)
            .Where(property => property.SetMethod is not null || property.GetMethod!.IsDefined(typeof(System.Runtime.CompilerServices.CompilerGeneratedAttribute)));
}
