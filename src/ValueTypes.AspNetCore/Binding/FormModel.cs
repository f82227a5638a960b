using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Primitives;
using ValueTypes.Conversion;
using ValueTypes.Reading;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>
/// An object that a minimal API maps from a form. The mapper cannot be replaced, and it leaves an absent value type unset even
/// if it has an initializer. So the form is checked first, and completed with what the mapper needs.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = NotTrimmed)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = NotTrimmed)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = NotTrimmed)]
internal sealed record FormModel(IRecordField? Barricade, List<(RequestField Field, string Owner, string? Initial)> Fields)
{
    private const string NotTrimmed = "The form mapper that this follows does not support trimming either.";
    private const int DeepestModel = 4;

    public static FormModel? For(IParameterBindingMetadata parameter)
    {
        var type = parameter.ParameterInfo.ParameterType;
        if (parameter.HasTryParse || type.IsArray || !parameter.ParameterInfo.GetCustomAttributes(inherit: true).OfType<IFromFormMetadata>().Any())
        {
            return null;
        }

        var barricade = IRecordField.Find(type);
        var fields = barricade is null ? FieldsOf(type, "", 0).ToList() : [];
        return barricade is null && fields.Count == 0 ? null : new(barricade, fields);
    }

    public static IEnumerable<KeyValuePair<string, string?>> Pairs(IEnumerable<KeyValuePair<string, StringValues>> fields) =>
        fields.SelectMany(pair => pair.Value.Select(text => KeyValuePair.Create(pair.Key, text)));

    public static async Task<List<InputError>> CheckAsync(HttpContext context, FormModel[] models)
    {
        // The endpoint has its own answers for a request that is forged, or is no form.
        var request = context.Request;
        if (context.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false } || !request.HasFormContentType)
        {
            return [];
        }

        try
        {
            await request.ReadFormAsync(context.RequestAborted);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            return [];
        }

        var form = request.Form.ToDictionary(StringComparer.OrdinalIgnoreCase);
        var errors = models.SelectMany(model => model.Barricade is null ? model.CheckFields(form) : CheckRecord(model.Barricade, form)).ToList();
        request.Form = new FormCollection(form, request.Form.Files);
        return errors;
    }

    private static IEnumerable<(RequestField, string, string?)> FieldsOf(Type type, string prefix, int depth)
    {
        var blank = !type.IsAbstract && type.GetConstructor([]) is not null ? Activator.CreateInstance(type) : null;
        return Mapped(type).Where(member => member.Property.SetMethod?.IsPublic == true || blank is null).SelectMany(member =>
        {
            var (name, declared) = (prefix + member.Name, member.Property.PropertyType);
            var item = declared.GetElementType() ?? (declared.IsValueType ? null : declared.GenericTypeArguments.FirstOrDefault());
            if (ValueTypeAdapter.Find(item ?? declared) is not { } adapter)
            {
                return depth < DeepestModel && declared.Assembly == type.Assembly ? FieldsOf(declared, name + ".", depth + 1) : [];
            }

            var initial = blank is not null && member.Property.GetValue(blank) is IValueType { IsInitialized: true } value ? Text(value) : null;
            var field = new RequestField(name, adapter, RequestField.FromForm, item is not null, ValueTypeAdapter.FindRequired(declared) is null);
            return [(field, prefix, initial)];
        });
    }

    private static IEnumerable<(string Name, PropertyInfo Property)> Mapped(Type type) => type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(property => property.GetIndexParameters().Length == 0 && property.GetMethod is not null && !property.IsDefined(typeof(IgnoreDataMemberAttribute)))
        .Where(property => property.SetMethod?.IsPublic == true || IsParameter(property))
        .Select(property => (property.GetCustomAttribute<DataMemberAttribute>()?.Name ?? property.Name, property));

    private static bool IsParameter(PropertyInfo property) => property.ReflectedType!.GetConstructors().SelectMany(constructor => constructor.GetParameters())
        .Any(parameter => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));

    private static string? Text(object value) => value switch
    {
        IValueType own => own.Adapter.Format(own, null),
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static IEnumerable<(string Name, string? Text, PropertyInfo? Property)> Flatten(string name, object? value, PropertyInfo? property) => value switch
    {
        IBarricade => Mapped(value.GetType()).SelectMany(member => Flatten($"{name}.{member.Name}".TrimStart('.'), member.Property.GetValue(value), member.Property)),
        IEnumerable items and not string => items.Cast<object?>().SelectMany((item, index) => Flatten($"{name}[{index}]", item, null)),
        _ => [(name, value is null ? null : Text(value), property)],
    };

    private static List<InputError> CheckRecord(IRecordField record, Dictionary<string, StringValues> form)
    {
        var result = record.Read(Pairs(form), null);
        var errors = result.Errors.ToList();
        foreach (var (name, text, property) in result.IsValid ? Flatten("", result.Value, null) : [])
        {
            form.Remove(name);
            if (text is not null)
            {
                form[name] = text;
            }
            else if (property is not null && IsParameter(property))
            {
                errors.Add(new(name, ValueErrorCode.Missing, "The value is required in a form, because a minimal API maps every constructor parameter from a field."));
            }
        }

        return errors;
    }

    private IEnumerable<InputError> CheckFields(Dictionary<string, StringValues> form) => Fields
        .Where(entry => entry.Owner.Length == 0 || form.Keys.Any(key => key.StartsWith(entry.Owner, StringComparison.OrdinalIgnoreCase)))
        .ToList()
        .SelectMany(entry =>
        {
            var texts = form.GetValueOrDefault(entry.Field.Name);
            if (StringValues.IsNullOrEmpty(texts))
            {
                form.Remove(entry.Field.Name);
                texts = entry.Initial is null ? default : form[entry.Field.Name] = entry.Initial;
            }

            return entry.Field.Check(texts);
        });
}
