using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>A constraint for one column. If it cannot belong to its entity, it is put on the table.</summary>
internal sealed record ColumnCheck(
    IConventionEntityType Entity,
    StoreObjectIdentifier Table,
    string Name,
    string Sql,
    bool BelongsToEntity
);

/// <summary>Finds the columns that hold value types, and the constraint that each gets.</summary>
internal sealed class CheckPlanner(ColumnConditions conditions, string provider)
{
    public List<ColumnCheck> Plan(IConventionModel model)
    {
        var entities = model.GetEntityTypes().Where(entity => !entity.IsMappedToJson()).ToList();
        var uses = entities.SelectMany(MainColumns).Concat(entities.SelectMany(SplitColumns));
        var names = new CheckNames(model.GetMaxIdentifierLength(), provider);
        var checks = new List<ColumnCheck>();

        // Entities that share a table can share a column, which gets only one constraint.
        foreach (var column in uses.GroupBy(use => (use.Table, use.Column)))
        {
            var first = column.First();
            var properties = column.Select(use => use.Property).Distinct().ToList();
            if (conditions.For(first.Column, properties) is { Length: > 0 } sql)
            {
                var name = names.Next(first.Table, first.Column);
                checks.Add(new(first.Entity, first.Table, name, sql, CanBelongToEntity(first)));
            }
        }

        return checks;
    }

    private static StoreObjectIdentifier? MainTable(IConventionEntityType entity) =>
        StoreObjectIdentifier.Create(entity, StoreObjectType.Table);

    private static IEnumerable<ColumnUse> MainColumns(IConventionEntityType entity) =>
        MainTable(entity) is { } table ? Columns(entity, table) : [];

    // The key is checked in the main table.
    private static IEnumerable<ColumnUse> SplitColumns(IConventionEntityType entity) =>
        entity
            .GetMappingFragments(StoreObjectType.Table)
            .SelectMany(fragment => Columns(entity, fragment.StoreObject))
            .Where(use => !use.Property.IsPrimaryKey());

    private static IEnumerable<ColumnUse> Columns(IConventionEntityType entity, StoreObjectIdentifier table)
    {
        foreach (
            var property in ValueProperty.AllOf(entity).Where(property => !property.DeclaringType.IsMappedToJson())
        )
        {
            if (property.GetColumnName(table) is { } column)
            {
                yield return new(entity, table, column, property);
            }
        }
    }

    private static bool IsNamedOtherwiseIn(IConventionEntityType subclass, ColumnUse use) =>
        MainTable(subclass) is { } table && use.Property.GetColumnName(table) != use.Column;

    private bool CanBelongToEntity(ColumnUse use)
    {
        if (use.Table != MainTable(use.Entity))
        {
            return false;
        }

        if (use.Entity.GetMappingStrategy() != RelationalAnnotationNames.TpcMappingStrategy)
        {
            return true;
        }

        // Under TPC each subclass's table gets a copy, name and all. SQL Server allows a name once in a schema.
        var subclasses = use.Entity.GetDerivedTypes();
        return provider == Providers.SqlServer
            ? !subclasses.Any()
            : !subclasses.Any(subclass => IsNamedOtherwiseIn(subclass, use));
    }

    private sealed record ColumnUse(
        IConventionEntityType Entity,
        StoreObjectIdentifier Table,
        string Column,
        IConventionProperty Property
    );
}
