using System.Text;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>The cells of the current row, read as the file's layout and the options say.</summary>
internal sealed class Table : ICells
{
    private readonly NumberCells _numbers;
    private readonly DateCells _dates;
    private readonly CsvOptions _options;
    private readonly bool _isPadded;
    private readonly bool[] _isPlain;
    private readonly int _widestRow;

    public Table(Layout layout, ArraySegment<char> sample, CsvOptions options)
    {
        Layout = layout;
        Row = new(layout.Separator);
        Records = new(options, provider: null, cells: this);
        DateOrders = new(layout, options);
        _options = options;
        _numbers = new(layout, sample);
        _dates = new(options, DateOrders);

        // Spaces are part of a cell, unless the header shows that the file has them after its separators.
        _isPadded = layout.Header.Length > 1 && layout.Header.Skip(1).All(name => name.StartsWith(' '));
        _isPlain = [.. layout.Kinds.Select(IsPlainColumn)];
        _widestRow = RowsEndInSeparator(layout, sample) ? layout.Header.Length + 1 : layout.Header.Length;
    }

    public CsvRow Row { get; }

    public Layout Layout { get; }

    public RecordReader Records { get; }

    public DateOrders DateOrders { get; }

    public char? DecimalMark => _options.Culture?.NumberFormat.NumberDecimalSeparator[0] ?? _numbers.ShownMark;

    public bool HasTooManyCells
    {
        get
        {
            var columns = Layout.Header.Length;
            if (Row.CellCount <= columns)
            {
                return false;
            }

            return Row.CellCount > _widestRow || !Row.IsBlankFrom(columns);
        }
    }

    /// <summary>Whether the row's cells that go into the record are the same in any code page.</summary>
    public bool UsesOnlyAscii
    {
        get
        {
            var columns = Math.Min(Row.CellCount, Layout.Kinds.Length);
            for (var column = 0; column < columns; column++)
            {
                if (Layout.Kinds[column] != ScalarKind.None && !Ascii.IsValid(Row[column]))
                {
                    return false;
                }
            }

            return true;
        }
    }

    public string TooManyCellsMessage =>
        $"The row has {Row.CellCount} cells, but the header has {Layout.Header.Length}. "
        + "A cell that holds the separator must be in quotes.";

    public Cell Read(int column, ScalarKind kind)
    {
        var text = Row[column];
        if (_options.IsMissingValue(text))
        {
            text = default;
        }

        return kind switch
        {
            ScalarKind.Integer or ScalarKind.Real when _options.Culture is null => _numbers.Read(text, column),
            ScalarKind.Date or ScalarKind.DateTime or ScalarKind.DateTimeOffset => _dates.Read(
                text,
                kind,
                column,
                Row.Line
            ),
            _ => new(_isPadded ? text.Trim() : text, _options.Culture),
        };
    }

    public string? Advise(int column, ScalarKind kind) => Remedies.For(Row[column].Trim(), kind, _options);

    public ReadOnlySpan<char> Plain(int column) => _isPlain[column] ? Row[column] : default;

    // Some programs end every row but the header with a separator. One such row is too few to tell.
    private static bool RowsEndInSeparator(Layout layout, ArraySegment<char> sample)
    {
        var rows = layout.DataRows(sample);
        var columns = layout.Header.Length;
        return rows.All(row => row.CellCount == columns + 1 && row[columns].IsEmpty) && rows.Skip(1).Any();
    }

    private bool IsPlainColumn(ScalarKind kind, int column)
    {
        if (_options.MissingValues.Count > 0)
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
