using ValueTypes.EntityFrameworkCore.Setup;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets ValueTypes up in a service provider that is given to <c>UseInternalServiceProvider</c>.</summary>
public static class ValueTypesEntityFrameworkServiceCollectionExtensions
{
    /// <summary>Adds the services that <c>UseValueTypes</c> needs, before or after those of the provider.</summary>
    /// <param name="services">The services that EF Core will use internally.</param>
    public static IServiceCollection AddEntityFrameworkValueTypes(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        Registration.AddTo(services);
        return services;
    }
}
