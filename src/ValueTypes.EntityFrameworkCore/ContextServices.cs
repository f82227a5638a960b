using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.EntityFrameworkCore.Setup;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>Questions about a context, asked of its services.</summary>
internal static class ContextServices
{
    public static string ProviderName(this IServiceProvider services) =>
        services.GetRequiredService<IDatabaseProvider>().Name;

    public static bool IsRelational(this IServiceProvider services) =>
        services.GetService<IRelationalTypeMappingSource>() is not null;

    public static bool WantsCheckConstraints(this IServiceProvider services) =>
        services.GetRequiredService<IDbContextOptions>().FindExtension<ValueTypesExtension>()?.CheckConstraints ?? true;
}
