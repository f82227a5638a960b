using Microsoft.EntityFrameworkCore.Storage;
using static System.FormattableString;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>The conditions for a column that holds a string. None of them refuses a valid value.</summary>
internal static class TextConditions
{
    public static IEnumerable<string> For(
        ValueRules<string> rules,
        string column,
        RelationalTypeMapping mapping,
        string provider
    )
    {
        var conditions = CanMeasure(mapping, provider) ? Measures(rules, column, provider).ToList() : [];
        var canCompare = provider == Providers.Sqlite || !StoreTypes.HasNoEquality(mapping);
        if (rules.OneOf.Count > 0 && canCompare)
        {
            conditions.Add($"{column} IN ({string.Join(", ", rules.OneOf.Select(mapping.GenerateSqlLiteral))})");
        }

        return conditions;
    }

    private static bool CanMeasure(RelationalTypeMapping mapping, string provider) =>
        provider switch
        {
            Providers.Sqlite => true,
            Providers.PostgreSql => mapping.Converter is null && !StoreTypes.IsStructuredText(mapping),
            _ => false,
        };

    // .NET counts UTF-16 units: never more than the bytes, and never fewer than the characters.
    private static IEnumerable<string> Measures(ValueRules rules, string column, string provider)
    {
        if (rules.MinLength > 0)
        {
            var bytes = provider == Providers.Sqlite ? $"length(CAST({column} AS BLOB))" : $"octet_length({column})";
            yield return Invariant($"{bytes} >= {rules.MinLength}");
        }

        if (rules.MaxLength < int.MaxValue)
        {
            yield return Invariant($"length({column}) <= {rules.MaxLength}");
        }

        if (rules.NotBlank)
        {
            yield return $"trim({column}) <> ''";
        }
    }
}
