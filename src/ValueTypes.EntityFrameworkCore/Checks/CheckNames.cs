using System.Globalization;
using System.Text;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;

namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>Gives out the names CK_table_column, each different from the others as the database sees them.</summary>
internal sealed class CheckNames(int maxLength, string provider)
{
    private const int PostgreSqlMaxBytes = 63;

    private readonly Dictionary<string, bool> _names = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<(StoreObjectIdentifier Table, string Name)> _stored = [];

    public string Next(StoreObjectIdentifier table, string column)
    {
        var wanted = Uniquifier.Uniquify($"CK_{table.Name}_{column}", _names, maxLength);
        var name = wanted;

        // EF Core counts characters. PostgreSQL counts bytes, and cuts a longer name without a word.
        for (var number = 1; provider == Providers.PostgreSql && !TryReserve(table, name); number++)
        {
            var suffix = "~" + number.ToString(CultureInfo.InvariantCulture);
            name = Cut(wanted, PostgreSqlMaxBytes - suffix.Length) + suffix;
        }

        _names.Add(name, true);
        return name;
    }

    private static string Cut(string name, int bytes)
    {
        var kept = new StringBuilder();
        foreach (var character in name.EnumerateRunes())
        {
            bytes -= character.Utf8SequenceLength;
            if (bytes < 0)
            {
                break;
            }

            kept.Append(character.ToString());
        }

        return kept.ToString();
    }

    private bool TryReserve(StoreObjectIdentifier table, string name) =>
        !_names.ContainsKey(name) && _stored.Add((table, Cut(name, PostgreSqlMaxBytes)));
}
