using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Migrations;

/// <summary>Adds to the provider's operations what EF Core's model has no place for.</summary>
internal sealed class ModelDiffer(IMigrationsModelDiffer inner, KeyStarts keyStarts) : IMigrationsModelDiffer
{
    public static IMigrationsModelDiffer Wrap(IMigrationsModelDiffer inner, IServiceProvider services)
    {
        var keyStarts = new KeyStarts(
            services.ProviderName(),
            services.GetRequiredService<ISqlGenerationHelper>(),
            services.GetRequiredService<IRelationalTypeMappingSource>()
        );
        return new ModelDiffer(inner, keyStarts);
    }

    public bool HasDifferences(IRelationalModel? source, IRelationalModel? target)
    {
        // A snapshot from before there were table checks must not stop an application from starting. They come with
        // its next migration.
        var before = TableCheck.AllOf(source);
        var checksDiffer = before.Count > 0 && !before.SequenceEqual(TableCheck.AllOf(target));
        return checksDiffer || inner.HasDifferences(source, target);
    }

    public IReadOnlyList<MigrationOperation> GetDifferences(IRelationalModel? source, IRelationalModel? target)
    {
        var operations = inner.GetDifferences(source, target).ToList();
        var before = TableCheck.AllOf(source);
        var after = TableCheck.AllOf(target);
        foreach (var check in before.Except(after).Where(check => !IsExcluded(check, target)))
        {
            Drop(check, operations);
        }

        foreach (var check in after.Except(before).Where(check => !IsExcluded(check, target)))
        {
            Add(check, operations);
        }

        if (target is not null)
        {
            keyStarts.Apply(operations, target);
        }

        return operations;
    }

    private static bool IsExcluded(TableCheck check, IRelationalModel? target) =>
        target?.FindTable(check.Table, check.Schema) is { IsExcludedFromMigrations: true };

    private static void Drop(TableCheck check, List<MigrationOperation> operations)
    {
        if (operations.OfType<DropTableOperation>().Any(table => check.IsOn(table.Schema, table.Name)))
        {
            return;
        }

        var drop = new DropCheckConstraintOperation
        {
            Name = check.Name,
            Schema = check.Schema,
            Table = check.Table,
        };
        operations.Insert(0, drop);
    }

    private static void Add(TableCheck check, List<MigrationOperation> operations)
    {
        var add = new AddCheckConstraintOperation
        {
            Name = check.Name,
            Schema = check.Schema,
            Table = check.Table,
            Sql = check.Sql,
        };
        var newTables = operations.OfType<CreateTableOperation>();
        if (newTables.FirstOrDefault(table => check.IsOn(table.Schema, table.Name)) is { } created)
        {
            created.CheckConstraints.Add(add);
        }
        else
        {
            operations.Add(add);
        }
    }
}
