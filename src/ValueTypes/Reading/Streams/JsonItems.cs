using System.Text;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Streams;

/// <summary>Splits a stream into the items of one JSON array, or into lines.</summary>
internal sealed class JsonItems<T>(Stream stream, ReadOptions options) : IRowSource<T>
    where T : IBarricade<T>
{
    private const int LongItem = 1 << 16;

    private readonly TextDecoder _text = new(stream, chosen: null);
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private readonly RecordReader _records = new(options, null);
    private JsonReaderState _state = new(JsonInput.Syntax);
    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private int _bytesWanted;
    private int _line = 1;
    private bool _isAtEnd;
    private bool? _isArray;

    private ReadOnlySpan<byte> Pending => _buffer.AsSpan(_start.._end);

    public ReadResult<T>? Next()
    {
        var result = Take();
        while (result is null && !_isAtEnd)
        {
            Append(_text.Next().Span);
            result = Take();
        }

        return result;
    }

    public async ValueTask<ReadResult<T>?> NextAsync(CancellationToken cancellation)
    {
        var result = Take();
        while (result is null && !_isAtEnd)
        {
            var text = await _text.NextAsync(cancellation).ConfigureAwait(false);
            Append(text.Span);
            result = Take();
        }

        return result;
    }

    public void Dispose() { }

    private void Append(ReadOnlySpan<char> text)
    {
        _isAtEnd = text.IsEmpty;
        MakeRoom(Encoding.UTF8.GetMaxByteCount(text.Length));
        _end += _encoder.GetBytes(text, _buffer.AsSpan(_end), flush: _isAtEnd);
    }

    /// <summary>
    /// Moves what is pending to the front of the buffer, or of a larger one, unless there is room after it.
    /// </summary>
    private void MakeRoom(int length)
    {
        var needed = Pending.Length + length;
        if (_start + needed <= _buffer.Length)
        {
            return;
        }

        var buffer = needed > _buffer.Length / 2 ? new byte[Math.Min(2L * needed, Array.MaxLength)] : _buffer;
        Pending.CopyTo(buffer);
        _buffer = buffer;
        _end -= _start;
        _start = 0;
    }

    /// <summary>Null when more input is needed, or there is none left.</summary>
    private ReadResult<T>? Take()
    {
        if (Pending.Length < _bytesWanted && !_isAtEnd)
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
            _bytesWanted = result is null ? BytesToWaitFor() : 0;
            return result;
        }
        catch (LimitException limit)
        {
            throw new InvalidDataException($"Line {_line}: {limit.Message}");
        }
        catch (JsonException exception)
        {
            throw new InvalidDataException(JsonInput.Broken(exception, (int)(exception.LineNumber ?? 0) + 1));
        }
    }

    /// <summary>How much must be pending before an item that is not yet whole is tried again.</summary>
    private int BytesToWaitFor()
    {
        if (Pending.Length > options.MaxRowLength)
        {
            var beforeItem = Pending[..^Pending.TrimStart(", \t\n"u8).Length];
            throw options.RowTooLong(_line + beforeItem.Count((byte)'\n'));
        }

        // A long item is scanned again from its start, so wait until there is enough more to keep that linear.
        return Pending.Length > LongItem ? Math.Min(2 * Pending.Length, options.MaxRowLength + 1) : 0;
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
            if (!isEnded && !_isAtEnd)
            {
                return null;
            }

            var line = isEnded ? Pending[..lineEnd] : Pending;
            var result = line.Trim(" \t"u8).IsEmpty ? null : Read(line);
            Consume(isEnded ? line.Length + 1 : line.Length);
            if (result is not null)
            {
                return result;
            }
        }

        return null;
    }

    private ReadResult<T>? TakeItem()
    {
        while (true)
        {
            var json = new Utf8JsonReader(Pending, _isAtEnd, _state);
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
            if (json.CurrentDepth > options.MaxDepth + 1)
            {
                throw new LimitException(options.TooDeep);
            }

            if (!json.Read())
            {
                return false;
            }
        }

        return true;
    }

    private ReadResult<T> Read(ReadOnlySpan<byte> item) =>
        item.Length <= options.MaxRowLength
            ? JsonInput.Read<T>(item, _records, _line)
            : throw options.RowTooLong(_line);

    private void Consume(int length)
    {
        _line += Pending[..length].Count((byte)'\n');
        _start += length;
    }
}
