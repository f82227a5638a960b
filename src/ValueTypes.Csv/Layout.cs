using Sylvan.Data.Csv;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes;

/// <summary>What the start of a file shows about it: the separator, which row is the header, and which member each column is for.</summary>
internal sealed class Layout
{
    private const int MostTitleRows = 100;
    private const int MostColumnsListed = 50;

    private readonly string _sample;
    private readonly Field _record;

    private Layout(char separator, string sample, int headerRow, string[] header, Field record, ReadOptions options)
    {
        (Separator, _sample, HeaderRow, Header, _record) = (separator, sample, headerRow, header, record);
        Root = KeyedInput.Empty(record);
        Kinds = new ScalarKind[Header.Length];
        for (var column = 0; column < Header.Length; column++)
        {
            if (!string.IsNullOrWhiteSpace(Header[column]) && KeyedInput.Place(Root, record, Header[column], options, out var field) is { } leaf && field.Kind != ScalarKind.None)
            {
                Repeated ??= leaf.Column >= 0 ? Header[column] : null;
                (leaf.Column, Kinds[column]) = (column, field.Kind);
            }
        }
    }

    public char Separator { get; }

    /// <summary>How many records come before the header.</summary>
    public int HeaderRow { get; }

    public string[] Header { get; }

    public InputNode Root { get; }

    /// <summary>What each column holds. It is <see cref="ScalarKind.None"/> for one that is ignored.</summary>
    public ScalarKind[] Kinds { get; }

    /// <summary>Split on demand, so that thousands of cells are not kept for as long as the file is read.</summary>
    public IEnumerable<string[]> SampleRows => Split(_sample, Separator).Where(row => row.Index > HeaderRow).Select(row => row.Cells);

    private string? Repeated { get; }

    private int Matched => Kinds.Count(kind => kind != ScalarKind.None);

    private bool IsComplete => Matched > 0 && !MissingColumns(_record, Root, "").Any();

    // A title can happen to be one column's name, but not two, and a later and fuller header must not make titles of the rows above it.
    // With no match at all, the widest row is the best one to list.
    private (int Matches, int Names) Likeness => (IsComplete ? Math.Min(Matched, 2) : Matched, Matched > 0 ? 0 : Header.Count(name => name.Length > 0));

    public static Layout Find(string sample, Field record, CsvOptions options)
    {
        var declared = DeclaredSeparator(sample);

        // Separators that are not in the sample all split it alike.
        var separators = (options.Separator ?? declared) is { } known ? [known] : ",;\t|".DistinctBy(separator => sample.Contains(separator) ? separator : default);
        var candidates = separators.SelectMany(separator => Split(sample, separator)
            .Where(row => declared is null || row.Index > 0)
            .Take(MostTitleRows + 1)
            .Select(row => new Layout(separator, sample, row.Index, row.Cells, record, options)));

        var best = candidates.MaxBy(layout => (layout.IsComplete, layout.Likeness, -layout.HeaderRow, layout.Matched, layout.Header.Length));
        return best is { IsComplete: true, Repeated: null } ? best : throw new InvalidDataException(Explain(best, sample, options));
    }

    /// <summary>Lax parsing keeps a stray quote as text, and lets reading go on after a damaged row. No \r is left to start a comment.</summary>
    public static CsvDataReaderOptions Parsing(char separator, int longestRow) =>
        new() { HasHeaders = false, Delimiter = separator, CsvStyle = CsvStyle.Lax, Comment = '\r', BufferSize = 1 << 16, MaxBufferSize = Math.Max(1 << 16, longestRow + 16) };

    private static char? DeclaredSeparator(string sample) => sample.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator, var next, ..]
        && CsvOptions.CanSeparate(separator) && (next is '\n' or '"' || CsvOptions.CanSeparate(next))
            ? separator
            : null;

    /// <summary>The whole rows that are not blank.</summary>
    private static IEnumerable<(int Index, string[] Cells)> Split(string sample, char separator)
    {
        using var reader = CsvDataReader.Create(new StringReader(sample), Parsing(separator, sample.Length));
        for (var index = 0; reader.Read() && reader.GetRawRecordSpan() is [.., '\n']; index++)
        {
            string[] cells = [.. Enumerable.Range(0, reader.RowFieldCount).Select(column => reader.GetFieldSpan(column).ToString())];
            if (!Array.TrueForAll(cells, string.IsNullOrWhiteSpace))
            {
                yield return (index, cells);
            }
        }
    }

    private static IEnumerable<string> MissingColumns(Field record, InputNode node, string prefix) => record.Members!.SelectMany((member, index) =>
        !member.IsRequired ? []
        : node.Members[index] is not { } part ? [prefix + member.Name]
        : member.Field.Members is not null && part.Members.Length > 0 ? MissingColumns(member.Field, part, $"{prefix}{member.Name}.")
        : []);

    private static string Explain(Layout? best, string sample, CsvOptions options)
    {
        if (sample.StartsWith("PK\u0003\u0004", StringComparison.Ordinal))
        {
            return "The file is a workbook or an archive, not CSV. Save it as CSV.";
        }

        if (best is null)
        {
            return string.IsNullOrWhiteSpace(sample) ? "The file is empty: it has no header."
                : sample.Length > options.MaxRowLength ? options.RowTooLong(1).Message
                : "The file has no header that can be read. Check its first lines for a quote that is never closed.";
        }

        if (best.IsComplete)
        {
            return $"The header has the column {Echo.Quoted(best.Repeated)} more than once.";
        }

        var missing = MissingColumns(best._record, best.Root, "").ToList();
        var found = best.Header.Where(name => name.Length > 0).Select(name => Echo.Quoted(name)).ToList();
        var lack = missing.Count == 0 ? "none of the expected columns" : $"no column for {string.Join(", ", missing)}";
        return $"The header has {lack}. The columns found are {string.Join(", ", found.Take(MostColumnsListed))}{(found.Count > MostColumnsListed ? " and more" : "")}."
            + (found.Count == 1 && best.Matched == 0 ? " If those are several, set CsvOptions.Separator." : "");
    }
}
