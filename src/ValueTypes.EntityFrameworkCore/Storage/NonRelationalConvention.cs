using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>
/// The in-memory provider would keep any struct as it is. Through a converter it generates keys, and refuses an unset
/// value as a database does.
/// </summary>
internal sealed class NonRelationalConvention : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        var values = ValueProperty.AllOf(modelBuilder.Metadata).Select(ValueProperty.From).OfType<ValueProperty>();
        foreach (var (property, adapter) in values.ToList())
        {
            property.Builder.HasConverter(Conversions.ConverterType(adapter.Rules.Type, adapter.UnderlyingType));
        }
    }
}
