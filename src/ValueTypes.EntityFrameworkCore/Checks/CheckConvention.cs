using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>Adds a CHECK constraint named CK_table_column for each value type's column.</summary>
internal sealed class CheckConvention(IRelationalTypeMappingSource mappings, ISqlGenerationHelper sql, string provider)
    : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        var model = modelBuilder.Metadata;

        // Entities that share a table can share a column, which needs only one constraint.
        var seen = new HashSet<(StoreObjectIdentifier Table, string Column)>();
        var names = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var entity in model.GetEntityTypes().Where(entity => !entity.IsMappedToJson()))
        {
            if (StoreObjectIdentifier.Create(entity, StoreObjectType.Table) is not { } table)
            {
                continue;
            }

            foreach (var (property, adapter) in ColumnConvention.PropertiesOf(entity))
            {
                var column = property.DeclaringType.IsMappedToJson() ? null : property.GetColumnName(table);
                if (column is null || !seen.Add((table, column)))
                {
                    continue;
                }

                if (Condition(property, adapter, column) is { Length: > 0 } condition)
                {
                    var name = Uniquifier.Uniquify($"CK_{table.Name}_{column}", names, model.GetMaxIdentifierLength());
                    names.Add(name, column);
                    entity.Builder.HasCheckConstraint(name, condition);
                }
            }
        }
    }

    private string? Condition(IConventionProperty property, ValueTypeAdapter adapter, string column)
    {
        var storeType = property[RelationalAnnotationNames.ColumnType] as string;
        if (mappings.FindMapping(adapter.UnderlyingType, storeType) is not { } mapping)
        {
            return null;
        }

        return adapter.Accept(new CheckSql(sql.DelimitIdentifier(column), mapping, provider));
    }
}
