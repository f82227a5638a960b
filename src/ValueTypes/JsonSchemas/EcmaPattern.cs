using System.Text;
using System.Text.RegularExpressions;

namespace ValueTypes.JsonSchemas;

/// <summary>
/// Translates a .NET pattern into one that accepts the same text in JavaScript, with or without its <c>u</c> flag.
/// Anything else is given up, such as <c>\d</c> and <c>\w</c>, which match all of Unicode here.
/// </summary>
internal static partial class EcmaPattern
{
    private const string SyntaxCharacters = @"^$\.*+?()[]{}|/";

    /// <summary>The anchored pattern, or null if there is no sure equivalent.</summary>
    public static string? From(string pattern)
    {
        var result = new StringBuilder();
        foreach (Match token in Token().Matches(pattern))
        {
            if (Translate(token.Value, isLast: token.Index + token.Length == pattern.Length) is not { } translated)
            {
                return null;
            }

            result.Append(translated);
        }

        return $"^(?:{result})$";
    }

    private static string? Translate(string token, bool isLast) =>
        token switch
        {
            @"\A" => "^",
            @"\z" => "$",

            // Both also match before a final line feed, which only matters if the pattern goes on to take it.
            "$" or @"\Z" => isLast ? "$" : @"(?=\n?$)",
            "." => @"[^\n]",
            "(?" or "[" => null,
            "{" or "}" or "]" => $@"\{token}",
            ['(', '?', '<', not ('=' or '!'), ..] => "(",
            ['[', ..] => TranslateSet(token),
            ['\\', ..] => TranslateEscape(token),
            [var letter] when char.IsSurrogate(letter) => null,
            _ => token,
        };

    private static string? TranslateSet(string set)
    {
        var result = new StringBuilder();
        foreach (var part in SetPart().Matches(set[1..^1]).Select(match => match.Value))
        {
            var translated = part switch
            {
                @"\-" => part,
                ['\\', ..] => TranslateEscape(part),

                // A set inside a set is a subtraction.
                "[" or "]" => null,
                _ => char.IsSurrogate(part[0]) ? null : part,
            };
            if (translated is null)
            {
                return null;
            }

            result.Append(translated);
        }

        return $"[{result}]";
    }

    private static string? TranslateEscape(string escape) =>
        escape switch
        {
            [_, 'u', 'D' or 'd', >= '8', _, _] => null,
            [_, 't' or 'n' or 'r' or 'f' or 'v'] or [_, 'x' or 'u', _, ..] => escape,
            [_, var letter] when SyntaxCharacters.Contains(letter) => escape,
            [_, var letter] when !char.IsLetterOrDigit(letter) && letter != '<' => $"{letter}",
            _ => null,
        };

    [GeneratedRegex(
        """
            \\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|.)   # an escape
            | \[\^?\]?(?:\\.|[^\]\\])*\]              # a set
            | \(\?(?:[:=!]|<[=!]|<[A-Za-z]\w*>)?      # the start of a group
            | \{[0-9]+(?:,[0-9]*)?\}                  # a count
            | .
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(?:x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|.)|.", RegexOptions.Singleline)]
    private static partial Regex SetPart();
}
