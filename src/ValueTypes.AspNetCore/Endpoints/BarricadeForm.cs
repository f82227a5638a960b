using System.Collections;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>Reads a form with a barricade's reader, and writes the record back as fields for the mapper.</summary>
internal static class BarricadeForm
{
    /// <summary>A ticked checkbox from a tag helper posts true, and then its hidden field posts false.</summary>
    public static IEnumerable<KeyValuePair<string, string?>> Pairs(
        IEnumerable<KeyValuePair<string, StringValues>> fields,
        IRecordField record
    )
    {
        foreach (var (key, texts) in fields)
        {
            var isTickedCheckbox = texts is ["true", "false"] && !InputSpelling.NamesList(key, (Field)record);
            foreach (var text in isTickedCheckbox ? texts.Take(1) : texts)
            {
                yield return KeyValuePair.Create(key, text);
            }
        }
    }

    public static IEnumerable<(string Name, string? Text, PropertyInfo? Property)> Flatten(
        string name,
        object? value,
        PropertyInfo? property
    )
    {
        if (value is IComposite || (value is IEnumerable list && list.OfType<IComposite>().Any()))
        {
            var declared = property?.PropertyType ?? typeof(object);
            CompositeForm.ThrowIfNullable(ModelTypes.ItemOf(declared) ?? declared, name);
        }

        return value switch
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
    }

    public static List<InputError> Check(IRecordField record, Dictionary<string, StringValues> form)
    {
        ThrowIfFieldIsPosted(record, form);
        var renamed = form.Select(pair => KeyValuePair.Create(InputKey(record, pair.Key), pair.Value));
        var result = record.Read(Pairs(renamed, record));
        var errors = result.Errors.ToList();
        foreach (var (name, text, property) in result.IsValid ? Flatten("", result.Value, null) : [])
        {
            // No old key may stay: items are numbered again, and an object that is no member must not be filled.
            FormMapping.Remove(form, name);
            CompositeForm.ThrowIfUtc(property, text);
            if (text is not null)
            {
                form[name] = text;
            }
            else if (property is not null && CompositeForm.IsNullWhenBlank(property))
            {
                form[name] = "";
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

    private static void ThrowIfFieldIsPosted(IRecordField record, Dictionary<string, StringValues> form)
    {
        var type = ((Field)record).Type;
        var fields = record.Members.Where(member => DataMember.Showing(member, type)?.Declaration is FieldInfo);
        if (fields.FirstOrDefault(member => form.Keys.Any(key => InputNames.Matches(key, member.Key))) is { } lost)
        {
            throw new InvalidOperationException(
                $"A minimal API maps a form to properties only, so {type.Name}.{lost.DeclaredName} would be lost. "
                    + "Make it a property."
            );
        }
    }

    // The mapper knows a member by its [DataMember] name.
    private static string InputKey(IRecordField record, string key) =>
        InputSpelling.Rename(key, (Field)record, from: MappedName, to: member => member.Name);

    private static string MappedName(Type owner, RecordMember member) =>
        ModelTypes.PropertyOf(owner, member)?.GetCustomAttribute<DataMemberAttribute>()?.Name ?? member.Name;
}
