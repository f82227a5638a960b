using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>A minimal API's value type parameter, and where its text comes from.</summary>
internal sealed record RequestField(
    string Name,
    ValueTypeAdapter Adapter,
    RequestSource Source,
    bool IsArray,
    bool IsOptional
)
{
    public static RequestField? For(HandlerParameter parameter, RoutePattern route)
    {
        var type = parameter.Type;
        if (
            ValueTypeAdapter.Find(type.GetElementType() ?? type) is not { } adapter
            || parameter.Has<IFromBodyMetadata>()
        )
        {
            return null;
        }

        var (source, name) = RequestSource.Of(parameter, route);
        return new(name, adapter, source, type.IsArray, parameter.IsOptional);
    }

    public bool IsTimestamp => Adapter.UnderlyingType == typeof(DateTime);

    public void ConvertToUtc(HttpRequest request)
    {
        var given = Source.Get(request, Name);
        StringValues converted = given.Select(text => UtcText.For(Adapter.UnderlyingType, text ?? "", null)).ToArray();
        if (converted != given)
        {
            Source.Set(request, Name, converted);
        }
    }

    public IEnumerable<InputError> Check(HttpRequest request) => Check(Source.Get(request, Name));

    public IEnumerable<InputError> Check(StringValues texts) =>
        Outcomes(texts)
            .Where(error => error.Code != ValueErrorCode.None)
            .Select(error => new InputError(Name, error.Code, error.Message));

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
