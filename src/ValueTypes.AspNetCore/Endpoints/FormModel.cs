using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>
/// An object that a minimal API maps from a form. The mapper cannot be replaced, and it leaves an absent value type
/// unset even if it has an initializer. So the form is checked first, and completed with what the mapper needs.
/// </summary>
internal sealed record FormModel(string Name, Type Type)
{
    private const int DeepestModel = 64;

    public static FormModel? For(HandlerParameter parameter)
    {
        var type = parameter.Type;
        var isParsed = ValueTypeAdapter.Find(type.GetElementType() ?? type) is not null || FormMapping.IsParsed(type);
        return parameter.IsFromForm && !isParsed && ModelTypes.HoldsValues(type) ? new(parameter.Name, type) : null;
    }

    /// <summary>False for a request that is forged or is no form. The endpoint has its own answers for those.</summary>
    public static async Task<bool> TryReadAsync(HttpContext context)
    {
        var isForged = context.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false };
        if (isForged || !context.Request.HasFormContentType)
        {
            return false;
        }

        try
        {
            await context.Request.ReadFormAsync(context.RequestAborted);
            return true;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            return false;
        }
    }

    public static List<InputError> Check(HttpRequest request, FormModel[] models)
    {
        var form = request.Form.ToDictionary(StringComparer.OrdinalIgnoreCase);
        var errors = models.SelectMany(model => model.Check(form)).ToList();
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
        var blank = ModelTypes.Blank(type);
        var record = ModelTypes.RecordOf(type);
        foreach (var (name, property) in FormMapping.Mapped(type))
        {
            var key = prefix + name;
            if (record is not null && ModelTypes.IsLeftOut(record, property))
            {
                FormMapping.Remove(form, key);
                continue;
            }

            var declared = property.PropertyType;
            var isOfValues = ValueTypeAdapter.Find(ModelTypes.ItemOf(declared) ?? declared) is not null;
            if (isOfValues && StringValues.IsNullOrEmpty(form.GetValueOrDefault(key)))
            {
                form.Remove(key);
                if (blank is not null && property.GetValue(blank) is IValueType { IsInitialized: true } initial)
                {
                    form[key] = FormMapping.Text(initial);
                }
            }

            var mayHaveInitializer = blank is not null && declared.IsAssignableTo(typeof(IComposite));
            if (mayHaveInitializer && property.GetValue(blank) is IComposite { IsInitialized: true } whole)
            {
                CompositeForm.FillIfAbsent(key, whole, form);
            }

            errors.AddRange(CheckMember(declared, key, form, depth));
        }

        return errors;
    }

    private static List<InputError> CheckMember(
        Type type,
        string name,
        Dictionary<string, StringValues> form,
        int depth
    )
    {
        var item = ModelTypes.ItemOf(type);
        if (ValueTypeAdapter.Find(item ?? type) is { } adapter)
        {
            var keys = item is null ? [name] : Posted(form, name + "[", ']').Prepend(name);
            var isOptional = ValueTypeAdapter.FindRequired(type) is null;
            var field = new RequestField(name, adapter, RequestSource.Form, IsArray: item is not null, isOptional);
            return [.. keys.SelectMany(key => (field with { Name = key }).Check(form.GetValueOrDefault(key)))];
        }

        if (ModelTypes.CompositeOf(item ?? type) is not null)
        {
            List<string> places = item is null ? [name] : [.. Posted(form, name + "[", ']')];
            return [.. places.SelectMany(place => CompositeForm.Check(item ?? type, place, form))];
        }

        if (depth >= DeepestModel || !ModelTypes.HoldsValues(item ?? type))
        {
            return [];
        }

        var owners = item is null
            ? Posted(form, name + ".", '.')
            : Posted(form, name + "[", ']').Select(owner => owner + ".");
        var ownerType = item ?? Nullable.GetUnderlyingType(type) ?? type;
        return [.. owners.ToList().SelectMany(owner => CheckFields(ownerType, owner, form, depth + 1))];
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

    private List<InputError> Check(Dictionary<string, StringValues> form)
    {
        if (ModelTypes.CompositeOf(Type) is not null)
        {
            return CompositeForm.Check(Type, "", form);
        }

        if (IRecordField.Find(Type) is { } record)
        {
            return BarricadeForm.Check(record, form);
        }

        if (ModelTypes.ItemOf(Type) is null)
        {
            return CheckFields(Type, "", form, depth: 0);
        }

        // The mapper reads the items of a whole form from keys such as [0], which name nothing.
        var numbered = CheckMember(Type, "", form, depth: 0).Select(fault => InputErrors.Under(Name, fault));
        return [.. numbered, .. CheckMember(Type, Name, form, depth: 0)];
    }
}
