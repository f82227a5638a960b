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
    private readonly int _width;

    public Table(CsvDataReader parser, Layout layout, CsvOptions options)
    {
        (Parser, Layout, _options) = (parser, layout, options);
        Records = new(options, null, this);
        _missingValues = [.. options.MissingValues];
        _numbers = new(layout);
        _dates = new(options);

        // Spaces are part of a cell, unless the header shows that the file has them after its separators.
        _isPadded = layout.Header.Length > 1 && layout.Header.Skip(1).All(name => name.StartsWith(' '));

        _isPlain = [.. layout.Kinds.Select((kind, column) => _missingValues is [] && kind switch
        {
            ScalarKind.Integer => true,
            ScalarKind.Real => options.Culture is null && _numbers.HasOnlyDecimalPoints(column),
            ScalarKind.Date => options.DateFormat is null,
            ScalarKind.Text => !_isPadded,
            _ => false,
        })];

        // Some programs end every row but the header with a separator.
        var endsInSeparator = layout.SampleRows.All(row => row.Length == layout.Header.Length + 1 && row[^1].Length == 0) && layout.SampleRows.Skip(1).Any();
        _width = layout.Header.Length + (endsInSeparator ? 1 : 0);
    }

    public CsvDataReader Parser { get; }

    public Layout Layout { get; }

    public RecordReader Records { get; }

    public bool HasTooManyCells => Parser.RowFieldCount > Layout.Header.Length && (Parser.RowFieldCount > _width || !IsBlankFrom(Layout.Header.Length));

    public string TooManyCells => $"The row has {Parser.RowFieldCount} cells, but the header has {Layout.Header.Length}. A cell that holds the separator must be in quotes.";

    public Cell Read(int column, ScalarKind kind)
    {
        ReadOnlySpan<char> text = column < Parser.RowFieldCount ? Parser.GetFieldSpan(column) : default;
        foreach (var marker in _missingValues)
        {
            text = text.Trim().SequenceEqual(marker) ? default : text;
        }

        return kind switch
        {
            ScalarKind.Integer or ScalarKind.Real when _options.Culture is null => _numbers.Read(text, column),
            ScalarKind.Date or ScalarKind.DateTime or ScalarKind.DateTimeOffset => _dates.Read(text, kind),
            _ => new(_isPadded ? text.Trim() : text, _options.Culture),
        };
    }

    public ReadOnlySpan<char> Plain(int column) => _isPlain[column] && column < Parser.RowFieldCount ? Parser.GetFieldSpan(column) : default;

    public bool IsBlankFrom(int column)
    {
        while (column < Parser.RowFieldCount && Parser.GetFieldSpan(column).IsWhiteSpace())
        {
            column++;
        }

        return column >= Parser.RowFieldCount;
    }

    public bool HasCellLongerThan(int length) => Enumerable.Range(0, Parser.RowFieldCount).Any(column => Parser.GetFieldSpan(column).Length > length);

    /// <summary>An unclosed quote runs on to the next quote in the file, and would silently join the rows between them.</summary>
    public bool HasBrokenQuote()
    {
        var raw = Parser.GetRawRecordSpan();
        for (var column = 0; column < Parser.RowFieldCount; column++)
        {
            if (Parser.GetFieldSpan(column) is var cell && cell.Contains('\n'))
            {
                var quoted = $"\"{cell.ToString().Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
                var index = raw.IndexOf(quoted);
                if (index < 0 || ((raw = raw[(index + quoted.Length)..])[0] != '\n' && raw[0] != Layout.Separator))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
