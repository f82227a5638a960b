using Sylvan.Data.Csv;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>The cells of the parser's current row.</summary>
internal sealed class Table : ICells
{
    private readonly string[] _missingValues;
    private readonly NumberCells _numbers;
    private readonly DateCells _dates;
    private readonly CsvOptions _options;
    private readonly bool _isPadded;
    private readonly bool[] _isPlain;
    private readonly int _widestRow;

    public Table(CsvDataReader parser, Layout layout, CsvOptions options)
    {
        Parser = parser;
        Layout = layout;
        Records = new(options, provider: null, cells: this);
        _options = options;
        _missingValues = [.. options.MissingValues];
        _numbers = new(layout);
        _dates = new(options);

        // Spaces are part of a cell, unless the header shows that the file has them after its separators.
        _isPadded = layout.Header.Length > 1 && layout.Header.Skip(1).All(name => name.StartsWith(' '));
        _isPlain = [.. layout.Kinds.Select(IsPlainColumn)];
        _widestRow = RowsEndInSeparator(layout) ? layout.Header.Length + 1 : layout.Header.Length;
    }

    public CsvDataReader Parser { get; }

    public Layout Layout { get; }

    public RecordReader Records { get; }

    public bool HasTooManyCells
    {
        get
        {
            var columns = Layout.Header.Length;
            if (Parser.RowFieldCount <= columns)
            {
                return false;
            }

            return Parser.RowFieldCount > _widestRow || !IsBlankFrom(columns);
        }
    }

    public string TooManyCellsMessage =>
        $"The row has {Parser.RowFieldCount} cells, but the header has {Layout.Header.Length}. "
        + "A cell that holds the separator must be in quotes.";

    public Cell Read(int column, ScalarKind kind)
    {
        ReadOnlySpan<char> text = column < Parser.RowFieldCount ? Parser.GetFieldSpan(column) : default;
        foreach (var marker in _missingValues)
        {
            if (text.Trim().SequenceEqual(marker))
            {
                text = default;
            }
        }

        return kind switch
        {
            ScalarKind.Integer or ScalarKind.Real when _options.Culture is null => _numbers.Read(text, column),
            ScalarKind.Date or ScalarKind.DateTime or ScalarKind.DateTimeOffset => _dates.Read(text, kind),
            _ => new(_isPadded ? text.Trim() : text, _options.Culture),
        };
    }

    public ReadOnlySpan<char> Plain(int column) =>
        _isPlain[column] && column < Parser.RowFieldCount ? Parser.GetFieldSpan(column) : default;

    public bool IsBlankFrom(int column)
    {
        while (column < Parser.RowFieldCount && Parser.GetFieldSpan(column).IsWhiteSpace())
        {
            column++;
        }

        return column >= Parser.RowFieldCount;
    }

    public bool HasCellLongerThan(int length) =>
        Enumerable.Range(0, Parser.RowFieldCount).Any(column => Parser.GetFieldSpan(column).Length > length);

    /// <summary>
    /// An unclosed quote runs on to the next quote in the file, and would silently join the rows between them.
    /// </summary>
    public bool HasBrokenQuote()
    {
        var rest = Parser.GetRawRecordSpan();
        for (var column = 0; column < Parser.RowFieldCount; column++)
        {
            ReadOnlySpan<char> cell = Parser.GetFieldSpan(column);
            if (!cell.Contains('\n'))
            {
                continue;
            }

            // A sound cell is in the row just as it would be written, and the cell ends with its closing quote.
            var quoted = Quote(cell);
            var start = rest.IndexOf(quoted);
            if (start < 0)
            {
                return true;
            }

            rest = rest[(start + quoted.Length)..];
            if (rest[0] != '\n' && rest[0] != Layout.Separator)
            {
                return true;
            }
        }

        return false;
    }

    private static string Quote(ReadOnlySpan<char> cell)
    {
        var escaped = cell.ToString().Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    // Some programs end every row but the header with a separator. One such row is too few to tell.
    private static bool RowsEndInSeparator(Layout layout)
    {
        return layout.SampleRows.All(HasSpareEmptyCell) && layout.SampleRows.Skip(1).Any();

        bool HasSpareEmptyCell(string[] row) => row.Length == layout.Header.Length + 1 && row[^1].Length == 0;
    }

    private bool IsPlainColumn(ScalarKind kind, int column)
    {
        if (_missingValues.Length > 0)
        {
            return false;
        }

        return kind switch
        {
            ScalarKind.Integer => true,
            ScalarKind.Real => _options.Culture is null && _numbers.HasOnlyDecimalPoints(column),
            ScalarKind.Date => _options.DateFormat is null,
            ScalarKind.Text => !_isPadded,
            _ => false,
        };
    }
}
