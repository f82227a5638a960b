using Sylvan.Data.Csv;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;
using ValueTypes.Reading.Streams;

namespace ValueTypes;

/// <summary>Turns each record that the parser finds into a result, and keeps count of lines.</summary>
internal sealed class CsvRows<T>(Stream stream, bool ownsStream, CsvOptions options) : IRowSource<T>
    where T : IBarricade<T>
{
    private const string QuoteHint = " Check it for a quote that is never closed.";

    private readonly CsvText _text = new(new(stream, options.Encoding), options.MaxRowLength);
    private readonly RecordField<T> _record = RecordField<T>.Instance;
    private Table? _table;
    private int _nextLine = 1;
    private int _rowsSeen;

    public ReadResult<T>? Next()
    {
        try
        {
            _table ??= OpenTable();

            ReadResult<T>? result = null;
            while (result is null && _table.Parser.Read())
            {
                result = Take(_table);
            }

            return result;
        }
        catch (Exception exception) when (exception is CsvRecordTooLargeException or LimitException)
        {
            throw PastLimit(exception);
        }
    }

    public async ValueTask<ReadResult<T>?> NextAsync(CancellationToken cancellation)
    {
        try
        {
            _table ??= await OpenTableAsync(cancellation).ConfigureAwait(false);

            ReadResult<T>? result = null;
            while (result is null && await _table.Parser.ReadAsync(cancellation).ConfigureAwait(false))
            {
                result = Take(_table);
            }

            return result;
        }
        catch (Exception exception) when (exception is CsvRecordTooLargeException or LimitException)
        {
            throw PastLimit(exception);
        }
    }

    public void Dispose()
    {
        _table?.Parser.Dispose();
        _text.Dispose();
        if (ownsStream)
        {
            stream.Dispose();
        }
    }

    private Table OpenTable()
    {
        var layout = LayoutFinder.Find(_text.Sample(), _record, options);
        var settings = RowParser.Settings(layout.Separator, options.MaxRowLength);
        return new(CsvDataReader.Create(_text, settings), layout, options);
    }

    private async ValueTask<Table> OpenTableAsync(CancellationToken cancellation)
    {
        var sample = await _text.SampleAsync(cancellation).ConfigureAwait(false);
        var layout = LayoutFinder.Find(sample, _record, options);
        var settings = RowParser.Settings(layout.Separator, options.MaxRowLength);
        var parser = await CsvDataReader.CreateAsync(_text, settings, cancellation).ConfigureAwait(false);
        return new(parser, layout, options);
    }

    private InvalidDataException PastLimit(Exception exception) =>
        exception is LimitException ? new(exception.Message) : options.RowTooLong(_nextLine, QuoteHint);

    /// <summary>Null for a title, the header or a blank row.</summary>
    private ReadResult<T>? Take(Table table)
    {
        var raw = table.Parser.GetRawRecordSpan();
        var line = _nextLine;
        var lines = raw.Count('\n');
        _nextLine += lines;
        if (raw is not [.., '\n'])
        {
            return raw is CsvText.EndMark
                ? null
                : throw new InvalidDataException($"Line {line}: A quote is never closed.");
        }

        if (raw.Length - 1 > options.MaxRowLength)
        {
            throw options.RowTooLong(line, lines > 1 ? QuoteHint : "");
        }

        if (raw.Length > options.MaxFieldLength && table.HasCellLongerThan(options.MaxFieldLength))
        {
            throw new InvalidDataException($"Line {line}: {options.FieldTooLong}");
        }

        var isData = _rowsSeen > table.Layout.HeaderRow;
        _rowsSeen++;
        if (lines > 1 && table.HasBrokenQuote())
        {
            var lastLine = line + lines - 1;
            var message =
                $"A quote is not closed where its cell ends, so lines {line} to {lastLine} could not be read.";
            return isData
                ? ReadResult<T>.Failure(ValueErrorCode.Malformed, message, line)
                : throw new InvalidDataException(message);
        }

        // The first character shows that most rows are not blank, without a look at their cells.
        var mayBeBlank = !char.IsAsciiLetterOrDigit(raw[0]);
        if (!isData || (mayBeBlank && table.IsBlankFrom(0)))
        {
            return null;
        }

        return table.HasTooManyCells
            ? ReadResult<T>.Failure(ValueErrorCode.TooManyCells, table.TooManyCellsMessage, line)
            : _record.Read(table.Layout.Root, table.Records, line);
    }
}
