namespace ValueTypes.Reading.Encodings;

/// <summary>Makes every line of a text that comes in pieces end in \n, and counts the lines.</summary>
internal sealed class LineCounter
{
    private bool _endedInReturn;

    /// <summary>The line at which the next piece starts.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>The line of a byte in the next piece, whose encoding must extend ASCII.</summary>
    public int LineAt(ReadOnlySpan<byte> piece, int offset)
    {
        var before = piece[..offset];
        if (_endedInReturn && before is [(byte)'\n', ..])
        {
            before = before[1..];
        }

        return Line + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
    }

    /// <summary>Rewrites \r\n and \r as \n, in place, and returns the new length.</summary>
    public int Normalize(Span<char> text)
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

        Line += text[..length].Count('\n');
        return length;
    }
}
