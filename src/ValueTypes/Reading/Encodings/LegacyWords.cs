namespace ValueTypes.Reading.Encodings;

/// <summary>Finds the words that have bytes outside ASCII, in a file that comes in pieces.</summary>
internal sealed class LegacyWords
{
    private const int LongestWord = 200;

    private readonly byte[] _word = new byte[LongestWord];
    private int _length;
    private bool _isAscii = true;
    private byte _previous;

    public delegate void Receiver(ReadOnlySpan<byte> word, int offset);

    /// <summary>Passes over ASCII, whose last letters may start a word that the next piece goes on with.</summary>
    public void Skip(ReadOnlySpan<byte> ascii) =>
        Split(ascii[Math.Max(0, ascii.Length - LongestWord)..], isLast: false, static (_, _) => { });

    /// <summary>Gives each word with the offset in the piece at which it ends.</summary>
    public void Split(ReadOnlySpan<byte> piece, bool isLast, Receiver receive)
    {
        for (var offset = 0; offset < piece.Length; offset++)
        {
            var next = piece[offset];
            var isInWord = IsInWord(next);
            if (!isInWord || _length == LongestWord)
            {
                EndWord(offset, receive);
            }

            if (isInWord)
            {
                _word[_length++] = next;
                _isAscii &= next < 0x80;
            }

            _previous = next;
        }

        if (isLast)
        {
            EndWord(piece.Length, receive);
        }
    }

    private bool IsInWord(byte next)
    {
        var isJsonEscape = _previous == '\\' && (char)next is 'n' or 'r' or 't';
        return next >= 0x80 || (char.IsAsciiLetter((char)next) && !isJsonEscape);
    }

    private void EndWord(int offset, Receiver receive)
    {
        if (!_isAscii)
        {
            receive(_word.AsSpan(0, _length), offset);
        }

        _length = 0;
        _isAscii = true;
    }
}
