using System.Globalization;
using System.Text.RegularExpressions;

namespace ValueTypes.Patterns;

/// <summary>Reads a valid .NET regular expression. Anchors and lookarounds are left for the rules to judge.</summary>
internal sealed partial class PatternParser(string pattern)
{
    private readonly Dictionary<string, Capture> _groups = [];
    private int _position;
    private int _numberedGroups;
    private bool _ignoresWhitespace;

    public static Piece Parse(string pattern) => new PatternParser(pattern).ReadChoice();

    [GeneratedRegex(@"\G(?:(?<sign>[*+?])|\{(?<fewest>[0-9]+)(?<comma>,(?<most>[0-9]+)?)?\})\??")]
    private static partial Regex Quantifier();

    [GeneratedRegex(@"\G(?:\\[AbBGzZ]|[$^])")]
    private static partial Regex Anchor();

    [GeneratedRegex(@"\G\\(?:(?<name>[1-9][0-9]*)|k[<'](?<name>\w+)[>'])")]
    private static partial Regex Reference();

    [GeneratedRegex(
        """
            \G(?: \\(?:[pP]\{[^}]*\}|x..|u....|c.|[0-7]{1,3}|.)   # an escape
                | \[\^?\]?(?:\\.|(?<inner>-\[)|(?<-inner>\])|[^\]])*?(?(inner)(?!))\]   # a set, and those taken from it
                | \. )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex CharacterClass();

    [GeneratedRegex(
        """
            \G\((?<special>\?(?: (?<look><?[=!])
                               | [<'](?<name>[\w-]+)[>']
                               | (?<on>[a-zA-Z]*)(?:-(?<off>[a-zA-Z]*))?(?::|(?<alone>\)))
                               | >
                               | \(\w+\)   # a condition on a group
                               | (?=\()    # a condition that is a lookaround
                               ))?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex GroupStart();

    [GeneratedRegex(@"\G\(\?#[^)]*\)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\G(?:[ \t\r\n\f]+|#.*)")]
    private static partial Regex Layout();

    private static int? Count(Group digits) =>
        digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : null;

    private Choice ReadChoice()
    {
        List<Piece> alternatives = [ReadSequence()];
        while (_position < pattern.Length && pattern[_position] == '|')
        {
            _position++;
            alternatives.Add(ReadSequence());
        }

        return new(alternatives);
    }

    private Sequence ReadSequence()
    {
        var pieces = new List<Piece>();
        SkipComments();
        while (_position < pattern.Length && pattern[_position] is not ('|' or ')'))
        {
            var piece = ReadAtom();
            SkipComments();
            pieces.Add(WithQuantifier(piece));
            SkipComments();
        }

        return new(pieces);
    }

    private Piece WithQuantifier(Piece piece)
    {
        if (Take(Quantifier()) is not { } parts)
        {
            return piece;
        }

        var fewest = Count(parts["fewest"]) ?? 0;
        return parts["sign"].Value switch
        {
            "*" => new Repeat(piece, 0, Piece.Endless),
            "+" => new Repeat(piece, 1, Piece.Endless),
            "?" => new Repeat(piece, 0, 1),
            _ => new Repeat(piece, fewest, parts["comma"].Success ? Count(parts["most"]) ?? Piece.Endless : fewest),
        };
    }

    private Piece ReadAtom()
    {
        if (Take(GroupStart()) is { } start)
        {
            return ReadGroup(start);
        }

        if (Take(Anchor()) is not null)
        {
            return Sequence.Empty;
        }

        if (Take(Reference()) is { } reference)
        {
            return _groups.TryGetValue(reference["name"].Value, out var group)
                ? new Backreference(group)
                : Sequence.Empty;
        }

        return Take(CharacterClass()) is { } set
            ? OneCharacter.Matching(set[0].Value)
            : new OneCharacter([pattern[_position++]]);
    }

    private Piece ReadGroup(GroupCollection start)
    {
        var outerIgnoresWhitespace = _ignoresWhitespace;
        _ignoresWhitespace |= start["on"].Value.Contains('x', StringComparison.OrdinalIgnoreCase);
        _ignoresWhitespace &= !start["off"].Value.Contains('x', StringComparison.OrdinalIgnoreCase);
        if (start["alone"].Success)
        {
            return Sequence.Empty;
        }

        var name = start["special"].Success ? start["name"].Value : $"{++_numberedGroups}";
        var group = _groups[name] = new Capture(ReadChoice());
        _position++;
        _ignoresWhitespace = outerIgnoresWhitespace;
        return start["look"].Success ? Sequence.Empty : group;
    }

    private void SkipComments()
    {
        if (Take(Comment()) is not null || (_ignoresWhitespace && Take(Layout()) is not null))
        {
            SkipComments();
        }
    }

    private GroupCollection? Take(Regex token)
    {
        var match = token.Match(pattern, _position);
        _position += match.Length;
        return match.Success ? match.Groups : null;
    }
}
