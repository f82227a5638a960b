using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;
using static System.FormattableString;

namespace ValueTypes.EntityFrameworkCore.Migrations;

/// <summary>
/// Starts the count of a new table or sequence at its key's first legal value. It is not part of the model, where it
/// would be a pending change to every table that exists. A start that the user configured wins.
/// </summary>
internal sealed class KeyStarts(string provider, ISqlGenerationHelper sql, IRelationalTypeMappingSource mappings)
{
    private const string SqlServerIdentity = "SqlServer:Identity";

    public void Apply(List<MigrationOperation> operations, IRelationalModel model)
    {
        foreach (var sequence in operations.OfType<CreateSequenceOperation>())
        {
            Start(sequence, model);
        }

        foreach (var table in operations.OfType<CreateTableOperation>().ToList())
        {
            foreach (var column in table.Columns)
            {
                var mapped = model.FindTable(table.Name, table.Schema)?.FindColumn(column.Name)?.PropertyMappings;
                if (mapped is [var first, ..] && LateStarting(first.Property) is { } legal)
                {
                    operations.InsertRange(operations.IndexOf(table) + 1, Start(column, legal));
                }
            }
        }
    }

    /// <summary>The rules of a generated key that a count of 1, 2, 3 would break.</summary>
    public static Integers? LateStarting(IProperty key)
    {
        var isGenerated = key.ValueGenerated == ValueGenerated.OnAdd && ValueProperty.CanBeCounted(key);
        if (!isGenerated || ValueTypeAdapter.Find(key.ClrType) is not { } adapter)
        {
            return null;
        }

        return Integers.Of(adapter) is { FirstKey: > 1 and <= long.MaxValue } legal ? legal : null;
    }

    private static void Start(CreateSequenceOperation sequence, IRelationalModel model)
    {
        var starts = model
            .Model.GetEntityTypes()
            .SelectMany(entity => entity.GetDeclaredProperties())
            .Where(key => DrawsFrom(key, sequence.Name))
            .Select(LateStarting)
            .ToList();

        // A sequence that is shared with other keys could be started beyond their range.
        if (sequence.StartValue == 1 && starts.Distinct().ToList() is [{ } legal])
        {
            sequence.StartValue = (long)legal.FirstKey;
        }
    }

    private static bool DrawsFrom(IProperty key, string sequence)
    {
        if (key.GetDefaultValueSql() is { } defaultSql)
        {
            return defaultSql.Split('"', '\'', '[', ']', ' ', '.').Contains(sequence);
        }

        var annotations = key.IsKey() ? key.GetAnnotations().Concat(key.DeclaringType.Model.GetAnnotations()) : [];
        var hiLo = annotations.FirstOrDefault(annotation =>
            annotation.Name.EndsWith(":HiLoSequenceName", StringComparison.Ordinal)
        );
        return !key.IsForeignKey() && sequence.Equals(hiLo?.Value);
    }

    private static bool IsPostgreSqlCounter(AddColumnOperation column, out bool isSerial)
    {
        var strategy = column["Npgsql:ValueGenerationStrategy"]?.ToString() ?? "";
        isSerial = strategy == "SerialColumn";
        var isIdentity = strategy.StartsWith("Identity", StringComparison.Ordinal);
        return isSerial || (isIdentity && column["Npgsql:IdentitySequenceOptions"] is null);
    }

    private IEnumerable<MigrationOperation> Start(AddColumnOperation column, Integers legal)
    {
        if (provider == Providers.SqlServer && column[SqlServerIdentity] is "1, 1")
        {
            column[SqlServerIdentity] = Invariant($"{legal.FirstKey}, {legal.Step}");
        }

        return Statement(column, legal) is { } text ? [new SqlOperation { Sql = text }] : [];
    }

    private string? Statement(AddColumnOperation column, Integers legal)
    {
        var (first, step) = (legal.FirstKey, legal.Step);
        if (provider == Providers.Sqlite && column["Sqlite:Autoincrement"] is true)
        {
            return Invariant($"INSERT INTO sqlite_sequence (name, seq) VALUES ({Text(column.Table)}, {first - 1});");
        }

        if (provider != Providers.PostgreSql || !IsPostgreSqlCounter(column, out var isSerial))
        {
            return null;
        }

        var table = sql.DelimitIdentifier(column.Table, column.Schema);
        if (isSerial)
        {
            var sequence = $"pg_get_serial_sequence({Text(table)}, {Text(column.Name)})";
            return Invariant($"SELECT setval({sequence}, {first}, false);");
        }

        var options = Invariant($"SET START WITH {first} SET INCREMENT BY {step} RESTART WITH {first}");
        return $"ALTER TABLE {table} ALTER COLUMN {sql.DelimitIdentifier(column.Name)} {options};";
    }

    private string Text(string value) => mappings.FindMapping(typeof(string))!.GenerateSqlLiteral(value);
}
