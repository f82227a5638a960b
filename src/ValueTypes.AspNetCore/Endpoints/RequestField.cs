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
internal sealed record RequestField(
    string Name,
    ValueTypeAdapter Adapter,
    Func<HttpRequest, string, StringValues> Source,
    bool IsArray,
    bool IsOptional
)
{
    public static RequestField? For(IParameterBindingMetadata parameter, RoutePattern route)
    {
        var type = parameter.ParameterInfo.ParameterType;
        var attributes = parameter.ParameterInfo.GetCustomAttributes(inherit: true);
        if (
            ValueTypeAdapter.Find(type.GetElementType() ?? type) is not { } adapter
            || attributes.OfType<IFromBodyMetadata>().Any()
        )
        {
            return null;
        }

        var name = parameter.Name;
        var isArray = type.IsArray;
        foreach (var attribute in attributes)
        {
            switch (attribute)
            {
                case IFromRouteMetadata from:
                    return Field(from.Name, FromRoute);
                case IFromQueryMetadata from:
                    return Field(from.Name, FromQuery);
                case IFromHeaderMetadata from:
                    return Field(from.Name, isArray ? FromHeaderList : FromHeader);
                case IFromFormMetadata from:
                    return Field(from.Name, FromForm);
            }
        }

        return Field(name, route.GetParameter(name) is null ? FromQuery : FromRoute);

        RequestField Field(string? givenName, Func<HttpRequest, string, StringValues> source) =>
            new(givenName ?? name, adapter, source, isArray, parameter.IsOptional);
    }

    public static StringValues FromForm(HttpRequest request, string name) =>
        request.HttpContext.Features.Get<IFormFeature>()?.Form?[name] ?? default;

    public IEnumerable<InputError> Check(HttpRequest request) => Check(Source(request, Name));

    public IEnumerable<InputError> Check(StringValues texts) =>
        Outcomes(texts)
            .Where(error => error.Code != ValueErrorCode.None)
            .Select(error => new InputError(Name, error.Code, error.Message));

    private static StringValues FromRoute(HttpRequest request, string name) => request.RouteValues[name]?.ToString();

    private static StringValues FromQuery(HttpRequest request, string name) => request.Query[name];

    private static StringValues FromHeader(HttpRequest request, string name) => request.Headers[name];

    private static StringValues FromHeaderList(HttpRequest request, string name) =>
        request.Headers.GetCommaSeparatedValues(name);

    private IEnumerable<ValueError> Outcomes(StringValues texts) =>
        texts.Count switch
        {
            _ when IsArray => texts.Select(Parse),
            0 when IsOptional => [],
            0 => [Wording.Missing(Adapter.Rules)],
            > 1 when Adapter.UnderlyingType != typeof(string) =>
            [
                new(ValueErrorCode.Duplicate, $"{Adapter.Rules.Name} is given more than once."),
            ],
            _ => [Parse(texts)],
        };

    private ValueError Parse(string? text) =>
        Adapter.TryParse(text ?? "", CultureInfo.InvariantCulture, out _, out var error) ? default : error;
}
