using System.Collections;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>Reads a form with a barricade's reader, and writes the record back as fields for the mapper.</summary>
internal static class BarricadeForm
{
    /// <summary>A ticked checkbox from a tag helper posts true, and then its hidden field posts false.</summary>
    public static IEnumerable<KeyValuePair<string, string?>> Pairs(
        IEnumerable<KeyValuePair<string, StringValues>> fields
    )
    {
        foreach (var (key, texts) in fields)
        {
            var isTickedCheckbox = texts is ["true", "false"];
            foreach (var text in isTickedCheckbox ? texts.Take(1) : texts)
            {
                yield return KeyValuePair.Create(key, text);
            }
        }
    }

    private static IEnumerable<(string Name, string? Text, PropertyInfo? Property)> Flatten(
        string name,
        object? value,
        PropertyInfo? property
    ) =>
        value switch
        {
            IBarricade => FormMapping
                .Mapped(value.GetType())
                .SelectMany(member =>
                    Flatten($"{name}.{member.Name}".TrimStart('.'), member.Property.GetValue(value), member.Property)
                ),
            IEnumerable items and not string => items
                .Cast<object?>()
                .SelectMany((item, index) => Flatten($"{name}[{index}]", item, null))
                .Prepend((name, null, null)),
            _ => [(name, value is null ? null : FormMapping.Text(value), property)],
        };

    public static List<InputError> Check(IRecordField record, Dictionary<string, StringValues> form)
    {
        var result = record.Read(
            Pairs(form).Select(pair => KeyValuePair.Create(InputKey(record, pair.Key), pair.Value))
        );
        var errors = result.Errors.ToList();
        foreach (var (name, text, property) in result.IsValid ? Flatten("", result.Value, null) : [])
        {
            // A list's items are numbered again, so none of its old keys may stay.
            var itemKeys = form.Keys.Where(key => key.StartsWith(name + "[", StringComparison.OrdinalIgnoreCase));
            foreach (var key in itemKeys.Append(name).ToList())
            {
                form.Remove(key);
            }

            if (text is not null)
            {
                form[name] = text;
            }
            else if (property is not null && FormMapping.IsParameter(property))
            {
                const string message =
                    "The value is required in a form, "
                    + "because a minimal API maps every constructor parameter from a field.";
                errors.Add(new(name, ValueErrorCode.Missing, message));
            }
        }

        return errors;
    }

    // The mapper knows a member by its [DataMember] name.
    private static string InputKey(IRecordField record, string key) =>
        InputSpelling.Rename(key, (Field)record, from: MappedName, to: member => member.Name);

    private static string MappedName(Type owner, RecordMember member) =>
        ModelTypes.PropertyOf(owner, member)?.GetCustomAttribute<DataMemberAttribute>()?.Name ?? member.Name;
}
