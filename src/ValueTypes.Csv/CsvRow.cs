using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ValueTypes;

/// <summary>
/// Steps through the rows of a text whose lines end in \n, and finds their cells without copying them. A quote counts
/// only at the start of a cell. Anywhere else it is text, so that reading can go on after a damaged row.
/// </summary>
internal sealed class CsvRow(char separator)
{
    private const char Quote = '"';
    private const int BlockLength = 32;

    private char[] _text = [];

    // Cell n starts at _starts[n], and ends one character before _starts[n + 1].
    private int[] _starts = new int[4 * BlockLength];

    // Whether a quoted cell may hold a quote or a line end, or go on after its closing quote.
    private bool _hasHardQuotes;
    private int _nextLine = 1;

    public char Separator => separator;

    public int CellCount { get; private set; }

    /// <summary>The characters in the row, with its line end.</summary>
    public int Length => _starts[CellCount] - _starts[0];

    /// <summary>The line at which the row starts.</summary>
    public int Line { get; private set; }

    public int LastLine => _nextLine - 1;

    /// <summary>The line of the row that is to be read next.</summary>
    public int NextLine => _nextLine;

    /// <summary>
    /// Whether a cell of several lines goes on after its closing quote. An unclosed quote runs on to the next quote in
    /// the file, and would silently join the rows between them.
    /// </summary>
    public bool HasBrokenQuote { get; private set; }

    // The first character shows that most rows are not blank, without a look at their cells.
    public bool IsBlank => !char.IsAsciiLetterOrDigit(_text[_starts[0]]) && IsBlankFrom(0);

    /// <summary>A cell's text, which is empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (column >= CellCount)
            {
                return default;
            }

            var start = _starts[column];
            var cell = new ReadOnlySpan<char>(_text, start, _starts[column + 1] - start - 1);
            if (cell is not [Quote, ..])
            {
                return cell;
            }

            return _hasHardQuotes ? Unquote(cell) : cell[1..^1];
        }
    }

    /// <summary>The whole rows of a text that are not blank. Each is good until the next.</summary>
    public static IEnumerable<CsvRow> Split(ArraySegment<char> text, char separator)
    {
        for (var row = new CsvRow(separator); row.TryRead(text); text = text[row.Length..])
        {
            if (!row.IsBlank)
            {
                yield return row;
            }
        }
    }

    /// <summary>Moves to the row at the start of the text. Returns false if it is not all there.</summary>
    public bool TryRead(ArraySegment<char> text)
    {
        if (_text != text.Array)
        {
            _text = text.Array!;
        }

        var end = text.Offset + text.Count;
        _starts[0] = text.Offset;
        _hasHardQuotes = false;
        HasBrokenQuote = false;
        if (!TrySplitQuickly(text.Offset, end) && !TrySplitRest(end))
        {
            return false;
        }

        Line = _nextLine;
        _nextLine += _hasHardQuotes ? _text.AsSpan(text.Offset, Length).Count('\n') : 1;
        return true;
    }

    public bool IsBlankFrom(int column)
    {
        while (column < CellCount && this[column].IsWhiteSpace())
        {
            column++;
        }

        return column >= CellCount;
    }

    public bool HasCellLongerThan(int length) =>
        Enumerable.Range(0, CellCount).Any(column => this[column].Length > length);

    public string[] ToArray()
    {
        var cells = new string[CellCount];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = this[column].ToString();
        }

        return cells;
    }

    /// <summary>The index of the quote that closes the one at the start, or -1.</summary>
    private static int ClosingQuote(ReadOnlySpan<char> cell)
    {
        var after = 1;
        while (cell[after..].IndexOf(Quote) is >= 0 and var distance)
        {
            var quote = after + distance;
            if (cell[(quote + 1)..] is not [Quote, ..])
            {
                return quote;
            }

            after = quote + 2;
        }

        return -1;
    }

    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell)
    {
        if (cell[1..].IndexOf(Quote) == cell.Length - 2)
        {
            return cell[1..^1];
        }

        var closing = ClosingQuote(cell);
        var quoted = cell[1..closing].ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        return string.Concat(quoted, cell[(closing + 1)..]);
    }

    /// <summary>A bit for each of 16 characters, set where it is a separator, a line end or a quote.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint FindMarks(ReadOnlySpan<ushort> block, Vector128<byte> separators)
    {
        // The marks are all ASCII, so any greater character may become 255.
        var greatest = Vector128.Create((ushort)byte.MaxValue);
        var bytes = Vector128.Narrow(
            Vector128.Min(Vector128.Create(block), greatest),
            Vector128.Min(Vector128.Create(block[8..]), greatest)
        );
        var marks =
            Vector128.Equals(bytes, separators)
            | Vector128.Equals(bytes, Vector128.Create((byte)'\n'))
            | Vector128.Equals(bytes, Vector128.Create((byte)Quote));
        return marks.ExtractMostSignificantBits();
    }

    /// <summary>
    /// Finds cells a block at a time. Returns false where it stops short of the row's end: at a quoted cell that holds a
    /// quote or a line end, near the end of the text, or with no room for more cells.
    /// </summary>
    private bool TrySplitQuickly(int start, int end)
    {
        var text = MemoryMarshal.Cast<char, ushort>(_text.AsSpan(0, end));
        var separators = Vector128.Create((byte)separator);
        var starts = _starts;
        var cells = 0;
        var isInQuotes = false;
        for (
            var offset = start;
            offset < end - BlockLength && cells + BlockLength < starts.Length;
            offset += BlockLength
        )
        {
            var block = text.Slice(offset, BlockLength);
            var marks = FindMarks(block, separators) | (FindMarks(block[16..], separators) << 16);
            for (; marks != 0; marks &= marks - 1)
            {
                var index = offset + BitOperations.TrailingZeroCount(marks);
                var mark = text[index];
                if (mark == separator)
                {
                    if (!isInQuotes)
                    {
                        starts[++cells] = index + 1;
                    }
                }
                else if (mark == '\n')
                {
                    starts[cells + 1] = index + 1;
                    CellCount = isInQuotes ? cells : cells + 1;
                    return !isInQuotes;
                }
                else if (isInQuotes && !EndsCell(text[index + 1]))
                {
                    CellCount = cells;
                    return false;
                }
                else
                {
                    isInQuotes = index == starts[cells];
                }
            }
        }

        CellCount = cells;
        return false;
    }

    private bool EndsCell(ushort next) => next == separator || next == '\n';

    /// <summary>Goes on, a cell at a time, from the last cell that was found.</summary>
    private bool TrySplitRest(int end)
    {
        while (true)
        {
            var start = _starts[CellCount];
            var rest = new ReadOnlySpan<char>(_text, start, end - start);
            var isQuoted = rest is [Quote, ..];
            var closing = isQuoted ? ClosingQuote(rest) : 0;
            var distance = closing < 0 ? -1 : rest[closing..].IndexOfAny(separator, '\n');
            if (distance < 0)
            {
                return false;
            }

            _hasHardQuotes |= isQuoted;
            HasBrokenQuote |= distance > 1 && rest[..closing].Contains('\n');
            AddCell(start + closing + distance + 1);
            if (rest[closing + distance] == '\n')
            {
                return true;
            }
        }
    }

    private void AddCell(int nextStart)
    {
        // Room for a block's worth is kept spare, so that later rows of this width are split a block at a time.
        if (++CellCount + BlockLength >= _starts.Length)
        {
            Array.Resize(ref _starts, 2 * _starts.Length);
        }

        _starts[CellCount] = nextStart;
    }
}
