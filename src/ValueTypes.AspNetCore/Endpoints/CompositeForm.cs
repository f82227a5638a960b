using System.Reflection;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>Checks the fields of a value with several members, before the form mapper calls its constructor.</summary>
internal static class CompositeForm
{
    private static bool MapperReadsBlankAsNull => Environment.Version.Major >= 10;

    /// <param name="type">The value's type, or its nullable form.</param>
    /// <param name="name">Its place in the form, which is empty if it is the whole model.</param>
    /// <param name="form">The form. The value's fields are rewritten as the mapper needs them.</param>
    public static List<InputError> Check(Type type, string name, Dictionary<string, StringValues> form)
    {
        var record = ModelTypes.CompositeOf(type)!;
        var prefix = name.Length == 0 ? "" : name + ".";
        var own = form.Where(pair => pair.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Where(pair => KeyedInput.IndexOf(record.Members, pair.Key[prefix.Length..].Split('.')[0]) >= 0)
            .ToDictionary(pair => pair.Key[prefix.Length..], pair => pair.Value, StringComparer.OrdinalIgnoreCase);
        foreach (var key in own.Keys)
        {
            form.Remove(prefix + key);
        }

        if (own.Values.All(IsBlank))
        {
            return Unset.IsDefaultOf(type) ? [InputErrors.At(name, Unset.Missing(type))] : [];
        }

        ThrowIfNullable(type, name);
        var faults = BarricadeForm.Check(record, own);
        foreach (var (key, texts) in own)
        {
            form[prefix + key] = texts;
        }

        return faults.ConvertAll(fault => InputErrors.Under(name, fault));
    }

    /// <summary>Posts a property's initial value if the form has none for it.</summary>
    public static void FillIfAbsent(string name, object initial, Dictionary<string, StringValues> form)
    {
        var own = form.Where(pair => pair.Key.StartsWith(name + ".", StringComparison.OrdinalIgnoreCase));
        if (!own.All(pair => IsBlank(pair.Value)))
        {
            return;
        }

        FormMapping.Remove(form, name);
        foreach (var (key, text, _) in BarricadeForm.Flatten(name, initial, property: null))
        {
            form[key] = text;
        }
    }

    /// <summary>The mapper looks for a nullable struct in one field, and passes over those of its members.</summary>
    public static void ThrowIfNullable(Type type, string name)
    {
        if (Nullable.GetUnderlyingType(type) is { } bare)
        {
            throw new InvalidOperationException(
                $"A minimal API cannot map a nullable {bare.Name} from a form, so the fields under '{name}' would be "
                    + "lost. Make it non-nullable, take it from a JSON body, or use a controller."
            );
        }
    }

    /// <summary>The mapper makes a local time of any text with a zone, which the constructor would refuse.</summary>
    public static void ThrowIfUtc(PropertyInfo? property, string? text)
    {
        if (text is null || property?.DeclaringType is not { } owner)
        {
            return;
        }

        var member = IRecordField
            .Find(owner)
            ?.Members.FirstOrDefault(other => ModelTypes.IsNamed(other, property.Name));
        if (member?.Field.Bare.Rules is ValueRules<DateTime> { Utc: true })
        {
            throw new InvalidOperationException(
                $"A minimal API maps a DateTime from a form as local time, so {owner.Name}.{property.Name} would not "
                    + "be UTC. Make it a DateTimeOffset, or a value type of its own with [Utc]."
            );
        }
    }

    /// <summary>Whether it is a member that the mapper reads as null from a blank field, as it does a number.</summary>
    public static bool IsNullWhenBlank(PropertyInfo property) =>
        MapperReadsBlankAsNull
        && ModelTypes.IsValue(property.DeclaringType!)
        && Nullable.GetUnderlyingType(property.PropertyType) is { } bare
        && ModelTypes.IsFramework(bare);

    private static bool IsBlank(StringValues texts) => texts.All(string.IsNullOrWhiteSpace);
}
