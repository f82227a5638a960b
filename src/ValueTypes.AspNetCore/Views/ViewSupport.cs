using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.AspNetCore.Views;

/// <summary>Puts our services around those that write values into links and forms.</summary>
internal static class ViewSupport
{
    public static void InstallLinks(IServiceCollection services)
    {
        if (Registered<LinkGenerator>(services) is { } links)
        {
            services.AddSingleton<LinkGenerator>(provider => new ValueLinkGenerator(links(provider)));
        }
    }

    public static void InstallForms(IServiceCollection services)
    {
        var earlier = Registered<ITagHelperActivator>(services);
        services.AddSingleton<ITagHelperActivator>(provider => new FormTagHelpers(earlier?.Invoke(provider)));

        // Made on demand, because an application with no views lacks what it needs.
        var generator = services.LastOrDefault(entry =>
            entry.ServiceType == typeof(IHtmlGenerator) && !entry.IsKeyedService
        );
        if (generator is null || generator.ImplementationType == typeof(DefaultHtmlGenerator))
        {
            services.AddSingleton<IHtmlGenerator>(provider =>
                ActivatorUtilities.CreateInstance<ValueHtmlGenerator>(provider)
            );
        }
    }

    private static Func<IServiceProvider, T>? Registered<T>(IServiceCollection services)
    {
        var service = services.LastOrDefault(entry => entry.ServiceType == typeof(T) && !entry.IsKeyedService);
        return service switch
        {
            { ImplementationInstance: T instance } => _ => instance,
            { ImplementationFactory: { } make } => provider => (T)make(provider),
            { ImplementationType: not null } => provider =>
                (T)ActivatorUtilities.CreateInstance(provider, service.ImplementationType),
            _ => null,
        };
    }
}
