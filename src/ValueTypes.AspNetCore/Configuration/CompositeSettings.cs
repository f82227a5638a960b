using System.Collections;
using Microsoft.Extensions.Configuration;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// Values with several members in options that the binder makes. It calls a constructor only where it has no instance
/// yet, so it would leave a property as it was without a word.
/// </summary>
internal static class CompositeSettings
{
    /// <param name="record">The value's reader.</param>
    /// <param name="section">Its settings.</param>
    /// <param name="isConstructed">Whether the binder calls the constructor, which then needs every member.</param>
    public static IEnumerable<string> Invalid(IRecordField record, IConfigurationSection section, bool isConstructed)
    {
        var faults = Read(record, section).Errors;
        if (faults.Count == 0 && isConstructed)
        {
            return AbsentArguments((Field)record, section);
        }

        return faults.Select(fault =>
        {
            var setting = BarricadeSettings.SettingPath((Field)record, fault.Path).Replace('.', ':');
            return $"{ConfigurationPath.Combine(section.Path, setting).TrimEnd(':')}: {fault.Message}";
        });
    }

    /// <summary>Sets those that are properties, at any depth. <see cref="Invalid"/> has found no fault.</summary>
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
            if (!setting.GetChildren().Any())
            {
                continue;
            }

            var record = ModelTypes.CompositeOf(property.PropertyType);
            var value = record is null ? property.GetValue(owner) : Read(record, setting).Value;
            Bind(value, setting);

            // A struct was read as a copy.
            if (value is ValueType && property.SetMethod?.IsPublic == true)
            {
                property.SetValue(owner, value);
            }
        }
    }

    private static void BindItems(IEnumerable items, IConfiguration section)
    {
        if (items is IDictionary map)
        {
            foreach (var key in map.Keys)
            {
                Bind(map[key], section.GetSection($"{key}"));
            }

            return;
        }

        // The binder adds configured items after the initial ones.
        var settings = section.GetChildren().ToList();
        foreach (var (item, setting) in items.Cast<object?>().TakeLast(settings.Count).Zip(settings))
        {
            Bind(item, setting);
        }
    }

    private static ReadResult<object> Read(IRecordField record, IConfiguration section) =>
        record.Read(new BarricadeSettings((Field)record, section).ForReader);

    private static IEnumerable<string> AbsentArguments(Field record, IConfigurationSection section) =>
        (record.Members ?? []).SelectMany(member =>
        {
            var setting = section.GetSection(member.DeclaredName);
            var isGiven = !string.IsNullOrEmpty(setting.Value) || setting.GetChildren().Any();
            return isGiven
                ? AbsentArguments(member.Field, setting)
                :
                [
                    $"{setting.Path}: The configuration binder needs every member of {record.Bare.Type.Name} here, "
                        + "under its name in C#. Give this one, or make the options a [Barricade].",
                ];
        });
}
