using System.Text;

namespace ValueTypes.Patterns;

/// <summary>
/// A part of a regular expression, which writes text that it matches. It aims at a length, and may miss: the rules
/// judge every result.
/// </summary>
internal abstract class Piece
{
    /// <summary>A length or a count with no limit.</summary>
    public const int Endless = int.MaxValue;

    private const int UsualSlack = 24;
    private const int RareSlack = 256;
    private const int OneInForRareSlack = 10;

    public abstract int Shortest { get; }

    public abstract int Longest { get; }

    public string Draw(Random random, int shortest = 0, int longest = Endless)
    {
        shortest = Math.Max(shortest, Shortest);

        // A lookaround or a hook may want longer text than the pieces and the rules tell of.
        var slack = random.Next(OneInForRareSlack) == 0 ? RareSlack : UsualSlack;
        longest = Math.Min(Math.Min(longest, Longest), Limited((long)shortest + slack));
        var draft = new Draft(random);
        Write(draft, draft.Between(shortest, longest));
        return draft.Text.ToString();
    }

    public abstract void Write(Draft draft, int length);

    protected static int Limited(long length) => (int)Math.Clamp(length, 0, Endless);

    /// <summary>Writes one of several pieces in a row, and leaves a length that those after it can fill.</summary>
    /// <returns>The length that is left.</returns>
    protected static int WriteShare(Draft draft, Piece piece, int length, (long Shortest, long Longest) rest)
    {
        var least = Math.Clamp(Limited(length - rest.Longest), piece.Shortest, piece.Longest);
        var most = Math.Clamp(Limited(length - rest.Shortest), piece.Shortest, piece.Longest);
        var start = draft.Text.Length;
        piece.Write(draft, draft.Between(least, most));
        return length - (draft.Text.Length - start);
    }
}

/// <summary>The text so far.</summary>
internal sealed class Draft(Random random)
{
    public StringBuilder Text { get; } = new();

    /// <summary>What each group has matched, for a backreference to repeat.</summary>
    public Dictionary<Piece, string> Captures { get; } = [];

    /// <summary>The lowest, if the highest is below it.</summary>
    public int Between(int lowest, int highest) =>
        highest <= lowest ? lowest : (int)random.NextInt64(lowest, highest + 1L);

    public T OneOf<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
