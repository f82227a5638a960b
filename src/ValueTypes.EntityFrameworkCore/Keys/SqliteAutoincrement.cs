using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// SQLite's provider gives AUTOINCREMENT only to a plain integer. Without it a deleted key is given out again, and the
/// model differs for ever from its snapshot, which holds the plain integer.
/// </summary>
internal static class SqliteAutoincrement
{
    private const string Annotation = "Sqlite:Autoincrement";

    // EF Core 10 added this setting.
    private static Type? Strategies =>
        Type.GetType($"Microsoft.EntityFrameworkCore.Metadata.SqliteValueGenerationStrategy, {Providers.Sqlite}");

    public static void Configure(IConventionProperty key)
    {
        var hasDefault = key.TryGetDefaultValue(out _) || key.GetDefaultValueSql() is not null;
        if (!hasDefault && Strategies is { } strategies)
        {
            key.Builder.HasAnnotation("Sqlite:ValueGenerationStrategy", Enum.Parse(strategies, "Autoincrement"));
        }
    }

    /// <summary>Where the setting is missing, the column is annotated as the provider would annotate it.</summary>
    public static IRelationalAnnotationProvider Wrap(IRelationalAnnotationProvider inner, IServiceProvider services)
    {
        if (services.ProviderName() != Providers.Sqlite || Strategies is not null)
        {
            return inner;
        }

        var annotations = DispatchProxy.Create<IRelationalAnnotationProvider, ColumnAnnotations>();
        ((ColumnAnnotations)annotations).Inner = inner;
        return annotations;
    }

    private static bool IsCountedKey(IColumn column)
    {
        var property = column.PropertyMappings.Count > 0 ? column.PropertyMappings[0].Property : null;
        if (property is not { ValueGenerated: ValueGenerated.OnAdd } || !ValueProperty.CanBeCounted(property))
        {
            return false;
        }

        var isInteger = ValueTypeAdapter.Find(property.ClrType) is { } adapter && Integers.Of(adapter) is not null;
        return isInteger && property.FindContainingPrimaryKey() is { Properties.Count: 1 };
    }

    /// <summary>A proxy, because the interface gains members from one version of EF Core to the next.</summary>
    [SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it.")]
    private class ColumnAnnotations : DispatchProxy
    {
        public IRelationalAnnotationProvider? Inner { get; set; }

        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
        {
            var result = targetMethod!.Invoke(Inner, BindingFlags.DoNotWrapExceptions, null, args, null);
            return args is [IColumn column, true] && IsCountedKey(column)
                ? ((IEnumerable<IAnnotation>)result!).Append(new Annotation(Annotation, true))
                : result;
        }
    }
}
