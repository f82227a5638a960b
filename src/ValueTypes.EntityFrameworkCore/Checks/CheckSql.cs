using System.Globalization;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>
/// The condition for a column that holds anything but a string. It must never refuse a valid value, so a rule is
/// loosened or left out wherever the database would count, round or order differently.
/// </summary>
/// <param name="column">The delimited name.</param>
/// <param name="mapping">The mapping of the primitive.</param>
/// <param name="provider">The provider's name.</param>
/// <param name="floatLiterals">Floats that reach the column as short literals, which are only near them.</param>
internal sealed class CheckSql(
    string column,
    RelationalTypeMapping mapping,
    string provider,
    IReadOnlySet<float> floatLiterals
) : IValueTypeVisitor<string>
{
    private bool IsSqlite => provider == Providers.Sqlite;

    private bool IsPostgreSql => provider == Providers.PostgreSql;

    private bool IsText => StoreTypes.IsText(mapping.StoreType);

    public string Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => For(TSelf.Rules, Integers.Of(ValueTypeAdapter<TSelf, T>.Instance));

    /// <summary>For a primitive member of a value with several members. An integer in text gets none.</summary>
    public string ForMember(ValueRules rules)
    {
        var method = typeof(CheckSql).GetMethod(nameof(For), BindingFlags.Instance | BindingFlags.NonPublic)!;
        var primitive = rules.GetType().GenericTypeArguments[0];
        var isNumberAsText = IsText && Integers.IsInteger(primitive);
        return isNumberAsText ? "" : (string)method.MakeGenericMethod(primitive).Invoke(this, [rules, null])!;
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

    private static string Number(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    private string For<T>(ValueRules<T> rules, Integers? legal)
        where T : notnull => CanCompare(rules) ? string.Join(" AND ", Conditions(rules, legal)) : "";

    private bool CanCompare(ValueRules rules)
    {
        var isRealAsText = IsText && rules is ValueRules<float> or ValueRules<double>;
        var isDecimalAsText = IsText && rules is ValueRules<decimal>;
        return provider switch
        {
            Providers.Sqlite => !SortsWronglyInSqlite(rules) && !isRealAsText,
            Providers.PostgreSql => !isRealAsText && !isDecimalAsText,
            _ => true,
        };
    }

    private IEnumerable<string> Conditions<T>(ValueRules<T> rules, Integers? legal)
        where T : notnull
    {
        var isDecimalText = IsSqlite && typeof(T) == typeof(decimal);
        var isExact = !isDecimalText && !HasTicks(rules);
        var subject = Subject(isDecimalText);

        // A value that is not stored exactly can be rounded onto an exclusive bound.
        if (rules.Minimum is { } min && CanBound(min.Value, legal, isUpper: false))
        {
            var comparison = min.IsExclusive && isExact ? ">" : ">=";
            yield return $"{subject} {comparison} {Literal(Spellings(min.Value).Min()!)}";
        }

        if (rules.Maximum is { } max && CanBound(max.Value, legal, isUpper: true))
        {
            var comparison = max.IsExclusive && isExact ? "<" : "<=";
            yield return $"{subject} {comparison} {Literal(Spellings(max.Value).Max()!)}";
        }

        if (rules.NonZero && (isExact || isDecimalText))
        {
            yield return $"{subject} <> {Literal(default(T)!)}";
        }

        if (rules.HasStep && isExact && HasRemainder())
        {
            yield return $"{subject} % {Literal(rules.MultipleOf!)} = 0";
        }

        if (rules.OneOf.Count > 0 && isExact)
        {
            var literals = rules.OneOf.SelectMany(value => Spellings(value)).Select(Literal);
            yield return $"{subject} IN ({string.Join(", ", literals)})";
        }
    }

    private string Subject(bool isDecimalText)
    {
        if (isDecimalText)
        {
            return $"CAST({column} AS REAL)";
        }

        return IsPostgreSql && StoreTypes.IsMoney(mapping) ? $"CAST({column} AS numeric)" : column;
    }

    private bool HasRemainder() =>
        provider switch
        {
            Providers.PostgreSql => !IsText && !StoreTypes.IsFloatingPoint(mapping),
            Providers.SqlServer => !StoreTypes.IsFloatingPoint(mapping),
            _ => true,
        };

    private bool CanBound(object bound, Integers? legal, bool isUpper)
    {
        if (IsText && legal is not null)
        {
            return TextOrder.Keeps(legal, Integers.ToNumber(bound), isUpper);
        }

        return bound switch
        {
            // Characters sort by collation.
            char => false,
            TimeSpan span when StoreTypes.IsTimeOfDay(mapping) => FitsTimeOfDay(span, isUpper),
            TimeSpan => !IsText,
            _ => true,
        };
    }

    // The literal has neither days nor a sign. A lower bound of whole days is then midnight, which refuses nothing.
    private static bool FitsTimeOfDay(TimeSpan bound, bool isUpper)
    {
        var isWithinDay = bound >= TimeSpan.Zero && bound.Days == 0;
        return isWithinDay || (!isUpper && bound.Ticks % TimeSpan.TicksPerDay == 0);
    }

    /// <summary>What the column can hold for a value. The database widens a float to compare it.</summary>
    private IEnumerable<object> Spellings(object value)
    {
        if (value is not float single)
        {
            return [value];
        }

        double[] spellings = floatLiterals.Contains(single)
            ? [single, double.Parse(mapping.GenerateSqlLiteral(single), CultureInfo.InvariantCulture)]
            : [single];
        return spellings.Distinct().Cast<object>();
    }

    private DateTime WithKindOfColumn(DateTime time)
    {
        var hasZone =
            mapping.StoreType.Contains("with time zone", StringComparison.Ordinal)
            || mapping.StoreType.StartsWith("timestamptz", StringComparison.Ordinal);
        return DateTime.SpecifyKind(time, hasZone ? DateTimeKind.Utc : DateTimeKind.Unspecified);
    }

    private string Literal(object value) =>
        value switch
        {
            float or double or decimal => Number((IFormattable)value),
            DateTime time => mapping.GenerateSqlLiteral(WithKindOfColumn(time)),
            DateTimeOffset moment => mapping.GenerateSqlLiteral(moment.ToUniversalTime()),
            _ => mapping.GenerateSqlLiteral(value),
        };
}
