using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using ValueTypes.EntityFrameworkCore.CompilerServices;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// Makes the change tracker match "GB" with "gb" where the database does. Where it does not, they can be two rows, and
/// must stay two entities.
/// </summary>
internal sealed partial class CaselessKeyConvention(string provider) : IModelFinalizingConvention
{
    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        var keys = ValueProperty.AllOf(modelBuilder.Metadata).Where(key => key.IsKey() || key.IsForeignKey());
        foreach (var (key, adapter) in keys.Select(ValueProperty.From).OfType<ValueProperty>().Where(IsCaseless))
        {
            key.Builder.HasValueComparer(typeof(CaselessKeyComparer<>).MakeGenericType(adapter.Rules.Type));
            key.Builder.HasProviderValueComparer(typeof(CaselessKeyComparer<string>));
        }
    }

    // The built-in collations of SQLite and PostgreSQL that heed case, and the suffixes of SQL Server and MySQL.
    [GeneratedRegex(
        @"^(BINARY|RTRIM|C|POSIX|default|ucs_basic|unicode|pg_\w+)$|^(C|[a-z]{2}_[a-z]{2})(\.|$)|-x-icu$"
            + @"|_(CS|BIN2?)(_|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex CaseSensitiveCollation();

    private bool IsCaseless(ValueProperty key)
    {
        // SQL Server's provider ignores the case of every plain string key.
        var mayIgnoreCase = key.Adapter.Rules.IgnoreCase || provider == Providers.SqlServer;
        return mayIgnoreCase
            && key.Adapter.UnderlyingType == typeof(string)
            && key.Property.GetPrincipals().Any(ColumnIgnoresCase);
    }

    private bool ColumnIgnoresCase(IReadOnlyProperty property)
    {
        var storeType = property[RelationalAnnotationNames.ColumnType] as string ?? "";
        if (storeType.Contains("citext", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        if (storeType.Contains("NOCASE", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        var collation = property[RelationalAnnotationNames.Collation] ?? ModelCollation(property.DeclaringType.Model);
        return collation is string name
            ? !CaseSensitiveCollation().IsMatch(name)
            : provider is not (Providers.Sqlite or Providers.PostgreSql);
    }

    // A database of SQLite or PostgreSQL cannot ignore case as a whole.
    private object? ModelCollation(IReadOnlyModel model) =>
        provider is Providers.Sqlite or Providers.PostgreSql ? null : model[RelationalAnnotationNames.Collation];
}
