using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// Finds the bad and absent settings of a plain options type, which the configuration binder would pass over.
/// </summary>
internal static class PlainModels
{
    private const int Deepest = 8;
    private const int MostTypes = 500;

    public static bool HoldValues(Type type) => type.IsAssignableTo(typeof(IBarricade)) || Holds(type, []);

    public static IEnumerable<string> Absent(object options, string prefix, int depth = 0) =>
        Parts(options)
            .SelectMany(part =>
                part.Value switch
                {
                    IValueType { IsInitialized: false } unset =>
                    [
                        $"{prefix}{part.Name}: {Wording.Missing(unset.Adapter.Rules).Message}",
                    ],
                    null or IValueType => [],
                    var value => depth < Deepest && HoldValues(value.GetType())
                        ? Absent(value, $"{prefix}{part.Name}:", depth + 1)
                        : [],
                }
            );

    /// <summary>
    /// Checks each value before the binder does, because the binder stops at the first, and silently drops a bad item
    /// of a list.
    /// </summary>
    public static IEnumerable<string> Invalid(Type type, IConfiguration section)
    {
        if (ValueTypeAdapter.Find(type) is { } adapter)
        {
            return section is IConfigurationSection setting ? InvalidValue(type, adapter, setting) : [];
        }

        var item = type.IsAssignableTo(typeof(IEnumerable))
            ? type.GetElementType() ?? type.GenericTypeArguments.LastOrDefault()
            : null;
        var parts = item is not null
            ? section.GetChildren().Select(child => (Type: item, Section: child))
            : Properties(type)
                .Select(property => (Type: property.PropertyType, Section: section.GetSection(KeyOf(property))));
        return parts.Where(part => part.Section.Exists()).SelectMany(part => Invalid(part.Type, part.Section));
    }

    private static IEnumerable<string> InvalidValue(Type type, ValueTypeAdapter adapter, IConfigurationSection setting)
    {
        // Empty text is null for a nullable type.
        var isNullable = adapter.Rules.Type != type;
        if (setting.Value is not { } text || (text.Length == 0 && isNullable))
        {
            return [];
        }

        return adapter.TryParse(text, null, out _, out var error) ? [] : [$"{setting.Path}: {error.Message}"];
    }

    private static string KeyOf(PropertyInfo property) =>
        property.GetCustomAttribute<ConfigurationKeyNameAttribute>()?.Name ?? property.Name;

    private static IEnumerable<(object Name, object? Value)> Parts(object owner) =>
        owner switch
        {
            IDictionary map => map.Keys.Cast<object>().Select(key => (key, map[key])),
            IEnumerable items => items.Cast<object?>().Select((item, index) => ((object)index, item)),
            _ => Properties(owner.GetType()).Select(property => ((object)KeyOf(property), property.GetValue(owner))),
        };

    private static bool Holds(Type type, HashSet<Type> seen)
    {
        if (!seen.Add(type) || seen.Count >= MostTypes)
        {
            return false;
        }

        if (ValueTypeAdapter.Find(type) is not null)
        {
            return true;
        }

        var elements = type.GenericTypeArguments.Append(type.GetElementType()).OfType<Type>();
        var members = Properties(type).Select(property => property.PropertyType);
        return elements.Concat(members).Any(part => Holds(part, seen));
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "Trimmed applications bind with the source generator, and VT2003 sends those to BindBarricade."
    )]
    private static IEnumerable<PropertyInfo> Properties(Type type)
    {
        var isFrameworkType = type.Namespace?.Split('.')[0] is "System" or "Microsoft";
        return isFrameworkType ? [] : type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(HoldsState);
    }

    private static bool HoldsState(PropertyInfo property)
    {
        if (property.GetMethod is not { } getter || property.GetIndexParameters().Length > 0)
        {
            return false;
        }

        return property.SetMethod is not null || getter.IsDefined(typeof(CompilerGeneratedAttribute));
    }
}
