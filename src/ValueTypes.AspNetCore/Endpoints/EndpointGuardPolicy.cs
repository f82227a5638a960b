using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>
/// Puts a guard around each endpoint that can receive a value type. Routing is the one place that services alone can
/// reach and that is inside all middleware, exception handlers included.
/// </summary>
internal sealed class EndpointGuardPolicy(IServiceProvider services) : MatcherPolicy, IEndpointSelectorPolicy
{
    private readonly ConditionalWeakTable<Endpoint, Endpoint> _guarded = [];

    /// <summary>Last, after every policy that chooses or replaces endpoints.</summary>
    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        endpoints.Any(endpoint => Guarded(endpoint) != endpoint);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i))
            {
                candidates.ReplaceEndpoint(i, Guarded(candidates[i].Endpoint), candidates[i].Values);
            }
        }

        return Task.CompletedTask;
    }

    private Endpoint Guarded(Endpoint endpoint) =>
        _guarded.GetValue(endpoint, original =>
            original is RouteEndpoint route && EndpointGuard.For(route, services) is { } guard
                ? new RouteEndpoint(
                    guard.InvokeAsync,
                    route.RoutePattern,
                    route.Order,
                    route.Metadata,
                    route.DisplayName
                )
                : original
        );
}
