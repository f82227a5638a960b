using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.Extensions.DependencyInjection;
using static System.FormattableString;

namespace ValueTypes.EntityFrameworkCore.Migrations;

/// <summary>
/// SQLite alters a table by copying it, and the copy of an empty table counts from 1 again. The copying comes after
/// every operation of its migration, so only the SQL generator can put the start back.
/// </summary>
internal sealed class RebuiltTables(IMigrationsSqlGenerator inner, MigrationsSqlGeneratorDependencies dependencies)
    : IMigrationsSqlGenerator
{
    public static IMigrationsSqlGenerator Wrap(IMigrationsSqlGenerator inner, IServiceProvider services) =>
        services.ProviderName() == Providers.Sqlite
            ? new RebuiltTables(inner, services.GetRequiredService<MigrationsSqlGeneratorDependencies>())
            : inner;

    public IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default
    )
    {
        var commands = inner.Generate(operations, model, options);
        var restarts = new MigrationCommandListBuilder(dependencies);

        // A migration's own model holds only primitives.
        foreach (var entity in dependencies.CurrentContext.Context.Model.GetEntityTypes())
        {
            if (entity.BaseType is not null || entity.FindPrimaryKey()?.Properties is not [var key])
            {
                continue;
            }

            if (KeyStarts.LateStarting(key) is { } legal && FindCopiedTable(entity, commands) is { } table)
            {
                restarts.AppendLine(Restart(table, legal.FirstKey - 1)).EndCommand();
            }
        }

        return [.. commands, .. restarts.GetCommandList()];
    }

    private string? FindCopiedTable(IEntityType entity, IReadOnlyList<MigrationCommand> commands)
    {
        var table = entity.GetTableName();
        var creation = "CREATE TABLE " + dependencies.SqlGenerationHelper.DelimitIdentifier($"ef_temp_{table}");
        var isCopied = commands
            .Select(command => command.CommandText)
            .Where(text => text.StartsWith(creation, StringComparison.Ordinal))
            .Any(text => text.Contains("AUTOINCREMENT", StringComparison.Ordinal));
        return isCopied ? table : null;
    }

    private string Restart(string table, decimal last)
    {
        var name = dependencies.TypeMappingSource.FindMapping(typeof(string))!.GenerateSqlLiteral(table);
        return Invariant(
            $"""
            DELETE FROM sqlite_sequence WHERE name = {name} AND seq < {last};
            INSERT INTO sqlite_sequence (name, seq) SELECT {name}, {last}
            WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = {name});
            """
        );
    }
}
