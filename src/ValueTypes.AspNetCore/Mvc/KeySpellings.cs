using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.Primitives;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Adds MVC's spelling of keys that only a barricade reads, such as <c>ids[]</c> and <c>stops:1</c>.</summary>
internal static partial class KeySpellings
{
    public static IValueProvider AddTo(IValueProvider values, HttpRequest request)
    {
        var form = request.HttpContext.Features.Get<IFormFeature>()?.Form?.Keys ?? [];
        IValueProvider[] added =
        [
            .. Respelled(form, BindingSource.Form, values),
            .. Respelled(request.Query.Keys, BindingSource.Query, values),
        ];
        var providers = values as IEnumerable<IValueProvider> ?? [values];
        return added.Length == 0 ? values : new CompositeValueProvider([.. providers, .. added]);
    }

    private static IValueProvider[] Respelled(IEnumerable<string> keys, BindingSource source, IValueProvider values)
    {
        // Through the model's own providers, so that a source which it does not read stays closed.
        var fields = new Dictionary<string, StringValues>(StringComparer.OrdinalIgnoreCase);
        var last = ValueProviderResult.None;
        foreach (var key in keys)
        {
            var standard = Standard(key);
            if (standard != key && values.GetValue(key) is { Length: > 0 } given)
            {
                fields[standard] = given.Values;
                last = given;
            }
        }

        return fields.Count == 0
            ? []
            : [new QueryStringValueProvider(source, new QueryCollection(fields), last.Culture)];
    }

    private static string Standard(string key)
    {
        var named = key.EndsWith("[]", StringComparison.Ordinal) ? key[..^2] : key;
        return DottedIndex().Replace(named.Replace(':', '.'), "[$1]");
    }

    [GeneratedRegex(@"\.([0-9]+)(?=[.\[]|$)")]
    private static partial Regex DottedIndex();
}
