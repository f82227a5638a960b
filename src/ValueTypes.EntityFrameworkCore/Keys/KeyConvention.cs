using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.CompilerServices;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>Makes keys generated as the primitive's would be. The user's own configuration wins.</summary>
internal sealed class KeyConvention(bool isRelational, string provider) : IModelFinalizingConvention
{
    public static bool HasDefaultSql(IReadOnlyProperty key) =>
        key[RelationalAnnotationNames.DefaultValueSql] is not null;

    // With Hi/Lo the provider makes real keys itself. Each provider has its own enum for the strategy.
    public static bool UsesHiLo(IReadOnlyProperty key)
    {
        var annotations = key.GetAnnotations().Concat(key.DeclaringType.Model.GetAnnotations());
        var strategy = annotations.FirstOrDefault(annotation =>
            annotation.Name.EndsWith(":ValueGenerationStrategy", StringComparison.Ordinal)
        );
        return strategy?.Value?.ToString() == "SequenceHiLo";
    }

    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        var keys = ValueProperty.AllOf(modelBuilder.Metadata).Where(key => key.IsKey() && !key.IsForeignKey());
        foreach (var (key, adapter) in keys.Select(ValueProperty.FromKey).OfType<ValueProperty>())
        {
            var isWholeKey = key.FindContainingPrimaryKey() is { Properties.Count: 1 };
            if (isWholeKey && IsGeneratedByConvention(adapter.UnderlyingType))
            {
                Generate(key, adapter);
            }

            if (NeedsOurGenerator(key, adapter) && key.GetValueGeneratorFactory() is null)
            {
                key.Builder.HasValueGeneratorFactory(typeof(KeyGeneratorFactory));
            }
        }
    }

    private static bool IsGeneratedByConvention(Type type) =>
        type == typeof(Guid) || (Integers.IsInteger(type) && type != typeof(byte));

    private static bool IsLeftToConvention(IConventionProperty key) =>
        key.GetValueGeneratedConfigurationSource() is null or ConfigurationSource.Convention;

    // The id that follows the owner's key in an owned collection.
    private static bool IsItemId(IConventionProperty key, ValueTypeAdapter adapter)
    {
        var primaryKey = key.FindContainingPrimaryKey();
        if (primaryKey?.DeclaringEntityType.FindOwnership() is not { IsUnique: false } || key.IsShadowProperty())
        {
            return false;
        }

        var isOnlyOwnPart = primaryKey.Properties.Count(part => !part.IsForeignKey()) == 1;
        return isOnlyOwnPart && IsGeneratedByConvention(adapter.UnderlyingType) && !DefaultedKeys.IsRealKey(adapter);
    }

    private bool NeedsOurGenerator(IConventionProperty key, ValueTypeAdapter adapter)
    {
        if (key.ValueGenerated == ValueGenerated.Never)
        {
            return IsLeftToConvention(key) && IsItemId(key, adapter);
        }

        if (!isRelational)
        {
            return false;
        }

        if (Integers.IsInteger(adapter.UnderlyingType))
        {
            var lacksHiLo = provider == Providers.PostgreSql && Providers.AreForEfCore8;
            return !UsesHiLo(key) || lacksHiLo;
        }

        return HasDefaultSql(key) || adapter.IsNumber || adapter.UnderlyingType == typeof(Guid);
    }

    private void Generate(IConventionProperty key, ValueTypeAdapter adapter)
    {
        // Above a convention's rank, because EF Core's own convention runs again whenever a table is named.
        if (IsLeftToConvention(key))
        {
            key.Builder.ValueGenerated(ValueGenerated.OnAdd, fromDataAnnotation: true);
        }

        var isCounted = key.ValueGenerated == ValueGenerated.OnAdd && Integers.IsInteger(adapter.UnderlyingType);
        if (isCounted && provider == Providers.Sqlite)
        {
            SqliteAutoincrement.Configure(key);
        }
    }
}
