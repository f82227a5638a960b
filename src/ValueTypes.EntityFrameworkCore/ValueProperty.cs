using Microsoft.EntityFrameworkCore.Metadata;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.Storage;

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

    /// <summary>Like <see cref="From"/>, but includes a key that can be generated through a conversion.</summary>
    public static ValueProperty? FromKey(IConventionProperty key) =>
        IsConvertedKey(key) ? new(key, ValueTypeAdapter.Find(key.ClrType)!) : From(key);

    /// <summary>Whether the number that a database counts for the column is the value itself.</summary>
    public static bool CanBeCounted(IReadOnlyProperty key) => key.GetValueConverter() is null || IsConvertedKey(key);

    // A built-in conversion that stores a Guid in any form, or an integer as another integer.
    private static bool IsConvertedKey(IReadOnlyProperty key)
    {
        if (key.GetValueConverter() is not { } converter || !Conversions.IsOurs(converter))
        {
            return false;
        }

        var primitive = ValueTypeAdapter.Find(key.ClrType)!.UnderlyingType;
        var staysInteger = Integers.IsInteger(primitive) && Integers.IsInteger(converter.ProviderClrType);
        return staysInteger || primitive == typeof(Guid);
    }

    /// <summary>Properties of any type, those of complex types included.</summary>
    public static IEnumerable<IConventionProperty> AllOf(IConventionTypeBase type) =>
        type.GetProperties().Concat(type.GetComplexProperties().SelectMany(complex => AllOf(complex.ComplexType)));

    public static List<IConventionProperty> AllOf(IConventionModel model) =>
        [.. model.GetEntityTypes().SelectMany(AllOf).Distinct()];
}
