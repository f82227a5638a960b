using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>
/// Gives columns their length and scale, and makes keys generated as the primitive's would be. The user's own
/// configuration wins.
/// </summary>
internal sealed class ColumnConvention(bool isRelational, string provider) : IModelFinalizingConvention
{
    private const int MostDigits = 38;

    /// <summary>The properties that are stored through our conversion, those of complex types included.</summary>
    public static IEnumerable<(IConventionProperty Property, ValueTypeAdapter Adapter)> PropertiesOf(
        IConventionTypeBase type
    )
    {
        foreach (var property in type.GetProperties())
        {
            if (ValueTypeAdapter.Find(property.ClrType) is { } adapter && !HasOwnConversion(property))
            {
                yield return (property, adapter);
            }
        }

        foreach (var nested in type.GetComplexProperties().SelectMany(complex => PropertiesOf(complex.ComplexType)))
        {
            yield return nested;
        }
    }

    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        var properties = modelBuilder.Metadata.GetEntityTypes().SelectMany(PropertiesOf).Distinct().ToList();
        foreach (var (property, adapter) in properties)
        {
            if (adapter.Rules.MaxLength is { } length and < int.MaxValue)
            {
                property.Builder.HasMaxLength(length);
            }

            if (adapter.Rules is ValueRules<decimal> rules)
            {
                SetPrecision(property, rules);
            }

            var isWholeKey = property.FindContainingPrimaryKey() is { Properties.Count: 1 };
            if (isWholeKey && !property.IsForeignKey())
            {
                GenerateKey(property, adapter);
            }
        }
    }

    private static bool HasOwnConversion(IConventionProperty property) =>
        property.GetValueConverter() is not null || property.GetProviderClrType() is not null;

    private static void SetPrecision(IConventionProperty property, ValueRules<decimal> rules)
    {
        int? placesOfStep = rules.HasStep ? rules.MultipleOf.Scale : null;
        if ((rules.DecimalPlaces ?? placesOfStep) is not { } places)
        {
            return;
        }

        var largest = Math.Max(Math.Abs(rules.Lowest), Math.Abs(rules.Highest));
        var wholeDigits = decimal.Truncate(largest).ToString(CultureInfo.InvariantCulture).Length;
        property.Builder.HasPrecision(Math.Min(wholeDigits + places, MostDigits));
        property.Builder.HasScale(places);
    }

    // With Hi/Lo the provider makes real keys itself. Each provider has its own enum for the strategy.
    private static bool UsesHiLo(IConventionProperty key)
    {
        var annotations = key.GetAnnotations().Concat(key.DeclaringType.Model.GetAnnotations());
        return annotations.Any(annotation =>
            annotation.Value is Enum strategy && strategy.ToString() == "SequenceHiLo"
        );
    }

    private void GenerateKey(IConventionProperty key, ValueTypeAdapter adapter)
    {
        var isInteger =
            Type.GetTypeCode(adapter.UnderlyingType) is >= TypeCode.SByte and <= TypeCode.UInt64 and not TypeCode.Byte;
        if (!isInteger && adapter.UnderlyingType != typeof(Guid))
        {
            return;
        }

        // Above a convention's rank, because EF Core's own convention runs again whenever a table is named.
        if (key.GetValueGeneratedConfigurationSource() is null or ConfigurationSource.Convention)
        {
            key.Builder.ValueGenerated(ValueGenerated.OnAdd, fromDataAnnotation: true);
        }

        if (key.ValueGenerated != ValueGenerated.OnAdd)
        {
            return;
        }

        if (!isRelational)
        {
            key.Builder.HasConversion(adapter.Accept(new PlainConverter()));
        }
        else if (isInteger && !UsesHiLo(key))
        {
            key.Builder.HasValueGenerator((_, _) => new TemporaryKeys(adapter));
            UseAutoincrement(key);
        }
    }

    // SQLite's own convention looks only at the property's type, and without AUTOINCREMENT a deleted key is given out
    // again.
    private void UseAutoincrement(IConventionProperty key)
    {
        const string strategyType = "Microsoft.EntityFrameworkCore.Metadata.SqliteValueGenerationStrategy";
        if (provider != Providers.Sqlite || Type.GetType($"{strategyType}, {Providers.Sqlite}") is not { } strategies)
        {
            return;
        }

        var hasDefault = key.TryGetDefaultValue(out _) || key.GetDefaultValueSql() is not null;
        if (!hasDefault)
        {
            key.Builder.HasAnnotation("Sqlite:ValueGenerationStrategy", Enum.Parse(strategies, "Autoincrement"));
        }
    }

    private sealed class PlainConverter : IValueTypeVisitor<ValueConverter>
    {
        public ValueConverter Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => TypeMappings.Converter<TSelf, T>();
    }
}
