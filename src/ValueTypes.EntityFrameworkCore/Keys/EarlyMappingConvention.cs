using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// The providers for EF Core 8 refuse an identity or a sequence unless the property already shows that it stores an
/// integer. This lends it a mapping while the model is built. The final one depends on facets that come later.
/// </summary>
internal sealed class EarlyMappingConvention(ITypeMappingSource mappings) : IPropertyAddedConvention
{
    public void AddTo(ConventionSet conventions, int afterKeysAreKnown)
    {
        conventions.PropertyAddedConventions.Add(this);

        // Only a generated property keeps it while the provider picks strategies. A row version needs its own by then.
        var finalizing = conventions.ModelFinalizingConventions;
        finalizing.Insert(afterKeysAreKnown, new TakeBack(property => property.ValueGenerated != ValueGenerated.OnAdd));
        finalizing.Add(new TakeBack(_ => true));
    }

    public void ProcessPropertyAdded(
        IConventionPropertyBuilder propertyBuilder,
        IConventionContext<IConventionPropertyBuilder> context
    )
    {
        if (StoresInteger(propertyBuilder.Metadata))
        {
            propertyBuilder.HasTypeMapping(mappings.FindMapping(propertyBuilder.Metadata.ClrType));
        }
    }

    private static bool StoresInteger(IConventionProperty property) =>
        ValueTypeAdapter.Find(property.ClrType) is { } adapter && Integers.IsInteger(adapter.UnderlyingType);

    private sealed class TakeBack(Func<IConventionProperty, bool> isDue) : IModelFinalizingConvention
    {
        public void ProcessModelFinalizing(
            IConventionModelBuilder modelBuilder,
            IConventionContext<IConventionModelBuilder> context
        )
        {
            foreach (var property in ValueProperty.AllOf(modelBuilder.Metadata).Where(StoresInteger).Where(isDue))
            {
                property.Builder.HasTypeMapping(null);
            }
        }
    }
}
