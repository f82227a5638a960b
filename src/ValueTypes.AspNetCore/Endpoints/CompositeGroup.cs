using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing.Patterns;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>
/// An <c>[AsParameters]</c> value with several members. The endpoint calls its constructor, which throws as a bug in
/// the handler would, so reading the request again tells whose fault it is.
/// </summary>
internal sealed class CompositeGroup(IRecordField record, HandlerParameter[] parts, RoutePattern route)
{
    public static CompositeGroup? For(HandlerParameter parameter, RoutePattern route)
    {
        if (!parameter.IsGroup || CompositeAdapter.Find(parameter.Type) is not { } adapter)
        {
            return null;
        }

        return new(ModelTypes.CompositeOf(adapter.Type)!, [.. parameter.Flatten()], route);
    }

    /// <summary>The endpoint would take a member that has members from the body, which cannot be read again.</summary>
    public void ThrowIfNested()
    {
        if (Array.Find(record.Members, member => member.Field.Members is not null) is { } nested)
        {
            throw new InvalidOperationException(
                $"[AsParameters] cannot bind {((Field)record).Type.Name}, because {nested.DeclaredName} has several "
                    + "members of its own. Take the whole value from the body, or with [FromForm]."
            );
        }
    }

    public IEnumerable<InputError> Check(HttpRequest request)
    {
        var fields = parts.SelectMany(part =>
        {
            var (source, name) = RequestSource.Of(part, route);
            var member = part.Member!;
            return source
                .Get(request, name)
                .Select(text => UtcText.For(member.Field.Bare.Type, text ?? "", null))
                .Select(text => KeyValuePair.Create(member.Name, (string?)text));
        });
        return record.Read(fields).Errors;
    }
}
