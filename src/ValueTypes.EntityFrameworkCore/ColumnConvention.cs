using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>Gives columns their length and scale, and makes keys generated as the primitive's would be. The user's own configuration wins.</summary>
internal sealed class ColumnConvention(bool isRelational, string provider) : IModelFinalizingConvention
{
    private const int MostDigits = 38;

    /// <summary>The properties that are stored through our conversion, those of complex types included.</summary>
    public static IEnumerable<(IConventionProperty Property, ValueTypeAdapter Adapter)> PropertiesOf(IConventionTypeBase type) => type.GetProperties()
        .Select(property => (property, Adapter: ValueTypeAdapter.Find(property.ClrType)!))
        .Where(pair => pair.Adapter is not null && pair.property.GetValueConverter() is null && pair.property.GetProviderClrType() is null)
        .Concat(type.GetComplexProperties().SelectMany(complex => PropertiesOf(complex.ComplexType)));

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var (property, adapter) in modelBuilder.Metadata.GetEntityTypes().SelectMany(PropertiesOf).Distinct().ToList())
        {
            if (adapter.Rules.MaxLength is { } length and < int.MaxValue)
            {
                property.Builder.HasMaxLength(length);
            }

            if (adapter.Rules is ValueRules<decimal> money && Places(money) is { } places)
            {
                var digits = decimal.Truncate(Math.Max(Math.Abs(money.Lowest), Math.Abs(money.Highest))).ToString(CultureInfo.InvariantCulture).Length;
                property.Builder.HasPrecision(Math.Min(digits + places, MostDigits));
                property.Builder.HasScale(places);
            }

            if (property.FindContainingPrimaryKey() is { Properties.Count: 1 } && !property.IsForeignKey())
            {
                Generate(property, adapter);
            }
        }
    }

    private static int? Places(ValueRules<decimal> rules) => rules.DecimalPlaces ?? (rules.HasStep ? rules.MultipleOf.Scale : null);

    private void Generate(IConventionProperty key, ValueTypeAdapter adapter)
    {
        var isInteger = Type.GetTypeCode(adapter.UnderlyingType) is >= TypeCode.SByte and <= TypeCode.UInt64 and not TypeCode.Byte;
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

        // With Hi/Lo the provider makes real keys itself.
        var usesHiLo = key.GetAnnotations().Concat(key.DeclaringType.Model.GetAnnotations()).Any(annotation => annotation.Value is Enum strategy && $"{strategy}" == "SequenceHiLo");
        if (!isRelational)
        {
            key.Builder.HasConversion(adapter.Accept(new PlainConverter()));
        }
        else if (isInteger && !usesHiLo)
        {
            key.Builder.HasValueGenerator((_, _) => new TemporaryKeys(adapter));
            UseAutoincrement(key);
        }
    }

    // SQLite's own convention looks only at the property's type, and without AUTOINCREMENT a deleted key is given out again.
    private void UseAutoincrement(IConventionProperty key)
    {
        if (provider == Providers.Sqlite
            && Type.GetType($"Microsoft.EntityFrameworkCore.Metadata.SqliteValueGenerationStrategy, {Providers.Sqlite}") is { } strategies
            && !key.TryGetDefaultValue(out _) && key.GetDefaultValueSql() is null)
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
