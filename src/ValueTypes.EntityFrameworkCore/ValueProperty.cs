using Microsoft.EntityFrameworkCore.Metadata;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>A property that is stored through our conversion.</summary>
internal sealed record ValueProperty(IConventionProperty Property, ValueTypeAdapter Adapter)
{
    /// <summary>Null for another type, and for the user's own conversion, whose column may hold anything.</summary>
    public static ValueProperty? From(IConventionProperty property)
    {
        if (ValueTypeAdapter.Find(property.ClrType) is not { } adapter)
        {
            return null;
        }

        var hasOwnConversion = property.GetValueConverter() is not null || property.GetProviderClrType() is not null;
        return hasOwnConversion ? null : new(property, adapter);
    }

    /// <summary>Properties of any type, those of complex types included.</summary>
    public static IEnumerable<IConventionProperty> AllOf(IConventionTypeBase type) =>
        type.GetProperties().Concat(type.GetComplexProperties().SelectMany(complex => AllOf(complex.ComplexType)));

    public static List<IConventionProperty> AllOf(IConventionModel model) =>
        [.. model.GetEntityTypes().SelectMany(AllOf).Distinct()];
}
