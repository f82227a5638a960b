using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>
/// One way to read a file: its separator, which row is the header, and which member each column is for.
/// </summary>
internal sealed class Layout
{
    private readonly string _sample;
    private readonly Field _record;

    public Layout(char separator, string sample, int headerRow, string[] header, Field record, ReadOptions options)
    {
        _sample = sample;
        _record = record;
        Separator = separator;
        HeaderRow = headerRow;
        Header = header;
        Root = KeyedInput.Empty(record);
        Kinds = new ScalarKind[header.Length];
        for (var column = 0; column < header.Length; column++)
        {
            MatchColumn(column, options);
        }
    }

    public char Separator { get; }

    /// <summary>How many records come before the header.</summary>
    public int HeaderRow { get; }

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

    /// <summary>Split on demand, so that thousands of cells are not kept for as long as the file is read.</summary>
    public IEnumerable<string[]> SampleRows =>
        RowParser.Split(_sample, Separator).Where(row => row.Index > HeaderRow).Select(row => row.Cells);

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
