using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>Adds only plug-ins, so it works beside any provider and in any order with it.</summary>
internal sealed class ValueTypesExtension(bool checkConstraints) : IDbContextOptionsExtension
{
    public DbContextOptionsExtensionInfo Info => new Description(this, checkConstraints);

    public void ApplyServices(IServiceCollection services) =>
        services
            .AddSingleton<IRelationalTypeMappingSourcePlugin, TypeMappings>()
            .AddScoped<IMemberTranslatorPlugin, ValueTranslator>()
            .AddScoped<IConventionSetPlugin>(provider => new Conventions(provider, checkConstraints));

    public void Validate(IDbContextOptions options) { }

    private sealed class Conventions(IServiceProvider services, bool checkConstraints) : IConventionSetPlugin
    {
        public ConventionSet ModifyConventions(ConventionSet conventionSet)
        {
            var isRelational = services.GetService<IRelationalTypeMappingSource>() is not null;
            var provider = services.GetRequiredService<IDatabaseProvider>().Name;

            // First, so that the provider picks a strategy for the keys; and last, when the columns have their final
            // names.
            conventionSet.ModelFinalizingConventions.Insert(0, new ColumnConvention(isRelational, provider));
            if (checkConstraints && isRelational)
            {
                var mappings = services.GetRequiredService<IRelationalTypeMappingSource>();
                var sql = services.GetRequiredService<ISqlGenerationHelper>();
                conventionSet.ModelFinalizingConventions.Add(new CheckConvention(mappings, sql, provider));
            }

            return conventionSet;
        }
    }

    private sealed class Description(IDbContextOptionsExtension extension, bool checkConstraints)
        : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment =>
            checkConstraints ? "using ValueTypes " : "using ValueTypes without constraints ";

        public override int GetServiceProviderHashCode() => checkConstraints.GetHashCode();

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) =>
            other is Description && other.LogFragment == LogFragment;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) =>
            debugInfo["ValueTypes:CheckConstraints"] = checkConstraints.ToString();
    }
}
