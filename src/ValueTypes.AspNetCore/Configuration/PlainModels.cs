using System.Collections;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// Finds the bad and absent settings of a plain options type, which the configuration binder would pass over.
/// </summary>
internal static class PlainModels
{
    private const int Deepest = 8;

    public static IEnumerable<string> Absent(object options, string prefix, int depth = 0) =>
        Parts(options)
            .SelectMany(part =>
                part.Value switch
                {
                    { } value when Unset.Is(value) =>
                    [
                        $"{prefix}{part.Name}: {Unset.Missing(value.GetType()).Message}",
                    ],
                    null or IValueType or IComposite => [],
                    var value => depth < Deepest && ModelTypes.HoldsValues(value.GetType())
                        ? Absent(value, $"{prefix}{part.Name}:", depth + 1)
                        : [],
                }
            );

    /// <summary>
    /// Checks each value before the binder does, because the binder stops at the first, and silently drops a bad item
    /// of a list.
    /// </summary>
    public static IEnumerable<string> Invalid(Type type, IConfiguration section, bool canReplace = true)
    {
        if (ModelTypes.CompositeOf(type) is { } composite)
        {
            return section is IConfigurationSection own ? CompositeSettings.Invalid(composite, own, canReplace) : [];
        }

        if (ValueTypeAdapter.Find(type) is { } adapter)
        {
            return section is IConfigurationSection setting ? InvalidValue(type, adapter, setting) : [];
        }

        var keys = ModelTypes.KeyOf(type) is { } key ? ValueTypeAdapter.Find(key) : null;
        if (keys is not null && section is IConfigurationSection map && map.GetChildren().Any())
        {
            return
            [
                $"{map.Path}: The configuration binder cannot read {keys.Rules.Name} as a key, and would leave the "
                    + "dictionary empty. Use string or int keys, and convert them after binding.",
            ];
        }

        var item = ModelTypes.ItemOf(type);
        var parts = item is not null
            ? section
                .GetChildren()
                .Select(child => (Type: item, Section: child, CanReplace: CompositeSettings.CanReplaceIn(type)))
            : ModelTypes
                .BindableOf(Nullable.GetUnderlyingType(type) ?? type)
                .Select(property =>
                    (
                        Type: property.PropertyType,
                        Section: section.GetSection(KeyOf(property)),
                        CanReplace: property.SetMethod?.IsPublic == true
                    )
                );
        var given = parts.Where(part => part.Section.Exists()).ToList();
        var absent = item is null ? [] : given.SelectMany(part => AbsentArguments(item, part.Section));
        return given.SelectMany(part => Invalid(part.Type, part.Section, part.CanReplace)).Concat(absent);
    }

    /// <summary>The binder also drops an item that it cannot construct, before the barricade could refuse it.</summary>
    private static IEnumerable<string> AbsentArguments(Type item, IConfigurationSection section)
    {
        if (
            IRecordField.Find(item) is not { } record
            || ModelTypes.IsValue(item)
            || ModelTypes.HasEmptyConstructor(item)
        )
        {
            return [];
        }

        return record
            .Members.Where(member => member.IsRequired && IsAbsentArgument(member))
            .Select(member => $"{section.Path}:{member.DeclaredName}: {member.Field.Missing.Message}");

        bool IsAbsentArgument(RecordMember member) =>
            ModelTypes.ConstructorParameters(item).Any(parameter => ModelTypes.IsNamed(member, parameter.Name))
            && !section.GetChildren().Any(setting => ModelTypes.IsNamed(member, setting.Key));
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

    public static string KeyOf(MemberInfo member) =>
        member.GetCustomAttribute<ConfigurationKeyNameAttribute>()?.Name ?? member.Name.TrimStart('_');

    private static IEnumerable<(object Name, object? Value)> Parts(object owner) =>
        owner switch
        {
            IDictionary map => map.Keys.Cast<object>().Select(key => (key, map[key])),
            IEnumerable items => items.Cast<object?>().Select((item, index) => ((object)index, item)),
            _ => ModelTypes
                .StateOf(owner.GetType())
                .Select(property => ((object)KeyOf(property), property.GetValue(owner))),
        };
}
