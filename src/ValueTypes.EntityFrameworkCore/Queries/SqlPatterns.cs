using System.Linq.Expressions;
using System.Text.RegularExpressions;
using ValueTypes.Shared;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// A <c>Matches</c> rule in the database. EF Core gives SQLite .NET's own engine; PostgreSQL has another.
/// </summary>
internal static partial class SqlPatterns
{
    public static bool CanMatch(string pattern, QueryTarget target) =>
        target.IsSqlite || (target.Provider == Providers.PostgreSql && !DiffersInPostgreSql().IsMatch(pattern));

    public static Expression IsMatch(Expression text, string pattern, bool ignoreCase, QueryTarget target)
    {
        // SQLite's provider translates no options, and PostgreSQL's takes none inside the pattern.
        object[] arguments = target.IsSqlite
            ? [(ignoreCase ? "(?i)" : "") + WholePattern.Create(pattern, ignoreCase)]
            : [$"^(?:{pattern})$", ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None];
        return Expression.Call(
            typeof(Regex),
            nameof(Regex.IsMatch),
            [],
            [text, .. arguments.Select(Expression.Constant)]
        );
    }

    // Options and lookarounds, escapes of letters and digits other than \d, and classes within classes.
    [GeneratedRegex(@"\(\?[^:]|\\[0-9A-Za-ce-z]|\[[^\]]*\[")]
    private static partial Regex DiffersInPostgreSql();
}
