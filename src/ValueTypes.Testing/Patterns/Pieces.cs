namespace ValueTypes.Patterns;

/// <summary>Pieces in a row. With none, it stands for an anchor or a lookaround, which takes up no text.</summary>
internal sealed class Sequence(IReadOnlyList<Piece> pieces) : Piece
{
    public static readonly Sequence Empty = new([]);

    public override int Shortest { get; } = Limited(pieces.Sum(piece => (long)piece.Shortest));

    public override int Longest { get; } = Limited(pieces.Sum(piece => (long)piece.Longest));

    public override void Write(Draft draft, int length)
    {
        var shortest = pieces.Sum(piece => (long)piece.Shortest);
        var longest = pieces.Sum(piece => (long)piece.Longest);
        foreach (var piece in pieces)
        {
            shortest -= piece.Shortest;
            longest -= piece.Longest;
            length = WriteShare(draft, piece, length, (shortest, longest));
        }
    }
}

internal sealed class Choice(IReadOnlyList<Piece> alternatives) : Piece
{
    public override int Shortest { get; } = alternatives.Min(piece => piece.Shortest);

    public override int Longest { get; } = alternatives.Max(piece => piece.Longest);

    public override void Write(Draft draft, int length)
    {
        var fitting = alternatives.Where(piece => piece.Shortest <= length && length <= piece.Longest).ToList();
        draft.OneOf(fitting.Count > 0 ? fitting : alternatives).Write(draft, length);
    }
}

internal sealed class Repeat(Piece piece, int fewest, int most) : Piece
{
    public override int Shortest { get; } = Limited((long)fewest * piece.Shortest);

    public override int Longest { get; } = Limited((long)most * piece.Longest);

    public override void Write(Draft draft, int length)
    {
        var needed = Limited((length + (long)piece.Longest - 1) / Math.Max(piece.Longest, 1));
        var fitting = length / Math.Max(piece.Shortest, 1);
        var count = draft.Between(Math.Clamp(needed, fewest, most), Math.Clamp(fitting, fewest, most));
        for (long left = count - 1; left >= 0; left--)
        {
            length = WriteShare(draft, piece, length, (left * piece.Shortest, left * piece.Longest));
        }
    }
}

internal sealed class Capture(Piece piece) : Piece
{
    public override int Shortest => piece.Shortest;

    public override int Longest => piece.Longest;

    public override void Write(Draft draft, int length)
    {
        var start = draft.Text.Length;
        piece.Write(draft, length);
        draft.Captures[this] = draft.Text.ToString(start, draft.Text.Length - start);
    }
}

internal sealed class Backreference(Capture group) : Piece
{
    public override int Shortest => group.Shortest;

    public override int Longest => group.Longest;

    public override void Write(Draft draft, int length) => draft.Text.Append(draft.Captures.GetValueOrDefault(group));
}
