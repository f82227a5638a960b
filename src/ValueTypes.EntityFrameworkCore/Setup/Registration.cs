using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.Json;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.EntityFrameworkCore.Composites;
using ValueTypes.EntityFrameworkCore.Keys;
using ValueTypes.EntityFrameworkCore.Migrations;
using ValueTypes.EntityFrameworkCore.Queries;
using ValueTypes.EntityFrameworkCore.Storage;
using static Microsoft.Extensions.DependencyInjection.ServiceLifetime;

namespace ValueTypes.EntityFrameworkCore.Setup;

/// <summary>Adds plug-ins and wraps services. Nothing is replaced, so each provider still does its own work.</summary>
internal static class Registration
{
    public static bool IsIn(IServiceProvider services) => services.GetService<ProviderServices>() is not null;

    public static void AddTo(IServiceCollection services)
    {
        if (services.Any(service => service.ServiceType == typeof(ProviderServices)))
        {
            return;
        }

        services
            .AddSingleton<ProviderServices>()
            .AddSingleton<ISingletonOptions>(provider => provider.GetRequiredService<ProviderServices>())
            .AddSingleton<IRelationalTypeMappingSourcePlugin, TypeMappings>()
            .AddScoped<IMemberTranslatorPlugin, ValueTranslator>()
            .AddScoped<IMethodCallTranslatorPlugin, ValueTranslator>()
            .AddScoped<IInterceptor, RewritingInterceptor>()
            .AddScoped<IConventionSetPlugin, Conventions>();

        services.Wrap<IEntityEntryGraphIterator>(Singleton, (inner, _) => new GraphIterator(inner));
        services.Wrap<IJsonValueReaderWriterSource>(Singleton, (inner, provider) => new ListElements(inner, provider));
        services.Wrap<IConstructorBindingFactory>(Singleton, (inner, _) => new ConstructorBindings(inner));
        services.Wrap<ICommandBatchPreparer>(Scoped, (inner, _) => new SaveGuard(inner));
        services.Wrap<IRelationalAnnotationProvider>(Singleton, SqliteAutoincrement.Wrap);
        services.Wrap<IQueryTranslationPreprocessorFactory>(Scoped, PreprocessorFactory.Wrap);
        services.Wrap<IQueryTranslationPostprocessorFactory>(Scoped, PostprocessorFactory.Wrap);
        services.Wrap<IMigrationsModelDiffer>(Scoped, ModelDiffer.Wrap);
        services.Wrap<IMigrationsSqlGenerator>(Scoped, RebuiltTables.Wrap);
    }
}
