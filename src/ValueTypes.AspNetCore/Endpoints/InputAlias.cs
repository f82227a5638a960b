using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing.Patterns;
using ValueTypes.CompilerServices;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>Lets a member of an <c>[AsParameters]</c> barricade be given in the query by its input name.</summary>
internal sealed record InputAlias(string Name, RecordMember Member)
{
    public static InputAlias? For(HandlerParameter parameter, RoutePattern route)
    {
        var (source, name) = RequestSource.Of(parameter, route);
        var isPlainQuery = source == RequestSource.Query && name == parameter.Name;
        return isPlainQuery && parameter.Member is { InputName: not null } member ? new(name, member) : null;
    }

    public void Apply(HttpRequest request)
    {
        var given = request.Query.FirstOrDefault(pair => InputNames.Matches(pair.Key, Member.Key));
        if (given.Key is not null && !request.Query.ContainsKey(Name))
        {
            RequestSource.Query.Set(request, Name, given.Value);
        }
    }
}
