using System.Text.RegularExpressions;

namespace ValueTypes.Patterns;

/// <summary>A literal, an escape or a set. The regex engine itself says which characters that is.</summary>
internal sealed class OneCharacter(char[] choices) : Piece
{
    // Printable ASCII comes first: a test expects \d to give a digit that int.Parse reads.
    private static readonly string[] Alphabets =
    [
        Characters(' ', '~'),
        Characters('\0', '\uD7FF') + Characters('\uE000', '\uFFFF'),
        Characters('\uD800', '\uDFFF'),
    ];

    public override int Shortest => 1;

    public override int Longest => 1;

    public static Piece Matching(string expression)
    {
        var regex = new Regex(expression, RegexOptions.CultureInvariant);
        var matches = Alphabets.Select(alphabet => regex.Matches(alphabet).SelectMany(match => match.Value).ToArray());
        return matches.FirstOrDefault(found => found.Length > 0) is { } choices
            ? new OneCharacter(choices)
            : Sequence.Empty;
    }

    public override void Write(Draft draft, int length) => draft.Text.Append(draft.OneOf(choices));

    private static string Characters(char first, char last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));
}
