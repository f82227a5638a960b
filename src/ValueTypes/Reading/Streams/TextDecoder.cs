using System.Buffers;
using System.Text;

namespace ValueTypes.Reading.Streams;

/// <summary>
/// Turns a file's bytes into text whose every line ends in \n. A byte-order mark decides the encoding; failing that,
/// the caller's choice; failing that, the first character outside ASCII, which tells UTF-8 from Windows-1252.
/// </summary>
internal sealed class TextDecoder(Stream stream, Encoding? chosen)
{
    private const int LongestCharacter = 4;

    // A noncharacter, which text in files does not have.
    private const char Undecodable = '\uFFFF';

    // UTF-32 comes before UTF-16, whose mark is the start of its own.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(true, true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    private readonly byte[] _bytes = new byte[1 << 15];
    private char[] _chars = new char[1 << 15];
    private Encoding? _encoding;
    private Decoder? _decoder;
    private int _heldBytes;
    private int _line = 1;
    private bool _hasStarted;
    private bool _isAtEnd;
    private bool _endedInReturn;

    /// <summary>The next piece, which is good until the next call. It is empty at the end.</summary>
    public ReadOnlyMemory<char> Next()
    {
        var text = ReadOnlyMemory<char>.Empty;
        while (text.IsEmpty && !_isAtEnd)
        {
            var read = stream.Read(_bytes.AsSpan(_heldBytes));
            text = Decode(read);
        }

        return text;
    }

    public async ValueTask<ReadOnlyMemory<char>> NextAsync(CancellationToken cancellation)
    {
        var text = ReadOnlyMemory<char>.Empty;
        while (text.IsEmpty && !_isAtEnd)
        {
            var read = await stream.ReadAsync(_bytes.AsMemory(_heldBytes), cancellation).ConfigureAwait(false);
            text = Decode(read);
        }

        return text;
    }

    private ReadOnlyMemory<char> Decode(int read)
    {
        _isAtEnd = read == 0;
        var bytes = _bytes.AsSpan(0, _heldBytes + read);
        if (!_hasStarted)
        {
            if (bytes.Length < LongestCharacter && !_isAtEnd)
            {
                _heldBytes = bytes.Length;
                return default;
            }

            _hasStarted = true;
            var markLength = ChooseByStart(bytes);
            bytes = bytes[markLength..];
        }

        var usable = _decoder is null ? ChooseByContent(bytes) : bytes.Length;

        // While there is still no decoder, everything so far has been ASCII.
        var length = _decoder is null
            ? Encoding.ASCII.GetChars(bytes[..usable], _chars)
            : _decoder.GetChars(bytes[..usable], _chars, flush: _isAtEnd);
        _heldBytes = bytes.Length - usable;
        bytes[usable..].CopyTo(_bytes);

        length = NormalizeLineEnds(_chars.AsSpan(0, length));
        var text = _chars.AsMemory(0, length);
        ThrowIfUndecodable(text.Span);
        _line += text.Span.Count('\n');
        return text;
    }

    private void ThrowIfUndecodable(ReadOnlySpan<char> text)
    {
        var fault = text.IndexOf(Undecodable);
        if (fault < 0)
        {
            return;
        }

        var line = _line + text[..fault].Count('\n');
        throw new InvalidDataException(
            $"Line {line}: The text is not valid {_encoding!.WebName}. "
                + "Save the file as UTF-8, or for CSV set CsvOptions.Encoding."
        );
    }

    /// <summary>Returns the length of the byte-order mark.</summary>
    private int ChooseByStart(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                Use(encoding);
                return encoding.Preamble.Length;
            }
        }

        if ((chosen ?? UnmarkedUtf16(bytes)) is { } known)
        {
            Use(known);
        }

        return 0;
    }

    // In UTF-16, one of the two bytes of an ASCII character is zero.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>Returns how many bytes can be decoded now.</summary>
    private int ChooseByContent(ReadOnlySpan<byte> bytes)
    {
        var first = bytes.IndexOfAnyExceptInRange((byte)0, (byte)127);
        if (first < 0)
        {
            return bytes.Length;
        }

        var status = Rune.DecodeFromUtf8(bytes[first..], out _, out _);
        if (status == OperationStatus.NeedMoreData && !_isAtEnd)
        {
            return first;
        }

        Use(status == OperationStatus.Done ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        return bytes.Length;
    }

    private void Use(Encoding encoding)
    {
        _encoding = (Encoding)encoding.Clone();
        _encoding.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        _decoder = _encoding.GetDecoder();
        _chars = new char[_encoding.GetMaxCharCount(_bytes.Length + LongestCharacter)];
    }

    /// <summary>Rewrites \r\n and \r as \n, in place, and returns the new length.</summary>
    private int NormalizeLineEnds(Span<char> text)
    {
        var rest = text;
        var length = 0;
        while (!rest.IsEmpty)
        {
            // The \r before it, which may have ended the previous piece, has already become \n.
            if (_endedInReturn && rest[0] == '\n')
            {
                rest = rest[1..];
            }

            var index = rest.IndexOf('\r');
            var piece = index < 0 ? rest : rest[..(index + 1)];
            piece.CopyTo(text[length..]);
            length += piece.Length;
            rest = rest[piece.Length..];
            _endedInReturn = index >= 0;
            if (_endedInReturn)
            {
                text[length - 1] = '\n';
            }
        }

        return length;
    }
}
