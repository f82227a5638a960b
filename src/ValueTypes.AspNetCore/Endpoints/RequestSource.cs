using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>A part of a request that holds named text.</summary>
internal sealed record RequestSource(
    Func<HttpRequest, string, StringValues> Get,
    Action<HttpRequest, string, StringValues> Set
)
{
    public static readonly RequestSource Query = new((request, name) => request.Query[name], SetQuery);

    public static readonly RequestSource Form = new(
        (request, name) => request.HttpContext.Features.Get<IFormFeature>()?.Form?[name] ?? default,
        (request, name, texts) => request.Form = new FormCollection(With(request.Form, name, texts), request.Form.Files)
    );

    private static readonly RequestSource Route = new(
        (request, name) => request.RouteValues[name]?.ToString(),
        (request, name, texts) => request.RouteValues[name] = texts.ToString()
    );

    private static readonly RequestSource Header = new(
        (request, name) => request.Headers[name],
        (request, name, texts) => request.Headers[name] = texts
    );

    private static readonly RequestSource HeaderList = Header with
    {
        Get = (request, name) => request.Headers.GetCommaSeparatedValues(name),
    };

    /// <summary>Where a minimal API looks for a parameter that it parses from text, and under which name.</summary>
    public static (RequestSource Source, string Name) Of(HandlerParameter parameter, RoutePattern route)
    {
        var name = parameter.Name;
        foreach (var attribute in parameter.Attributes)
        {
            switch (attribute)
            {
                case IFromRouteMetadata from:
                    return (Route, from.Name ?? name);
                case IFromQueryMetadata from:
                    return (Query, from.Name ?? name);
                case IFromHeaderMetadata from:
                    return (parameter.Type.IsArray ? HeaderList : Header, from.Name ?? name);
                case IFromFormMetadata from:
                    return (Form, from.Name ?? name);
            }
        }

        return (route.GetParameter(name) is null ? Query : Route, name);
    }

    // Through the feature, so that the query string stays as the client sent it.
    private static void SetQuery(HttpRequest request, string name, StringValues texts) =>
        request.HttpContext.Features.Set<IQueryFeature>(
            new QueryFeature(new QueryCollection(With(request.Query, name, texts)))
        );

    private static Dictionary<string, StringValues> With(
        IEnumerable<KeyValuePair<string, StringValues>> fields,
        string name,
        StringValues texts
    ) => new(fields, StringComparer.OrdinalIgnoreCase) { [name] = texts };
}
