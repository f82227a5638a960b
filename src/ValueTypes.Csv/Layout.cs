using System.Text;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>
/// One way to read a file: its separator, which row is the header, and which member each column is for.
/// </summary>
internal sealed class Layout
{
    private const char LowestSecondByte = '@';

    private readonly Field _record;

    public Layout(CsvRow header, Field record, ReadOptions options)
    {
        _record = record;
        Separator = header.Separator;
        HeaderLine = header.Line;
        Header = header.ToArray();
        Root = KeyedInput.Empty(record);
        Kinds = new ScalarKind[Header.Length];
        for (var column = 0; column < Header.Length; column++)
        {
            MatchColumn(column, options);
        }
    }

    public char Separator { get; }

    /// <summary>The line at which the header starts.</summary>
    public int HeaderLine { get; }

    public string[] Header { get; }

    public InputNode Root { get; }

    /// <summary>What each column holds. It is <see cref="ScalarKind.None"/> for one that is ignored.</summary>
    public ScalarKind[] Kinds { get; }

    /// <summary>The first name in the header that is for the same member as an earlier one.</summary>
    public string? RepeatedColumn { get; private set; }

    public int MatchedColumns => Kinds.Count(kind => kind != ScalarKind.None);

    /// <summary>The paths of the required members that have no column.</summary>
    public IEnumerable<string> MissingColumns => MissingFrom(_record.Members!, Root, prefix: "");

    public bool IsComplete => MatchedColumns > 0 && !MissingColumns.Any();

    /// <summary>
    /// Whether another code page could give other columns: a garbled name matches no member, and in East Asian code pages
    /// a bar or the like can be the second byte of a character.
    /// </summary>
    public bool DependsOnEncoding => Separator >= LowestSecondByte || !Header.All(name => Ascii.IsValid(name));

    /// <summary>The rows of a sample that follow the header. Each is good until the next.</summary>
    public IEnumerable<CsvRow> DataRows(ArraySegment<char> sample) =>
        CsvRow.Split(sample, Separator).Where(row => row.Line > HeaderLine);

    /// <summary>A row with more than one cell to spare has been split in the wrong places, and shows nothing.</summary>
    public bool Fits(CsvRow row) => row.CellCount <= Header.Length + 1;

    public int[] ColumnsOf(params ScalarKind[] kinds) =>
        [.. Enumerable.Range(0, Kinds.Length).Where(column => Array.IndexOf(kinds, Kinds[column]) >= 0)];

    private static IEnumerable<string> MissingFrom(RecordMember[] members, InputNode record, string prefix)
    {
        for (var i = 0; i < members.Length; i++)
        {
            var member = members[i];
            if (!member.IsRequired)
            {
                continue;
            }

            if (record.Members[i] is not { } part)
            {
                yield return prefix + member.Name;
            }
            else if (member.Field.Members is { } inner && part.Members.Length > 0)
            {
                foreach (var path in MissingFrom(inner, part, $"{prefix}{member.Name}."))
                {
                    yield return path;
                }
            }
        }
    }

    private void MatchColumn(int column, ReadOptions options)
    {
        var name = Header[column];
        if (string.IsNullOrWhiteSpace(name))
        {
            return;
        }

        var leaf = KeyedInput.Place(Root, _record, name, options, out var field);
        if (leaf is null || field.Kind == ScalarKind.None)
        {
            return;
        }

        if (leaf.IsInTable)
        {
            RepeatedColumn ??= name;
        }

        leaf.Column = column;
        Kinds[column] = field.Kind;
    }
}
