using Sylvan.Data.Csv;

namespace ValueTypes;

/// <summary>Sets up the parser that splits text into rows and cells.</summary>
internal static class RowParser
{
    private const int BufferSize = 1 << 16;

    public static CsvDataReaderOptions Settings(char separator, int longestRow) =>
        new()
        {
            HasHeaders = false,
            Delimiter = separator,

            // Lax parsing keeps a stray quote as text, and lets reading go on after a damaged row.
            CsvStyle = CsvStyle.Lax,

            // No \r is left in the text, so nothing starts a comment.
            Comment = '\r',
            BufferSize = BufferSize,
            MaxBufferSize = Math.Max(BufferSize, longestRow + 16),
        };

    /// <summary>The whole rows of a sample that are not blank, each with its index among all rows.</summary>
    public static IEnumerable<(int Index, string[] Cells)> Split(string sample, char separator)
    {
        using var parser = CsvDataReader.Create(new StringReader(sample), Settings(separator, sample.Length));
        for (var index = 0; parser.Read() && parser.GetRawRecordSpan() is [.., '\n']; index++)
        {
            var cells = CellsOf(parser);
            if (!Array.TrueForAll(cells, string.IsNullOrWhiteSpace))
            {
                yield return (index, cells);
            }
        }
    }

    private static string[] CellsOf(CsvDataReader parser)
    {
        var cells = new string[parser.RowFieldCount];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = parser.GetFieldSpan(column).ToString();
        }

        return cells;
    }
}
