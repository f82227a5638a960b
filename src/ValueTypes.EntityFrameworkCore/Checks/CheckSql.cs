using System.Globalization;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>
/// The condition for one column. It must never refuse a valid value, so a rule is loosened or left out
/// wherever the database would count, round or order differently.
/// </summary>
internal sealed class CheckSql(string column, RelationalTypeMapping mapping, string provider)
    : IValueTypeVisitor<string>
{
    private bool IsSqlite => provider == Providers.Sqlite;

    public string Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var rules = TSelf.Rules;
        var conditions = typeof(T) == typeof(string) ? Text(rules).Concat(Listed(rules)) : Quantity(rules);
        return string.Join(" AND ", conditions);
    }

    // SQLite keeps these times as text that does not sort by value, and a ulong past the top of long as a negative
    // number.
    private static bool SortsWronglyInSqlite(ValueRules rules) =>
        rules
            is ValueRules<TimeSpan>
                or ValueRules<DateTimeOffset>
                or ValueRules<TimeOnly>
                or ValueRules<ulong> { Highest: > long.MaxValue };

    // A database may round a time to fewer digits than it has.
    private static bool HasTicks(ValueRules rules) =>
        rules is ValueRules<TimeSpan> or ValueRules<TimeOnly> or ValueRules<DateTime> or ValueRules<DateTimeOffset>;

    private static string Number(IFormattable? number) => number!.ToString(null, CultureInfo.InvariantCulture);

    private IEnumerable<string> Text(ValueRules rules)
    {
        if (provider is not (Providers.Sqlite or Providers.PostgreSql))
        {
            yield break;
        }

        // .NET counts UTF-16 units: never more than the bytes, and never fewer than the characters.
        if (rules.MinLength > 0)
        {
            var bytes = IsSqlite ? $"length(CAST({column} AS BLOB))" : $"octet_length({column})";
            yield return $"{bytes} >= {Number(rules.MinLength)}";
        }

        if (rules.MaxLength < int.MaxValue)
        {
            yield return $"length({column}) <= {Number(rules.MaxLength)}";
        }

        if (rules.NotBlank)
        {
            yield return $"trim({column}) <> ''";
        }
    }

    private IEnumerable<string> Listed<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (rules.OneOf.Count > 0)
        {
            var literals = rules.OneOf.Select(value => Literal(value));
            yield return $"{column} IN ({string.Join(", ", literals)})";
        }
    }

    private List<string> Quantity<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (IsSqlite && SortsWronglyInSqlite(rules))
        {
            return [];
        }

        var isDecimalText = IsSqlite && typeof(T) == typeof(decimal);
        var isExact = !isDecimalText && !HasTicks(rules);
        var subject = isDecimalText ? $"CAST({column} AS REAL)" : column;
        var conditions = new List<string>();

        // Characters sort by collation.
        if (typeof(T) != typeof(char))
        {
            conditions.AddRange(Bounds(rules, subject, isExact));
        }

        if (rules.NonZero && (isExact || isDecimalText))
        {
            conditions.Add($"{subject} <> {Literal(default(T)!)}");
        }

        if (rules.HasStep && isExact)
        {
            conditions.Add($"{column} % {Literal(rules.MultipleOf!)} = 0");
        }

        if (isExact)
        {
            conditions.AddRange(Listed(rules));
        }

        return conditions;
    }

    // A value that is not stored exactly can be rounded onto an exclusive bound.
    private IEnumerable<string> Bounds<T>(ValueRules<T> rules, string subject, bool isExact)
        where T : notnull
    {
        if (rules.Minimum is { } min)
        {
            var comparison = min.IsExclusive && isExact ? ">" : ">=";
            yield return $"{subject} {comparison} {Literal(min.Value)}";
        }

        if (rules.Maximum is { } max)
        {
            var comparison = max.IsExclusive && isExact ? "<" : "<=";
            yield return $"{subject} {comparison} {Literal(max.Value)}";
        }
    }

    private DateTime WithKindOfColumn(DateTime time)
    {
        var hasZone = mapping.StoreType.Contains("with time zone", StringComparison.Ordinal);
        return DateTime.SpecifyKind(time, hasZone ? DateTimeKind.Utc : DateTimeKind.Unspecified);
    }

    private string Literal(object value) =>
        value switch
        {
            // The database widens the column to compare it.
            float single => Number((double)single),
            double or decimal => Number((IFormattable)value),
            DateTime time => mapping.GenerateSqlLiteral(WithKindOfColumn(time)),
            DateTimeOffset moment => mapping.GenerateSqlLiteral(moment.ToUniversalTime()),
            _ => mapping.GenerateSqlLiteral(value),
        };
}
