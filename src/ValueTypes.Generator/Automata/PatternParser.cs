using System.Globalization;
using System.Text.RegularExpressions;

namespace ValueTypes.Generator.Automata;

/// <summary>
/// Reads the everyday part of .NET's pattern language: characters, classes, groups, choices and counts. The pattern is
/// known to be well formed.
/// </summary>
internal sealed class PatternParser
{
    private const int DeepestGroup = 16;

    private const string Escape =
        @"\\(?:[dDwWsStnrfv]|[pP]\{[\w-]+\}|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|[ -&(-/:;=?@\[-\^`{-~])";

    private static readonly Regex Atom = Token($@"{Escape}|\[(?>\^?)(?:{Escape}|[^\\\[\]])+\]|[^\\\[(){{|^$*+?]");
    private static readonly Regex Count = Token(@"(?:[?*+]|\{([0-9]{1,4})(,([0-9]{1,4})?)?\})\??");
    private static readonly Regex GroupStart = Token(@"\((?:\?:|\?<\w+>|(?!\?))");
    private static readonly Regex GroupEnd = Token(@"\)");
    private static readonly Regex Bar = Token(@"\|");
    private static readonly Regex IgnoreCaseOption = Token(@"\(\?i\)");
    private static readonly Regex StartAnchor = Token(@"\^|\\A");
    private static readonly Regex EndAnchor = Token(@"\$|\\[zZ]");

    private readonly string _pattern;
    private readonly bool _ignoreCase;
    private int _position;

    private PatternParser(string pattern, bool ignoreCase)
    {
        _pattern = pattern;
        _ignoreCase = Take(IgnoreCaseOption) is not null || ignoreCase;
    }

    /// <summary>Null if the pattern has anything else, such as a lookaround or a backreference.</summary>
    public static PatternNode? Parse(string pattern, bool ignoreCase)
    {
        var parser = new PatternParser(pattern, ignoreCase);
        var tree = parser.ReadChoice(depth: 0);
        return parser._position == pattern.Length ? tree : null;
    }

    private static Regex Token(string pattern) => new($@"\G(?:{pattern})");

    private static PatternNode.Repeat Repeated(PatternNode body, Match count) =>
        count.Value[0] switch
        {
            '?' => new(body, 0, 1),
            '*' => new(body, 0, null),
            '+' => new(body, 1, null),
            _ => new(body, NumberIn(count.Groups[1]) ?? 0, NumberIn(count.Groups[count.Groups[2].Success ? 3 : 1])),
        };

    private static int? NumberIn(Group digits) =>
        digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : null;

    private PatternNode.Choice ReadChoice(int depth)
    {
        var options = new List<PatternNode>();
        do
        {
            options.Add(depth == 0 ? ReadAnchored() : ReadSequence(depth));
        } while (Take(Bar) is not null);

        return new(options);
    }

    // The whole text must match anyway, so anchors at the very ends add nothing.
    private PatternNode.Sequence ReadAnchored()
    {
        Take(StartAnchor);
        var sequence = ReadSequence(depth: 0);
        Take(EndAnchor);
        return sequence;
    }

    private PatternNode.Sequence ReadSequence(int depth)
    {
        var parts = new List<PatternNode>();
        var end = _position;
        while (ReadPart(depth) is { } part)
        {
            parts.Add(Take(Count) is { } count ? Repeated(part, count) : part);
            end = _position;
        }

        // What could not be read is left over, and so fails the whole pattern.
        _position = end;
        return new(parts);
    }

    private PatternNode? ReadPart(int depth)
    {
        if (Take(Atom) is { } atom)
        {
            return CharacterSet.Of(atom.Value, _ignoreCase) is { } characters ? new PatternNode.One(characters) : null;
        }

        if (depth == DeepestGroup || Take(GroupStart) is null)
        {
            return null;
        }

        var group = ReadChoice(depth + 1);
        return Take(GroupEnd) is null ? null : group;
    }

    private Match? Take(Regex token)
    {
        var match = token.Match(_pattern, _position);
        _position += match.Length;
        return match.Success ? match : null;
    }
}
