using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>A random declaration of a text type, and the plainest possible model of it.</summary>
internal sealed record TextRuleDraw
{
    private const string Alphabet = "aabbAk0-. \né\u212A\u0663";

    private static readonly Gen<string> Atoms = Gen.OneOfConst(
        "a",
        "b",
        "A",
        "k",
        "0",
        "-",
        ".",
        " ",
        "é",
        @"\.",
        @"\n",
        @"\d",
        @"\w",
        @"\S",
        @"\p{Ll}",
        @"\x61",
        "[ab]",
        "[^a]",
        "[a-k0-9]",
        @"[^\s-]",
        "[]a]",
        "[^]a]",
        "[a-k-[b]]",
        "^",
        "$",
        @"\b",
        "(?=a)",
        "(?i)"
    );

    private static readonly Gen<string> Counts = Gen.OneOfConst(
        "",
        "",
        "",
        "?",
        "*",
        "+",
        "+?",
        "{2}",
        "{0,2}",
        "{1,}",
        "{3,40}"
    );

    public static Gen<string> Texts { get; } =
        Gen.OneOf(
            Gen.String[Gen.Char[Alphabet], 0, 3],
            Gen.String[Gen.Char["ab"], 0, 6],
            Gen.Select(
                Gen.String[Gen.Char[Alphabet], 0, 1],
                Gen.String[Gen.Char["ab"], 7, 42],
                Gen.Int[0, 7],
                (odd, run, place) => run.Insert(place * run.Length / 7, odd)
            )
        );

    public static Gen<TextRuleDraw> Any { get; } =
        Gen.Select(Patterns(depth: 1), Gen.Int[0, 7].Array[9], Texts.Array[40], (pattern, dice, texts) =>
            new TextRuleDraw
            {
                Pattern = dice[0] == 0 ? null : pattern,
                IgnoreCase = dice[1] < 2,
                Trim = dice[2] == 0,
                Case = dice[8] switch
                {
                    0 => "UpperCase",
                    1 => "LowerCase",
                    _ => null,
                },
                NotBlank = dice[3] == 0,
                MaxLength = dice[4] == 0 ? 5 : null,
                HasHooks = dice[5] == 0,
                HasFallback = dice[6] == 0,
            }.WithListed(dice[7] == 0 ? texts : texts[..(dice[7] == 1 ? 6 : 0)])
        );

    public string? Pattern { get; private init; }

    public bool IgnoreCase { get; private init; }

    public bool Trim { get; private init; }

    public string? Case { get; private init; }

    public bool NotBlank { get; private init; }

    public int? MaxLength { get; private init; }

    /// <summary>Normalize doubles each zero, which shows if it runs twice. Validate refuses a final b.</summary>
    public bool HasHooks { get; private init; }

    public bool HasFallback { get; private init; }

    public string[] OneOf { get; private init; } = [];

    public string Attributes
    {
        get
        {
            string?[] attributes =
            [
                $"ValueType<string>(IgnoreCase = {(IgnoreCase ? "true" : "false")})",
                Trim ? "Trim" : null,
                Case,
                NotBlank ? "NotBlank" : null,
                MaxLength is null ? null : $"LengthInRange(1, {MaxLength})",
                Pattern is null ? null : $"Matches({Literal(Pattern)})",
                OneOf is [] ? null : $"OneOf({string.Join(", ", OneOf.Select(Literal))})",
                Fallback is null ? null : $"Fallback({Literal(Fallback)})",
            ];
            return string.Join(", ", attributes.OfType<string>());
        }
    }

    public string Members =>
        HasHooks
            ? """
                private static string Normalize(string value) => value.Replace("0", "00");
                private static string? Validate(string value) => value.EndsWith('b') ? "It ends in b." : null;
                """
            : "";

    private string? Fallback => HasFallback ? OneOf.FirstOrDefault() : null;

    /// <summary>What is stored for valid input, or else null.</summary>
    public string? Accept(string input)
    {
        var text = Fold(Trim ? input.Trim() : input);
        text = HasHooks ? text.Replace("0", "00") : text;
        return Check(text);
    }

    public string? Admit(string input) => Accept(input) ?? (Fallback is null ? null : Check(Fallback));

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    // A group gets no long count, since a count within a count makes the model backtrack for ever.
    private static Gen<string> Patterns(int depth)
    {
        var counted = Gen.Select(Atoms, Counts, (atom, count) => atom == "(?i)" ? atom : atom + count);
        var part = depth == 0 ? counted : Gen.Frequency((6, counted), (1, Groups(depth - 1)));
        var sequence = part.Array[1, 3].Select(parts => string.Concat(parts));
        return Gen.Frequency((3, sequence), (1, Gen.Select(sequence, sequence, (left, right) => $"{left}|{right}")));
    }

    private static Gen<string> Groups(int depth) =>
        Gen.OneOf(
            Gen.Select(Patterns(depth), Gen.OneOfConst("", "?"), (inner, count) => $"({inner}){count}"),
            Gen.Select(Gen.OneOfConst("ab", "a|b0", "a?b", "-a+", "|a"), Counts, (inner, count) =>
                $"(?:{inner}){count.Replace("3,40", "2,3")}"
            )
        );

    private TextRuleDraw WithListed(string[] candidates)
    {
        var legal = candidates.Where(text => text == Fold(text.Trim()) && MeetsRules(text));
        return this with { OneOf = [.. legal.Distinct(StringComparer.OrdinalIgnoreCase)] };
    }

    private string Fold(string text) =>
        Case switch
        {
            null => text,
            "UpperCase" => text.ToUpperInvariant(),
            _ => text.ToLowerInvariant(),
        };

    private string? Check(string text)
    {
        var comparison = IgnoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        var stored = OneOf is [] ? text : Array.Find(OneOf, listed => listed.Equals(text, comparison));
        var isRejected = HasHooks && stored?.EndsWith('b') == true;
        return MeetsRules(text) && !isRejected ? stored : null;
    }

    private bool MeetsRules(string text)
    {
        var hasLength = MaxLength is null || (text.Length >= 1 && text.Length <= MaxLength);
        var isBlank = NotBlank && string.IsNullOrWhiteSpace(text);
        return hasLength && !isBlank && Matches(text);
    }

    private bool Matches(string text)
    {
        var options = RegexOptions.CultureInvariant | (IgnoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        return Pattern is null || Regex.IsMatch(text, $@"\A(?:{Pattern})\z", options);
    }
}
