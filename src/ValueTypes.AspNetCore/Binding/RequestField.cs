using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>A minimal API's value type parameter, and where its text comes from.</summary>
internal sealed record RequestField(string Name, ValueTypeAdapter Adapter, Func<HttpRequest, string, StringValues> Source, bool IsArray, bool IsOptional)
{
    public static RequestField? For(IParameterBindingMetadata parameter, RoutePattern route)
    {
        var type = parameter.ParameterInfo.ParameterType;
        var attributes = parameter.ParameterInfo.GetCustomAttributes(inherit: true);
        if (ValueTypeAdapter.Find(type.GetElementType() ?? type) is not { } adapter || attributes.OfType<IFromBodyMetadata>().Any())
        {
            return null;
        }

        var (name, source) = attributes.Select(attribute => attribute switch
        {
            IFromRouteMetadata from => (from.Name, FromRoute),
            IFromQueryMetadata from => (from.Name, FromQuery),
            IFromHeaderMetadata from => (from.Name, (request, key) => type.IsArray ? request.Headers.GetCommaSeparatedValues(key) : request.Headers[key]),
            IFromFormMetadata from => (from.Name, FromForm),
            _ => default((string?, Func<HttpRequest, string, StringValues>?)),
        }).FirstOrDefault(found => found.Item2 is not null);
        source ??= route.GetParameter(parameter.Name) is null ? FromQuery : FromRoute;
        return new(name ?? parameter.Name, adapter, source, type.IsArray, parameter.IsOptional);
    }

    public static StringValues FromForm(HttpRequest request, string name) => request.HttpContext.Features.Get<IFormFeature>()?.Form?[name] ?? default;

    public IEnumerable<InputError> Check(HttpRequest request) => Check(Source(request, Name));

    public IEnumerable<InputError> Check(StringValues texts)
    {
        var errors = IsArray ? texts.Select(Parse)
            : texts.Count > 1 && Adapter.UnderlyingType != typeof(string) ? [new(ValueErrorCode.Duplicate, $"{Adapter.Rules.Name} is given more than once.")]
            : texts.Count > 0 ? [Parse(texts)]
            : IsOptional ? []
            : [Wording.Missing(Adapter.Rules)];
        return errors.Where(error => error.Code != ValueErrorCode.None).Select(error => new InputError(Name, error.Code, error.Message));
    }

    private static StringValues FromRoute(HttpRequest request, string name) => request.RouteValues[name]?.ToString();

    private static StringValues FromQuery(HttpRequest request, string name) => request.Query[name];

    private ValueError Parse(string? text) => Adapter.TryParse(text ?? "", CultureInfo.InvariantCulture, out _, out var error) ? default : error;
}
