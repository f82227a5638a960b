using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.EntityFrameworkCore.Checks;
using ValueTypes.EntityFrameworkCore.Composites;
using ValueTypes.EntityFrameworkCore.Keys;
using ValueTypes.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Setup;

/// <summary>Puts our conventions in their places among EF Core's.</summary>
internal sealed class Conventions(IServiceProvider services) : IConventionSetPlugin
{
    public ConventionSet ModifyConventions(ConventionSet conventionSet)
    {
        var provider = services.ProviderName();
        var isRelational = services.IsRelational();
        var finalizing = conventionSet.ModelFinalizingConventions;

        // First, so that the provider picks a strategy for the keys.
        IModelFinalizingConvention[] first =
        [
            new ConversionConvention(),
            new ColumnConvention(),
            new KeyConvention(isRelational, provider),
        ];
        finalizing.InsertRange(0, first);
        if (!isRelational)
        {
            finalizing.Insert(first.Length, new NonRelationalConvention());
            return conventionSet;
        }

        var mappings = services.GetRequiredService<ITypeMappingSource>();
        if (Providers.AreForEfCore8)
        {
            new EarlyMappingConvention(mappings).AddTo(conventionSet, first.Length);
        }

        new DiscoveryConvention().AddTo(conventionSet);
        finalizing.Insert(0, new MemberConvention(mappings));
        finalizing.Add(new CaselessKeyConvention(provider));
        if (provider == Providers.SqlServer)
        {
            var logger = services.GetRequiredService<IDiagnosticsLogger<DbLoggerCategory.Model.Validation>>();
            finalizing.Add(new DecimalScaleWarning(logger));
        }

        if (services.WantsCheckConstraints())
        {
            AddChecks(conventionSet, provider);
        }

        return conventionSet;
    }

    private void AddChecks(ConventionSet conventionSet, string provider)
    {
        var conditions = new ColumnConditions(
            services.GetRequiredService<IRelationalTypeMappingSource>(),
            services.GetRequiredService<ISqlGenerationHelper>(),
            provider
        );
        new CheckConvention(new CheckPlanner(conditions, provider), provider).AddTo(conventionSet);
    }
}
