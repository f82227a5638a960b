using System.Globalization;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>
/// The condition for one column. It must never refuse a valid value, so a rule is loosened or left out
/// wherever the database would count, round or order differently.
/// </summary>
internal sealed class CheckSql(string column, RelationalTypeMapping mapping, string provider) : IValueTypeVisitor<string>
{
    private bool IsSqlite => provider == Providers.Sqlite;

    public string Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => string.Join(" AND ", typeof(T) == typeof(string) ? Text(TSelf.Rules).Concat(Listed(TSelf.Rules)) : Quantity(TSelf.Rules));

    private IEnumerable<string> Text(ValueRules rules)
    {
        if (provider is not (Providers.Sqlite or Providers.PostgreSql))
        {
            yield break;
        }

        // .NET counts UTF-16 units: never more than the bytes, and never fewer than the characters.
        if (rules.MinLength > 0)
        {
            yield return $"{(IsSqlite ? $"length(CAST({column} AS BLOB))" : $"octet_length({column})")} >= {Number(rules.MinLength)}";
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
        where T : notnull => rules.OneOf.Count == 0 ? [] : [$"{column} IN ({string.Join(", ", rules.OneOf.Select(value => Literal(value)))})"];

    private IEnumerable<string> Quantity<T>(ValueRules<T> rules)
        where T : notnull
    {
        // SQLite keeps these as text that does not sort by value, and a ulong past the top of long as a negative number.
        if (IsSqlite && (rules is ValueRules<TimeSpan> or ValueRules<DateTimeOffset> or ValueRules<TimeOnly> || rules is ValueRules<ulong> { Highest: > long.MaxValue }))
        {
            yield break;
        }

        var isDecimalText = IsSqlite && typeof(T) == typeof(decimal);
        var isExact = !isDecimalText && rules is not (ValueRules<TimeSpan> or ValueRules<TimeOnly> or ValueRules<DateTime> or ValueRules<DateTimeOffset>);
        var subject = isDecimalText ? $"CAST({column} AS REAL)" : column;
        foreach (var (bound, sign) in (IEnumerable<(Bound<T>?, string)>)[(rules.Minimum, ">"), (rules.Maximum, "<")])
        {
            // Characters sort by collation.
            if (bound is not null && typeof(T) != typeof(char))
            {
                yield return $"{subject} {sign}{(bound.IsExclusive && isExact ? "" : "=")} {Literal(bound.Value)}";
            }
        }

        if (rules.NonZero && (isExact || isDecimalText))
        {
            yield return $"{subject} <> {Literal(default(T)!)}";
        }

        if (rules.HasStep && isExact)
        {
            yield return $"{column} % {Literal(rules.MultipleOf!)} = 0";
        }

        foreach (var condition in isExact ? Listed(rules) : [])
        {
            yield return condition;
        }
    }

    private static string Number(IFormattable? number) => number!.ToString(null, CultureInfo.InvariantCulture);

    private string Literal(object value) => value switch
    {
        // The database widens the column to compare it.
        float single => Number((double)single),
        double or decimal => Number((IFormattable)value),
        DateTime time => mapping.GenerateSqlLiteral(DateTime.SpecifyKind(time, mapping.StoreType.Contains("with time zone", StringComparison.Ordinal) ? DateTimeKind.Utc : DateTimeKind.Unspecified)),
        DateTimeOffset moment => mapping.GenerateSqlLiteral(moment.ToUniversalTime()),
        _ => mapping.GenerateSqlLiteral(value),
    };
}
