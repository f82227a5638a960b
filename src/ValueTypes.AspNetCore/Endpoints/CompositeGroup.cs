using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>
/// An <c>[AsParameters]</c> value with several members. The endpoint calls its constructor even when it could not
/// read a member, and that would throw. So the request is checked first.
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

    public bool ReadsForm => Array.Exists(parts, part => part.IsFromForm);

    /// <summary>Lists the faults, or else leaves each member in the spelling that the endpoint reads.</summary>
    public IReadOnlyList<InputError> Prepare(HttpRequest request)
    {
        ThrowIfNested();
        var result = record.Read(parts.SelectMany(part => FieldsOf(part, request)));
        if (!result.IsValid)
        {
            return result.Errors;
        }

        var values = ((IComposite)result.Value).GetParts();
        foreach (var part in parts)
        {
            var (source, name) = RequestSource.Of(part, route);
            var value = values[Array.IndexOf(record.Members, part.Member)];
            StringValues text = value is null ? null : FormMapping.Text(value);
            if (source.Get(request, name) != text)
            {
                source.Set(request, name, text);
            }
        }

        return [];
    }

    private IEnumerable<KeyValuePair<string, string?>> FieldsOf(HandlerParameter part, HttpRequest request)
    {
        var (source, name) = RequestSource.Of(part, route);
        var member = part.Member!;
        return source
            .Get(request, name)
            .Select(text => UtcText.For(member.Field.Bare.Type, text ?? "", null))
            .Select(text => KeyValuePair.Create(member.Name, (string?)text));
    }

    // The endpoint would take a member that has members from the body, which cannot be read again.
    private void ThrowIfNested()
    {
        if (Array.Find(record.Members, member => member.Field.Members is not null) is { } nested)
        {
            throw new InvalidOperationException(
                $"[AsParameters] cannot bind {((Field)record).Type.Name}, because {nested.DeclaredName} has several "
                    + "members of its own. Take the whole value from the body, or with [FromForm]."
            );
        }
    }
}
