using System.Collections;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// Values with several members in options that the binder makes. It calls no constructor of a struct, so it would
/// leave each as it was without a word.
/// </summary>
internal static class CompositeSettings
{
    /// <param name="record">The value's reader.</param>
    /// <param name="section">Its settings.</param>
    /// <param name="canReplace">Whether the place that holds it can be set after binding.</param>
    public static IEnumerable<string> Invalid(IRecordField record, IConfigurationSection section, bool canReplace)
    {
        if (!canReplace)
        {
            return
            [
                $"{section.Path}: The configuration binder cannot make {((Field)record).Type.Name} here. Hold it in a "
                    + "settable property, a list or a dictionary, or make the options a [Barricade].",
            ];
        }

        return Read(record, section)
            .Errors.Select(fault =>
            {
                var setting = BarricadeSettings.SettingPath((Field)record, fault.Path).Replace('.', ':');
                return $"{ConfigurationPath.Combine(section.Path, setting).TrimEnd(':')}: {fault.Message}";
            });
    }

    /// <summary>Sets them, at any depth. <see cref="Invalid"/> has found no fault.</summary>
    public static void Bind(object? owner, IConfiguration section)
    {
        if (owner is null || ModelTypes.IsValue(owner.GetType()) || !ModelTypes.HoldsValues(owner.GetType()))
        {
            return;
        }

        if (owner is IEnumerable items)
        {
            BindItems(items, section);
            return;
        }

        foreach (var property in ModelTypes.BindableOf(owner.GetType()))
        {
            var setting = section.GetSection(PlainModels.KeyOf(property));
            if (setting.Exists())
            {
                Rebind(property.PropertyType, property.GetValue(owner), setting, value => Set(property, owner, value));
            }
        }
    }

    /// <summary>Whether an item of such a collection can be replaced once the binder has filled it.</summary>
    public static bool CanReplaceIn(Type collection)
    {
        if (!collection.IsInterface)
        {
            return collection.IsAssignableTo(typeof(IList)) || collection.IsAssignableTo(typeof(IDictionary));
        }

        return !collection.Name.EndsWith("Set`1", StringComparison.Ordinal);
    }

    private static void Set(PropertyInfo property, object owner, object value)
    {
        if (property.SetMethod?.IsPublic == true)
        {
            property.SetValue(owner, value);
        }
    }

    private static void BindItems(IEnumerable items, IConfiguration section)
    {
        var type = ModelTypes.ItemOf(items.GetType()) ?? typeof(object);
        if (items is IDictionary map)
        {
            foreach (var key in map.Keys.Cast<object>().ToList())
            {
                Rebind(type, map[key], section.GetSection($"{key}"), value => map[key] = value);
            }

            return;
        }

        // The binder adds configured items after the initial ones.
        var settings = section.GetChildren().Where(setting => setting.GetChildren().Any()).ToList();
        var numbered = items.Cast<object?>().Select((item, index) => (item, index)).ToList();
        foreach (var ((item, index), setting) in numbered.TakeLast(settings.Count).Zip(settings))
        {
            Rebind(type, item, setting, value => (items as IList)?[index] = value);
        }
    }

    private static void Rebind(Type type, object? current, IConfigurationSection setting, Action<object> replace)
    {
        if (!setting.GetChildren().Any() || !ModelTypes.HoldsValues(type))
        {
            return;
        }

        var value = ModelTypes.CompositeOf(type) is { } record ? Read(record, setting).Value : current;
        Bind(value, setting);

        // A struct was read as a copy.
        if (value is ValueType)
        {
            replace(value);
        }
    }

    private static ReadResult<object> Read(IRecordField record, IConfiguration section) =>
        record.Read(new BarricadeSettings((Field)record, section).ForReader);
}
