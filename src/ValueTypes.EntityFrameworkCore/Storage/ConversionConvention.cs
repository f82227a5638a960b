using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>Gives properties their sentinel, and applies a built-in conversion to their primitive.</summary>
internal sealed class ConversionConvention : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        foreach (var property in ValueProperty.AllOf(modelBuilder.Metadata))
        {
            if (ValueTypeAdapter.Find(property.ClrType) is not { } adapter)
            {
                continue;
            }

            if (property.Sentinel is IValueType { IsInitialized: false })
            {
                property.Builder.HasSentinel(adapter.Accept(new UnsetSentinel()));
            }

            if (property.GetValueConverter() is null && property.GetProviderClrType() is { } storedType)
            {
                ConvertTo((IMutableProperty)property, adapter, Nullable.GetUnderlyingType(storedType) ?? storedType);
            }
        }
    }

    private static void ConvertTo(IMutableProperty property, ValueTypeAdapter adapter, Type storedType)
    {
        if (storedType == adapter.UnderlyingType)
        {
            property.SetProviderClrType(null);
        }
        else if (Conversions.BuiltIn(adapter.UnderlyingType, storedType) is not null)
        {
            property.SetProviderClrType(null);
            property.SetValueConverter(Conversions.ConverterType(adapter.Rules.Type, storedType));
        }
    }
}
