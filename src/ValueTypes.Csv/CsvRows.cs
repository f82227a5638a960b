using System.Text;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;
using ValueTypes.Reading.Streams;

namespace ValueTypes;

/// <summary>Finds the layout in a sample, looks ahead for the order of dates, and then makes a result of each row.</summary>
internal sealed class CsvRows<T>(Stream stream, bool ownsStream, CsvOptions options) : RowSource<T>(stream, options)
    where T : IBarricade<T>
{
    private const int SampleLength = 1 << 16;
    private const string QuoteHint = " Check it for a quote that is never closed.";

    private readonly long _startPosition = stream.CanSeek ? stream.Position : 0;
    private readonly int _lengthWithinLimits = Math.Min(options.MaxRowLength, options.MaxFieldLength);
    private readonly Backlog<char> _backlog = new();
    private readonly RecordField<T> _record = RecordField<T>.Instance;
    private readonly FormatReporter _format = new(options);
    private (Encoding Encoding, char? DecimalMark, int DateChanges)? _reported;
    private Table? _table;
    private DateSurvey? _survey;
    private bool _hasLine;
    private bool _reliesOnGuess;

    private bool SampleWantsMore
    {
        get
        {
            // The header has to be there whole, even if it is longer than a sample.
            var isInFirstLine = !_hasLine && _backlog.Length <= Options.MaxRowLength;
            return !IsAtEnd && (_backlog.Length < SampleLength || isInFirstLine);
        }
    }

    public override void Dispose()
    {
        if (ownsStream)
        {
            Stream.Dispose();
        }

        base.Dispose();
    }

    protected override void Append(ReadOnlySpan<char> text)
    {
        // The last row need not have a line end of its own.
        _backlog.Add(IsAtEnd ? "\n" : text);
        _hasLine = _hasLine || text.Contains('\n');
        ThrowIfGuessMisleads();
    }

    protected override ReadResult<T>? Take()
    {
        var isOpen = _table is not null && _survey is null;
        if (!isOpen && !TryOpen())
        {
            return null;
        }

        var result = _backlog.IsWaiting && !IsAtEnd ? null : TakeRow(_table!);
        if (_format.IsWanted)
        {
            ReportFormat(_table!);
        }

        return result;
    }

    /// <summary>Returns false while more text is needed before the first row.</summary>
    private bool TryOpen()
    {
        if (_table is null)
        {
            if (SampleWantsMore)
            {
                return false;
            }

            _table = new(FindLayout(), _backlog.Segment, options);
            _reliesOnGuess = _table.Layout.DependsOnEncoding;
            ThrowIfGuessMisleads();
            _survey = new(_table.Layout, _table.DateOrders, _backlog, Stream.CanSeek);
        }

        if (!_survey!.TryFinish(IsAtEnd))
        {
            return false;
        }

        var mustRewind = _survey.HasDroppedText;
        _survey = null;
        if (mustRewind)
        {
            _backlog.Consume(_backlog.Length);
            Rewind(_startPosition);
        }

        return !mustRewind;
    }

    private Layout FindLayout()
    {
        try
        {
            return LayoutFinder.Find(_backlog.Segment, _record, options);
        }
        catch (LimitException limit)
        {
            throw new InvalidDataException(limit.Message);
        }
        catch (InvalidDataException) when (Decoder.WrongGuess is { } cause)
        {
            throw cause;
        }
    }

    /// <summary>A wrong code page does no harm while it garbles only titles and columns that are ignored.</summary>
    private void ThrowIfGuessMisleads()
    {
        if (_reliesOnGuess && Decoder.WrongGuess is { } refusal)
        {
            throw refusal;
        }
    }

    private ReadResult<T>? TakeRow(Table table)
    {
        var row = table.Row;
        while (row.TryRead(_backlog.Segment))
        {
            _backlog.Consume(row.Length);
            if (Read(table, row) is { } result)
            {
                return result;
            }
        }

        if (_backlog.Length > Options.MaxRowLength)
        {
            throw Options.RowTooLong(row.NextLine, _backlog.Span.Contains('"') ? QuoteHint : "");
        }

        if (IsAtEnd && _backlog.Length > 0)
        {
            throw new InvalidDataException($"Line {row.NextLine}: A quote is never closed.");
        }

        _backlog.WaitForMore(Options.MaxRowLength);
        return null;
    }

    /// <summary>Null for a title, the header or a blank row.</summary>
    private ReadResult<T>? Read(Table table, CsvRow row)
    {
        if (row.Length > _lengthWithinLimits)
        {
            ThrowIfPastLimit(row);
        }

        var isData = row.Line > table.Layout.HeaderLine;
        if (row.HasBrokenQuote)
        {
            return BrokenQuote(row, isData);
        }

        if (!isData || row.IsBlank)
        {
            return null;
        }

        if (Decoder.IsGuessing)
        {
            _reliesOnGuess = _reliesOnGuess || !table.UsesOnlyAscii;
            ThrowIfGuessMisleads();
        }

        return table.HasTooManyCells
            ? ReadResult<T>.Failure(ValueErrorCode.TooManyCells, table.TooManyCellsMessage, row.Line)
            : _record.Read(table.Layout.Root, table.Records, row.Line);
    }

    private static ReadResult<T> BrokenQuote(CsvRow row, bool isData)
    {
        var message =
            $"A quote is not closed where its cell ends, so lines {row.Line} to {row.LastLine} could not be read.";
        return isData
            ? ReadResult<T>.Failure(ValueErrorCode.Malformed, message, row.Line)
            : throw new InvalidDataException(message);
    }

    private void ThrowIfPastLimit(CsvRow row)
    {
        if (row.Length - 1 > Options.MaxRowLength)
        {
            throw Options.RowTooLong(row.Line, row.LastLine > row.Line ? QuoteHint : "");
        }

        if (row.HasCellLongerThan(Options.MaxFieldLength))
        {
            throw new InvalidDataException($"Line {row.Line}: {Options.FieldTooLong}");
        }
    }

    private void ReportFormat(Table table)
    {
        var known = (Decoder.Encoding, table.DecimalMark, table.DateOrders.Changes);
        if (_reported == known)
        {
            return;
        }

        _reported = known;
        _format.Report(
            new(Decoder.Encoding)
            {
                Separator = table.Layout.Separator,
                HeaderLine = table.Layout.HeaderLine,
                DecimalMark = table.DecimalMark,
                DateOrders = table.DateOrders.ByName(),
            }
        );
    }
}
