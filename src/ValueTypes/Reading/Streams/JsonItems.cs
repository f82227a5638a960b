using System.Text;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Streams;

/// <summary>Splits a stream into the items of one JSON array, or into lines.</summary>
internal sealed class JsonItems<T>(Stream stream, ReadOptions options) : RowSource<T>(stream, options)
    where T : IBarricade<T>
{
    private readonly Backlog<byte> _backlog = new();
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private readonly RecordReader _records = new(options, null);
    private readonly FormatReporter _format = new(options);
    private JsonReaderState _state = new(JsonInput.Syntax);
    private int _line = 1;
    private long _bytesInLine;
    private bool? _isArray;
    private bool _isArrayClosed;

    private ReadOnlySpan<byte> Pending => _backlog.Span;

    protected override void Append(ReadOnlySpan<char> text)
    {
        if (Decoder.WrongGuess is { } refusal)
        {
            throw refusal;
        }

        var room = _backlog.Reserve(Encoding.UTF8.GetMaxByteCount(text.Length));
        _backlog.Commit(_encoder.GetBytes(text, room, flush: IsAtEnd));
        if (_format.IsWanted)
        {
            _format.Report(new(Decoder.Encoding));
        }
    }

    protected override ReadResult<T>? Take()
    {
        if (_backlog.IsWaiting && !IsAtEnd)
        {
            return null;
        }

        try
        {
            _isArray ??= StartsArray();
            var result = _isArray switch
            {
                null => null,
                true => TakeItem(),
                false => TakeLine(),
            };
            if (result is null)
            {
                WaitForMore();
            }

            return result;
        }
        catch (LimitException limit)
        {
            throw new InvalidDataException($"Line {_line}: {limit.Message}");
        }
        catch (JsonException) when (!IsAtEnd && JsonFault.MayEndInsideWord(Pending))
        {
            // The fault is met again once the word is there whole, to be named.
            WaitForMore();
            return null;
        }
        catch (JsonException exception)
        {
            var fault = _isArrayClosed
                ? JsonFault.AfterArray(exception)
                : JsonFault.InStream(exception, Pending, _line, _bytesInLine, IsAtEnd);
            throw new InvalidDataException(fault.Message);
        }
    }

    private void WaitForMore()
    {
        if (Pending.Length > Options.MaxRowLength)
        {
            var beforeItem = Pending[..^Pending.TrimStart(", \t\n"u8).Length];
            throw Options.RowTooLong(_line + beforeItem.Count((byte)'\n'));
        }

        _backlog.WaitForMore(Options.MaxRowLength);
    }

    /// <summary>Null while there has been only white space. Only an array may start with a comment.</summary>
    private bool? StartsArray() =>
        Pending.TrimStart(" \t\n"u8) switch
        {
            [] => null,
            [(byte)'[' or (byte)'/', ..] => true,
            _ => false,
        };

    private ReadResult<T>? TakeLine()
    {
        while (!Pending.IsEmpty)
        {
            var lineEnd = Pending.IndexOf((byte)'\n');
            var isEnded = lineEnd >= 0;
            if (!isEnded && !IsAtEnd)
            {
                return null;
            }

            var line = isEnded ? Pending[..lineEnd] : Pending;
            var result = ReadLine(line);
            Consume(isEnded ? line.Length + 1 : line.Length);
            if (result is not null)
            {
                return result;
            }
        }

        return null;
    }

    private ReadResult<T>? ReadLine(ReadOnlySpan<byte> line) =>
        line.Trim(" \t"u8) switch
        {
            [] => null,
            [(byte)'{'] => ReadResult<T>.Failure(ValueErrorCode.Malformed, JsonFault.Indented(_line).Message, _line),
            _ => Read(line),
        };

    private ReadResult<T>? TakeItem()
    {
        while (true)
        {
            var json = new Utf8JsonReader(Pending, IsAtEnd, _state);
            if (!json.Read())
            {
                return null;
            }

            var start = (int)json.TokenStartIndex;
            var isItem = json.CurrentDepth > 0;
            if (!isItem && json.TokenType is not (JsonTokenType.StartArray or JsonTokenType.EndArray))
            {
                throw new InvalidDataException("JSON that starts with a comment must be an array.");
            }

            if (isItem && !TrySkip(ref json))
            {
                return null;
            }

            _state = json.CurrentState;
            _isArrayClosed = !isItem && json.TokenType == JsonTokenType.EndArray;
            var length = (int)json.BytesConsumed - start;

            // What comes before the item is consumed first, so that the item is read at its own line.
            Consume(start);
            var result = isItem ? Read(Pending[..length]) : null;
            Consume(length);
            if (result is not null)
            {
                return result;
            }
        }
    }

    /// <summary>Moves to the last token of the item. Returns false if it is not all there yet.</summary>
    private bool TrySkip(ref Utf8JsonReader json)
    {
        while (json.CurrentDepth > 1 || json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            if (json.CurrentDepth > Options.MaxDepth + 1)
            {
                throw new LimitException(Options.TooDeep);
            }

            if (!json.Read())
            {
                return false;
            }
        }

        return true;
    }

    private ReadResult<T> Read(ReadOnlySpan<byte> item) =>
        item.Length <= Options.MaxRowLength
            ? JsonInput.Read<T>(item, _records, _line)
            : throw Options.RowTooLong(_line);

    private void Consume(int length)
    {
        var consumed = Pending[..length];
        var lastLineEnd = consumed.LastIndexOf((byte)'\n');
        _bytesInLine = lastLineEnd < 0 ? _bytesInLine + length : length - lastLineEnd - 1;
        _line += consumed.Count((byte)'\n');
        _backlog.Consume(length);
    }
}
