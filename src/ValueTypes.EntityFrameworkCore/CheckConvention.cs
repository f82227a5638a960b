using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>Adds a CHECK constraint named CK_table_column for each value type's column.</summary>
internal sealed class CheckConvention(IRelationalTypeMappingSource mappings, ISqlGenerationHelper sql, string provider) : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        var (columns, names) = (new HashSet<(StoreObjectIdentifier, string)>(), new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase));
        foreach (var entity in modelBuilder.Metadata.GetEntityTypes().Where(entity => !entity.IsMappedToJson()))
        {
            if (StoreObjectIdentifier.Create(entity, StoreObjectType.Table) is not { } table)
            {
                continue;
            }

            foreach (var (property, adapter) in ColumnConvention.PropertiesOf(entity).Where(pair => !pair.Property.DeclaringType.IsMappedToJson()))
            {
                if (property.GetColumnName(table) is { } column
                    && columns.Add((table, column))
                    && mappings.FindMapping(adapter.UnderlyingType, property[RelationalAnnotationNames.ColumnType] as string) is { } mapping
                    && adapter.Accept(new CheckSql(sql.DelimitIdentifier(column), mapping, provider)) is { Length: > 0 } condition)
                {
                    var name = Uniquifier.Uniquify($"CK_{table.Name}_{column}", names, modelBuilder.Metadata.GetMaxIdentifierLength());
                    names.Add(name, column);
                    entity.Builder.HasCheckConstraint(name, condition);
                }
            }
        }
    }
}
