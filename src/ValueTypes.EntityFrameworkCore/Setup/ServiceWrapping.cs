using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace ValueTypes.EntityFrameworkCore.Setup;

/// <summary>Wraps EF Core's services, whether the provider has registered them yet or not.</summary>
internal static class ServiceWrapping
{
    public static void Wrap<TService>(
        this IServiceCollection services,
        ServiceLifetime lifetime,
        Func<TService, IServiceProvider, TService> wrap
    )
        where TService : class
    {
        var earlier = Find<TService>(services);
        services.RemoveAll<TService>().Add(ServiceDescriptor.Describe(typeof(TService), CreateWrapped, lifetime));

        // Null for a relational service of a provider that is not relational.
        object CreateWrapped(IServiceProvider provider)
        {
            var original = earlier ?? Find<TService>(provider.GetRequiredService<ProviderServices>().Services);
            return original is null ? null! : wrap((TService)Create(original, provider), provider);
        }
    }

    private static ServiceDescriptor? Find<TService>(IServiceCollection services) =>
        services.LastOrDefault(service => service.ServiceType == typeof(TService));

    private static object Create(ServiceDescriptor service, IServiceProvider provider) =>
        service.ImplementationInstance
        ?? service.ImplementationFactory?.Invoke(provider)
        ?? ActivatorUtilities.CreateInstance(provider, service.ImplementationType!);
}

/// <summary>
/// A provider that comes after us finds our wrappers and does not register those services. This holds what it would
/// have registered.
/// </summary>
internal sealed class ProviderServices : ISingletonOptions
{
    public ServiceCollection Services { get; } = [];

    public void Initialize(IDbContextOptions options)
    {
        options.Extensions.FirstOrDefault(extension => extension.Info.IsDatabaseProvider)?.ApplyServices(Services);
        new EntityFrameworkServicesBuilder(Services).TryAddCoreServices();
    }

    public void Validate(IDbContextOptions options) { }
}
