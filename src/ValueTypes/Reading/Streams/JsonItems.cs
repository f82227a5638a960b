using System.Text;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Streams;

/// <summary>Splits a stream into the items of one JSON array, or into lines.</summary>
internal sealed class JsonItems<T>(Stream stream, ReadOptions options) : IRowSource<T>
    where T : IBarricade<T>
{
    private readonly TextDecoder _text = new(stream, null);
    private readonly Encoder _encoder = Encoding.UTF8.GetEncoder();
    private readonly RecordReader _records = new(options, null);
    private JsonReaderState _state = new(JsonInput.Syntax);
    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private int _wanted;
    private int _line = 1;
    private bool _isAtEnd;
    private bool? _isArray;

    private ReadOnlySpan<byte> Pending => _buffer.AsSpan(_start.._end);

    public ReadResult<T>? Next()
    {
        ReadResult<T>? result;
        while ((result = Take()) is null && !_isAtEnd)
        {
            Append(_text.Next().Span);
        }

        return result;
    }

    public async ValueTask<ReadResult<T>?> NextAsync(CancellationToken cancellation)
    {
        ReadResult<T>? result;
        while ((result = Take()) is null && !_isAtEnd)
        {
            Append((await _text.NextAsync(cancellation).ConfigureAwait(false)).Span);
        }

        return result;
    }

    public void Dispose()
    {
    }

    private void Append(ReadOnlySpan<char> text)
    {
        _isAtEnd = text.IsEmpty;
        var needed = _end - _start + Encoding.UTF8.GetMaxByteCount(text.Length);
        if (_start + needed > _buffer.Length)
        {
            var buffer = needed > _buffer.Length / 2 ? new byte[Math.Min(2L * needed, Array.MaxLength)] : _buffer;
            Pending.CopyTo(buffer);
            (_buffer, _start, _end) = (buffer, 0, _end - _start);
        }

        _end += _encoder.GetBytes(text, _buffer.AsSpan(_end), _isAtEnd);
    }

    /// <summary>Null when more input is needed, or there is none left.</summary>
    private ReadResult<T>? Take()
    {
        if (Pending.Length < _wanted && !_isAtEnd)
        {
            return null;
        }

        try
        {
            var result = (_isArray ??= StartsArray()) switch { null => null, true => TakeItem(), false => TakeLine() };
            if (result is null && Pending.Length > options.MaxRowLength)
            {
                throw options.RowTooLong(_line + Pending[..^Pending.TrimStart(", \t\n"u8).Length].Count((byte)'\n'));
            }

            // A long item is scanned again from its start, so wait until there is enough more to keep that linear.
            _wanted = result is null && Pending.Length > 1 << 16 ? Math.Min(2 * Pending.Length, options.MaxRowLength + 1) : 0;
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

    private bool? StartsArray() => Pending.TrimStart(" \t\n"u8) is [var first, ..] ? first is (byte)'[' or (byte)'/' : null;

    private ReadResult<T>? TakeLine()
    {
        while (Pending.IndexOf((byte)'\n') is var length && (length >= 0 || (_isAtEnd && !Pending.IsEmpty)))
        {
            var line = length < 0 ? Pending : Pending[..length];
            var result = line.Trim(" \t"u8).IsEmpty ? null : Read(line);
            Consume(line.Length + (length < 0 ? 0 : 1));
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

            var (start, isItem) = ((int)json.TokenStartIndex, json.CurrentDepth > 0);
            if (!isItem && json.TokenType is not (JsonTokenType.StartArray or JsonTokenType.EndArray))
            {
                throw new InvalidDataException("JSON that starts with a comment must be an array.");
            }

            if (isItem && !TrySkip(ref json))
            {
                return null;
            }

            _state = json.CurrentState;
            Consume(start);
            var result = isItem ? Read(Pending[..((int)json.BytesConsumed - start)]) : null;
            Consume((int)json.BytesConsumed - start);
            if (result is not null)
            {
                return result;
            }
        }
    }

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

    private ReadResult<T> Read(ReadOnlySpan<byte> item) => item.Length <= options.MaxRowLength ? JsonInput.Read<T>(item, _records, _line) : throw options.RowTooLong(_line);

    private void Consume(int length)
    {
        _line += Pending[..length].Count((byte)'\n');
        _start += length;
    }
}
