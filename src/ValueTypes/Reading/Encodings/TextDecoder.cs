using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace ValueTypes.Reading.Encodings;

/// <summary>
/// Turns a file's bytes into text whose every line ends in \n. A byte-order mark decides the encoding; failing that,
/// the caller's choice; failing that, the first bytes outside ASCII, which are UTF-8 or must pass as Windows-1252.
/// </summary>
internal sealed class TextDecoder(Stream stream, Encoding? chosen)
{
    private const int LongestCharacter = 4;

    // A noncharacter, which text in files does not have.
    private const char Undecodable = '\uFFFF';

    private static readonly Encoding BigEndianUtf32 = new UTF32Encoding(bigEndian: true, byteOrderMark: true);

    // UTF-32 comes before UTF-16, whose mark is the start of its own.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        BigEndianUtf32,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    private readonly byte[] _bytes = new byte[1 << 15];
    private readonly LineCounter _lines = new();
    private readonly WesternCheck _western = new();
    private char[] _chars = new char[(1 << 15) + (2 * LongestCharacter)];
    private Decoder? _decoder;
    private int _heldBytes;
    private bool _hasStarted;
    private bool _isAtEnd;

    /// <summary>The encoding of the text so far. Plain ASCII counts as UTF-8.</summary>
    public Encoding Encoding { get; private set; } = Encoding.UTF8;

    /// <summary>Whether the text is read as Windows-1252 only because it is not UTF-8.</summary>
    public bool IsGuessing { get; private set; }

    /// <summary>Why the guess is wrong, once that shows. A reader that has used text outside ASCII must throw it.</summary>
    public InvalidDataException? WrongGuess { get; private set; }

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

    // In UTF-16 and UTF-32, all but one of the bytes of an ASCII character are zero.
    private static Encoding? UnmarkedUnicode(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0, not 0, ..] => BigEndianUtf32,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static ReadOnlySpan<byte> WithoutOpenEscape(ReadOnlySpan<byte> ascii) =>
        ascii switch
        {
            [.., (byte)'\e'] => ascii[..^1],
            [.., (byte)'\e', (byte)'$'] => ascii[..^2],
            _ => ascii,
        };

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
        if (IsGuessing && WrongGuess is null)
        {
            usable = CheckGuess(bytes);
        }

        // While there is still no decoder, everything so far has been ASCII.
        var length = _decoder is null
            ? Encoding.ASCII.GetChars(bytes[..usable], _chars)
            : _decoder.GetChars(bytes[..usable], _chars, flush: _isAtEnd);
        _heldBytes = bytes.Length - usable;
        bytes[usable..].CopyTo(_bytes);

        var text = _chars.AsMemory(0, _lines.Normalize(_chars.AsSpan(0, length)));
        ThrowIfUndecodable(text.Span);
        return text;
    }

    private void ThrowIfUndecodable(ReadOnlySpan<char> text)
    {
        var fault = text.IndexOf(Undecodable);
        if (fault >= 0)
        {
            throw EncodingFaults.Undecodable(_lines.Line - text[fault..].Count('\n'), Encoding);
        }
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

        if ((chosen ?? UnmarkedUnicode(bytes)) is { } known)
        {
            Use(known);
        }

        return 0;
    }

    /// <summary>Returns how many bytes can be decoded now.</summary>
    private int ChooseByContent(ReadOnlySpan<byte> bytes)
    {
        var first = bytes.IndexOfAnyExceptInRange((byte)0, (byte)127);
        if (first < 0)
        {
            ThrowIfShifted(bytes);

            // The start of an escape sequence waits for its end.
            return PassAscii(_isAtEnd ? bytes : WithoutOpenEscape(bytes));
        }

        // The characters are not wanted yet, only whether there are such.
        var status = Utf8.ToUtf16(bytes[first..], _chars, out _, out _, replaceInvalidSequences: false, _isAtEnd);
        var isUtf8 = status != OperationStatus.InvalidData && !Utf8Words.IsWesternByChance(bytes);

        // UTF-8 shows itself within a word, so a live stream is not held up. A guess wants all that the buffer holds.
        var hasWholeWord = bytes[first..].ContainsAnyInRange((byte)0, (byte)127);
        var canDecide = IsAllThatFits(bytes[first..]) || (isUtf8 && hasWholeWord);
        if (!canDecide)
        {
            return PassAscii(bytes[..first]);
        }

        IsGuessing = !isUtf8;
        Use(isUtf8 ? Encoding.UTF8 : CodePage.Western.Encoding);
        return bytes.Length;
    }

    private int PassAscii(ReadOnlySpan<byte> ascii)
    {
        _western.Skip(ascii);
        return ascii.Length;
    }

    /// <summary>ISO-2022-JP is all ASCII bytes, which an escape sequence gives another meaning.</summary>
    private void ThrowIfShifted(ReadOnlySpan<byte> ascii)
    {
        var shift = ascii.IndexOf("\e$B"u8);
        if (shift >= 0)
        {
            throw EncodingFaults.NotWestern(_lines.LineAt(ascii, shift), [new(50220, "Japanese")]);
        }
    }

    /// <summary>
    /// Returns how many bytes can be decoded now. They are checked a full buffer at a time, so that the verdict rests on
    /// many words, however few bytes each read gives.
    /// </summary>
    private int CheckGuess(ReadOnlySpan<byte> bytes)
    {
        if (!IsAllThatFits(bytes))
        {
            return 0;
        }

        WrongGuess = _western.Check(bytes, _isAtEnd, _lines);
        return bytes.Length;
    }

    private bool IsAllThatFits(ReadOnlySpan<byte> bytes) => _isAtEnd || bytes.Length == _bytes.Length;

    private void Use(Encoding encoding)
    {
        Encoding = encoding;
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        _decoder = strict.GetDecoder();

        var mostChars = strict.GetMaxCharCount(_bytes.Length + LongestCharacter);
        _chars = mostChars > _chars.Length ? new char[mostChars] : _chars;
    }
}
