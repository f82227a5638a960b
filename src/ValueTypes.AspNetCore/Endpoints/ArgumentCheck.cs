using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>
/// An endpoint filter that checks the barricades which a minimal API constructs by itself: an <c>[AsParameters]</c>
/// one, or one inside a plain form model.
/// </summary>
internal sealed class ArgumentCheck(int[] positions)
{
    public static ArgumentCheck? For(HandlerParameter[] parameters, Type? uncheckedBody)
    {
        int[] positions = [.. Enumerable.Range(0, parameters.Length).Where(index => NeedsCheck(parameters[index]))];
        return positions.Length > 0 ? new(positions) : null;

        bool NeedsCheck(HandlerParameter parameter) =>
            (parameter.IsGroup && ModelTypes.RecordOf(parameter.Type) is not null)
            || parameter.Flatten().Any(part => IsUnchecked(part) && ModelTypes.HoldsBarricades(part.Type));

        // A form that is a barricade has been through its reader.
        bool IsUnchecked(HandlerParameter part) =>
            part.IsFromForm ? IRecordField.Find(part.Type) is null : part.Type == uncheckedBody;
    }

    /// <summary>
    /// A filter cannot be added to a finished endpoint, so its data source builds it again as part of a group.
    /// </summary>
    public RequestDelegate Around(RouteEndpoint endpoint, IServiceProvider services)
    {
        var identity = IdentityOf(endpoint);
        var handler = endpoint.Metadata.GetMetadata<MethodInfo>();
        var group = new RouteGroupContext
        {
            Prefix = RoutePatternFactory.Parse(""),
            Conventions = [AddFilter],
            FinallyConventions = [],
            ApplicationServices = services,
        };
        var all = services.GetRequiredService<EndpointDataSource>();
        var rebuilt = ((all as CompositeEndpointDataSource)?.DataSources ?? [all])
            .Where(source => source.Endpoints.Any(IsSame))
            .SelectMany(source => source.GetGroupedEndpoints(group))
            .Where(IsSame)
            .ToList();
        return rebuilt is [{ RequestDelegate: { } only }] ? only : _ => throw OutOfReach(endpoint);

        bool IsSame(Endpoint other) =>
            other is RouteEndpoint route
            && other.Metadata.GetMetadata<MethodInfo>() == handler
            && IdentityOf(route) == identity;
    }

    private static string IdentityOf(RouteEndpoint endpoint)
    {
        var methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? [];
        var hosts = endpoint.Metadata.GetMetadata<IHostMetadata>()?.Hosts ?? [];
        var pattern = endpoint.RoutePattern.RawText?.Trim('/');
        return string.Join(' ', [$"{endpoint.Order}", pattern, .. methods, .. hosts]);
    }

    private static InvalidOperationException OutOfReach(Endpoint endpoint) =>
        new(
            $"The barricades that '{endpoint.DisplayName}' binds cannot be checked, because it cannot be told from "
                + "another endpoint. Give it a handler of its own, or call Barricade.Read in the handler."
        );

    private void AddFilter(EndpointBuilder builder) =>
        builder.FilterFactories.Add((_, next) => context => InvokeAsync(context, next));

    private ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        // Filters run even when binding has failed.
        if (context.HttpContext.Response.StatusCode == StatusCodes.Status400BadRequest)
        {
            return next(context);
        }

        var faults = positions.SelectMany(index => GraphCheck.Of(context.Arguments[index])).ToList();
        return faults.Count == 0 ? next(context) : new(TypedResults.ValidationProblem(InputErrors.ByPath(faults)));
    }
}
