using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.EntityFrameworkCore.Composites;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>Works out the condition of a column from all the properties that are stored in it.</summary>
internal sealed class ColumnConditions(IRelationalTypeMappingSource mappings, ISqlGenerationHelper sql, string provider)
{
    /// <summary>Empty if the column gets no constraint.</summary>
    public string For(string column, List<IConventionProperty> properties)
    {
        if (properties.TrueForAll(property => CompositeMember.RulesOf(property) is not null))
        {
            return AnyOf(properties.Select(member => ForMember(column, member)));
        }

        var values = properties.Select(ValueProperty.From).OfType<ValueProperty>().ToList();
        if (values.Count < properties.Count)
        {
            return "";
        }

        var first = values[0];
        var uncovered = values.Skip(1).Where(other => !first.Adapter.Accept(new Covers(other.Adapter.Rules)));
        return AnyOf(uncovered.Prepend(first).Select(value => For(column, value)));
    }

    private static string AnyOf(IEnumerable<string> alternatives)
    {
        var conditions = alternatives.Distinct().ToList();
        if (conditions.Contains(""))
        {
            return "";
        }

        return conditions is [var only] ? only : string.Join(" OR ", conditions.Select(condition => $"({condition})"));
    }

    private static string? OwnStoreType(IReadOnlyProperty property) =>
        property[RelationalAnnotationNames.ColumnType] as string;

    /// <summary>The floats that EF Core writes into SQL as literals: seed data and the default value.</summary>
    private static HashSet<float> FloatLiterals(ValueProperty value)
    {
        var (property, adapter) = value;
        if (adapter.UnderlyingType != typeof(float))
        {
            return [];
        }

        var entities = property.DeclaringType.ContainingEntityType.GetDerivedTypesInclusive();
        var seeds = entities.SelectMany(entity => entity.GetSeedData());
        return
        [
            .. seeds
                .Select(seed => seed.TryGetValue(property.Name, out var seeded) ? seeded : null)
                .Append(property[RelationalAnnotationNames.DefaultValue])
                .Where(written => written is IValueType { IsInitialized: true })
                .Select(written => (float)adapter.Unwrap(written!)),
        ];
    }

    private string For(string column, ValueProperty value)
    {
        var mapping = mappings.FindMapping(value.Adapter.UnderlyingType, StoreType(value.Property));
        if (mapping is null || !CanBeChecked(value.Property, mapping))
        {
            return "";
        }

        var subject = sql.DelimitIdentifier(column);
        if (value.Adapter.Rules is ValueRules<string> text)
        {
            return string.Join(" AND ", TextConditions.For(text, subject, mapping, provider));
        }

        var floats = provider == Providers.Sqlite ? FloatLiterals(value) : [];
        return value.Adapter.Accept(new CheckSql(subject, mapping, provider, floats));
    }

    private string ForMember(string column, IConventionProperty member)
    {
        var rules = CompositeMember.RulesOf(member)!;
        var mapping = mappings.FindMapping(member.ClrType, OwnStoreType(member));

        // ExecuteUpdate can write a float as a short literal, which SQLite may read as just beyond a bound.
        var isInexact = provider == Providers.Sqlite && rules is ValueRules<float>;
        if (mapping is null || isInexact || !CanBeChecked(member, mapping))
        {
            return "";
        }

        var subject = sql.DelimitIdentifier(column);
        return rules is ValueRules<string> text
            ? string.Join(" AND ", TextConditions.For(text, subject, mapping, provider))
            : new CheckSql(subject, mapping, provider, new HashSet<float>()).ForMember(rules);
    }

    // A foreign key takes the column type of its principal. SQL Server reads such text as a number to compare it with
    // one, so there the constraint of a number is right, and stored migrations hold it.
    private string? StoreType(IReadOnlyProperty property) =>
        provider == Providers.SqlServer
            ? OwnStoreType(property)
            : OwnStoreType(property) ?? property.GetPrincipals().Select(OwnStoreType).FirstOrDefault(StoreTypes.IsText);

    private bool CanBeChecked(IConventionProperty property, RelationalTypeMapping mapping)
    {
        var isVirtual = property.GetComputedColumnSql() is not null && property.GetIsStored() != true;
        return provider switch
        {
            Providers.SqlServer => !isVirtual,
            Providers.PostgreSql => !StoreTypes.IsPostgreSqlSystemType(mapping) && !IsRowVersion(property),
            _ => true,
        };
    }

    // Npgsql maps it to the system column xmin.
    private static bool IsRowVersion(IConventionProperty property) =>
        property is { IsConcurrencyToken: true, ValueGenerated: ValueGenerated.OnAddOrUpdate }
        && property.GetColumnName() == "xmin";
}
