using ValueTypes.CompilerServices;
using ValueTypes.Shared;

namespace ValueTypes;

/// <summary>
/// Tries each separator with each of a file's first rows as its header, and keeps the layout that fits best.
/// </summary>
internal static class LayoutFinder
{
    private const string UsualSeparators = ",;\t|";
    private const string ZipSignature = "PK\u0003\u0004";
    private const int MostTitleRows = 100;
    private const int MostEvidence = 2;
    private const int MostColumnsListed = 50;

    public static Layout Find(ArraySegment<char> sample, Field record, CsvOptions options)
    {
        var best = Candidates(sample, record, options).MaxBy(Rank);
        if (best is { IsComplete: true, RepeatedColumn: null })
        {
            return best;
        }

        throw new InvalidDataException(Explain(best, sample, options));
    }

    private static IEnumerable<Layout> Candidates(ArraySegment<char> sample, Field record, CsvOptions options)
    {
        var declared = DeclaredSeparator(sample);
        foreach (var separator in SeparatorsToTry(sample, options.Separator ?? declared))
        {
            // A line that declares the separator is not a header.
            var rows = CsvRow.Split(sample, separator).Where(row => declared is null || row.Line > 1);
            foreach (var row in rows.Take(MostTitleRows + 1))
            {
                var layout = new Layout(row, record, options);
                yield return layout;

                // No later row can rank higher.
                if (layout is { MatchedColumns: >= MostEvidence, IsComplete: true })
                {
                    break;
                }
            }
        }
    }

    private static IEnumerable<char> SeparatorsToTry(ArraySegment<char> sample, char? known)
    {
        if (known is { } only)
        {
            return [only];
        }

        // Separators that are not in the sample all split it alike, so one of them is enough.
        return UsualSeparators.DistinctBy(separator => sample.AsSpan().Contains(separator) ? separator : default);
    }

    /// <summary>Reads a first line such as <c>sep=;</c>, which spreadsheets understand.</summary>
    private static char? DeclaredSeparator(ReadOnlySpan<char> sample)
    {
        var start = sample.TrimStart('"');
        if (start is not ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator, var next, ..])
        {
            return null;
        }

        var endsThere = next is '\n' or '"' || CsvOptions.CanSeparate(next);
        return CsvOptions.CanSeparate(separator) && endsThere ? separator : null;
    }

    /// <summary>The greatest wins, and each part only breaks a tie in those before it.</summary>
    private static (bool IsComplete, int Evidence, int Names, int Earliness, int Matches, int Width) Rank(Layout layout)
    {
        var isComplete = layout.IsComplete;
        var matches = layout.MatchedColumns;

        // A title can happen to be one column's name, but not two. More than two count for nothing here, so that a
        // later and fuller header does not make titles of the rows above it.
        var evidence = isComplete ? Math.Min(matches, MostEvidence) : matches;

        // With no match at all, the row with the most names is the best one to list.
        var names = matches > 0 ? 0 : layout.Header.Count(name => name.Length > 0);
        return (isComplete, evidence, names, -layout.HeaderLine, matches, layout.Header.Length);
    }

    private static string Explain(Layout? best, ReadOnlySpan<char> sample, CsvOptions options)
    {
        if (sample.StartsWith(ZipSignature, StringComparison.Ordinal))
        {
            return "The file is a workbook or an archive, not CSV. Save it as CSV.";
        }

        if (sample.Contains('\0') && best is not { MatchedColumns: > 0 })
        {
            return "The file has zero bytes, so it is not text, or is UTF-16 with no byte-order mark. "
                + "Save it as CSV in UTF-8, or set CsvOptions.Encoding.";
        }

        return best switch
        {
            null when sample.IsWhiteSpace() => "The file is empty: it has no header.",
            null when sample.Length > options.MaxRowLength => options.RowTooLong(line: 1).Message,
            null => "The file has no header that can be read. Check its first lines for a quote that is never closed.",
            { IsComplete: true } => $"The header has the column {Echo.Quoted(best.RepeatedColumn)} more than once.",
            _ => ExplainMissingColumns(best),
        };
    }

    private static string ExplainMissingColumns(Layout layout)
    {
        var missing = layout.MissingColumns.ToList();
        var lack = missing.Count == 0 ? "none of the expected columns" : $"no column for {string.Join(", ", missing)}";

        var found = layout.Header.Where(name => name.Length > 0).ToList();
        var listed = string.Join(", ", found.Take(MostColumnsListed).Select(name => Echo.Quoted(name)));
        var more = found.Count > MostColumnsListed ? " and more" : "";

        var mayBeUnsplit = found.Count == 1 && layout.MatchedColumns == 0;
        var hint = mayBeUnsplit ? " If those are several, set CsvOptions.Separator." : "";
        return $"The header has {lack}. The columns found are {listed}{more}.{hint}";
    }
}
