using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Configuration;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>
/// An object that a minimal API maps from a form. The mapper cannot be replaced, and it leaves an absent value type
/// unset even if it has an initializer. So the form is checked first, and completed with what the mapper needs.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = NotTrimmed)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = NotTrimmed)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = NotTrimmed)]
internal sealed record FormModel(Type Type, IRecordField? Barricade)
{
    private const string NotTrimmed = "The form mapper that this follows does not support trimming either.";
    private const int DeepestModel = 64;

    public static FormModel? For(IParameterBindingMetadata parameter)
    {
        var type = parameter.ParameterInfo.ParameterType;
        var isModel = !parameter.HasTryParse && !type.IsArray && ValueTypeAdapter.Find(type) is null;
        if (!isModel || !parameter.ParameterInfo.GetCustomAttributes(inherit: true).OfType<IFromFormMetadata>().Any())
        {
            return null;
        }

        return PlainModels.HoldValues(type) ? new(type, IRecordField.Find(type)) : null;
    }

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
        var errors = models
            .SelectMany(model =>
                model.Barricade is null ? CheckFields(model.Type, "", form, 0) : CheckRecord(model.Barricade, form)
            )
            .ToList();
        request.Form = new FormCollection(form, request.Form.Files);
        return errors;
    }

    private static List<InputError> CheckFields(
        Type type,
        string prefix,
        Dictionary<string, StringValues> form,
        int depth
    )
    {
        var errors = new List<InputError>();
        var blank = !type.IsAbstract && type.GetConstructor([]) is not null ? Activator.CreateInstance(type) : null;
        foreach (var (name, property) in Mapped(type).Select(member => (prefix + member.Name, member.Property)))
        {
            var declared = property.PropertyType;
            var item = declared.GetElementType()
                ?? (declared.IsValueType ? null : declared.GenericTypeArguments.LastOrDefault());
            if (ValueTypeAdapter.Find(item ?? declared) is { } adapter)
            {
                if (StringValues.IsNullOrEmpty(form.GetValueOrDefault(name)))
                {
                    form.Remove(name);
                    if (blank is not null && property.GetValue(blank) is IValueType { IsInitialized: true } initial)
                    {
                        form[name] = Text(initial);
                    }
                }

                var keys = item is null ? [name] : Posted(form, name + "[", ']').Prepend(name);
                var isOptional = ValueTypeAdapter.FindRequired(declared) is null;
                foreach (var key in keys)
                {
                    var field = new RequestField(
                        key,
                        adapter,
                        RequestField.FromForm,
                        IsArray: item is not null,
                        isOptional
                    );
                    errors.AddRange(field.Check(form.GetValueOrDefault(key)));
                }
            }
            else if (depth < DeepestModel && PlainModels.HoldValues(item ?? declared))
            {
                var owners = item is null
                    ? Posted(form, name + ".", '.')
                    : Posted(form, name + "[", ']').Select(owner => owner + ".");
                var ownerType = item ?? Nullable.GetUnderlyingType(declared) ?? declared;
                errors.AddRange(owners.ToList().SelectMany(owner => CheckFields(ownerType, owner, form, depth + 1)));
            }
        }

        return errors;
    }

    /// <summary>
    /// The objects or items that the form has fields for: each key with the prefix, up to the character that ends it.
    /// </summary>
    private static IEnumerable<string> Posted(Dictionary<string, StringValues> form, string prefix, char end) =>
        form
            .Keys.Where(key =>
                key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) && key.IndexOf(end, prefix.Length - 1) >= 0
            )
            .Select(key => key[..(key.IndexOf(end, prefix.Length - 1) + 1)])
            .Distinct(StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<(string Name, PropertyInfo Property)> Mapped(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property =>
                property.GetIndexParameters().Length == 0
                && property.GetMethod is not null
                && !property.IsDefined(typeof(IgnoreDataMemberAttribute))
            )
            .Where(property => property.SetMethod?.IsPublic == true || IsParameter(property))
            .Select(property => (property.GetCustomAttribute<DataMemberAttribute>()?.Name ?? property.Name, property));

    private static bool IsParameter(PropertyInfo property) =>
        property
            .ReflectedType!.GetConstructors()
            .SelectMany(constructor => constructor.GetParameters())
            .Any(parameter => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));

    private static string? Text(object value) =>
        value switch
        {
            IValueType own => own.Adapter.Format(own, null),
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString(
                "O",
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static IEnumerable<(string Name, string? Text, PropertyInfo? Property)> Flatten(
        string name,
        object? value,
        PropertyInfo? property
    ) =>
        value switch
        {
            IBarricade => Mapped(value.GetType())
                .SelectMany(member =>
                    Flatten($"{name}.{member.Name}".TrimStart('.'), member.Property.GetValue(value), member.Property)
                ),
            IEnumerable items and not string => items
                .Cast<object?>()
                .SelectMany((item, index) => Flatten($"{name}[{index}]", item, null))
                .Prepend((name, null, null)),
            _ => [(name, value is null ? null : Text(value), property)],
        };

    private static List<InputError> CheckRecord(IRecordField record, Dictionary<string, StringValues> form)
    {
        var result = record.Read(Pairs(form), null);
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
            else if (property is not null && IsParameter(property))
            {
                const string message =
                    "The value is required in a form, "
                    + "because a minimal API maps every constructor parameter from a field.";
                errors.Add(new(name, ValueErrorCode.Missing, message));
            }
        }

        return errors;
    }
}
