using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace ValueTypes.AspNetCore.Views;

/// <summary>Writes the primitive into a link where a hand-written <c>ToString</c> would not be read back.</summary>
internal sealed class ValueLinkGenerator(LinkGenerator inner) : LinkGenerator, IDisposable
{
    public override string? GetPathByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary? ambientValues = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions? options = null
    ) => inner.GetPathByAddress(httpContext, address, Readable(values), ambientValues, pathBase, fragment, options);

    public override string? GetPathByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions? options = null
    ) => inner.GetPathByAddress(address, Readable(values), pathBase, fragment, options);

    public override string? GetUriByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary? ambientValues = null,
        string? scheme = null,
        HostString? host = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions? options = null
    ) =>
        inner.GetUriByAddress(
            httpContext,
            address,
            Readable(values),
            ambientValues,
            scheme,
            host,
            pathBase,
            fragment,
            options
        );

    public override string? GetUriByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        string scheme,
        HostString host,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions? options = null
    ) => inner.GetUriByAddress(address, Readable(values), scheme, host, pathBase, fragment, options);

    public void Dispose() => (inner as IDisposable)?.Dispose();

    private static RouteValueDictionary Readable(RouteValueDictionary values)
    {
        if (values is null || !values.Any(pair => pair.Value is IValueType || IsList(pair.Value)))
        {
            return values!;
        }

        return new(values.Select(pair => KeyValuePair.Create(pair.Key, Readable(pair.Value))));
    }

    private static bool IsList(object? value) => value is ICollection items && items.OfType<IValueType>().Any();

    private static object? Readable(object? value)
    {
        if (IsList(value))
        {
            return ((ICollection)value!).Cast<object?>().Select(Readable).ToArray();
        }

        if (value is not IValueType { IsInitialized: true } own)
        {
            return value;
        }

        var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        var isReadBack = own.Adapter.TryParse(text, CultureInfo.InvariantCulture, out var read, out _);
        return isReadBack && read.Equals(value) ? value : own.Adapter.Format(value, null);
    }
}
