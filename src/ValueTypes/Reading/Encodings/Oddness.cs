using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;

namespace ValueTypes.Reading.Encodings;

/// <summary>Scores how unlike real text in the Latin alphabet a word is. An ordinary word scores zero.</summary>
internal static class Oddness
{
    /// <summary>For a word that is garbled whatever the words around it are. No word is given more.</summary>
    public const int Impossible = 12;

    private const string AccentedLetters = "À-ÖØ-öø-ſƠơƯư\u0300-\u036F";
    private const string Accented = $"[{AccentedLetters}]";
    private const string Letter = $"[A-Za-z{AccentedLetters}]";
    private const string Consonant = "[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ]";
    private const string Sign = "[¡-ª¬®-³µ-º¼-¿×÷ƒˆ˜†‡‰™]";
    private const string InnerSigns = "’‘´–—…·•×°µ¦\u00A0\u00AD";
    private const string UsualPair = "±[¼½¾°µ£]|[¼½¾²³·]°|°±|[²³]·|·µ|×[¼½¾£¥]|[¼½¾²³°]×|¿¡|¡¿|[ªº][ªº°]|[®™©]{2}";

    // The ends of Italian and French words that lose a vowel, and the starts of Qur’an, rock’n and drum’n.
    private const string BeforeApostrophe = "ll|[Ss]ant|[Qq]uest|tt|nz|ch|rand|ntr|Qur|ck|ip|um|ix";

    // The first bytes of Japanese characters in Shift JIS.
    private const string Lead = "[‚ƒˆ‰Š‹ŒŽ‘’“”•–—˜]";

    private static readonly Regex UnusedByte = new("[\u0080-\u009F\uE000-\uF8FF\uFFFD]");
    private static readonly Regex Letters = new($"{Letter}+");
    private static readonly Regex OnlyLetters = new($"^{Letter}+$");

    private static readonly Rule[] LetterRules =
    [
        // The first half of a UTF-8 character.
        new(7, @"\p{Ll}[ÂÃ]"),
        // Another script comes out as accented letters only.
        new(1, $"(?={Accented}{{3}})"),
        new(3, "^[À-Ý][à-ïò-ý]{2,}$"),
        // A capital inside a word. Programs that change the case of ASCII only leave some, so it proves little.
        new(2, @"\p{Ll}[À-ſ-[\P{Lu}]]"),
        // Mac Roman's é, ä, å and ü, its closing quotes and its dash: CafŽ, ZŸrich, ÒhiÓ.
        new(3, @"\p{Ll}[ŠŽŒŸ]|\p{L}[ŠŽŒŸ]\p{Ll}"),
        new(3, @"\p{Ll}[ÓÕ]$|^Ð$"),
        // An English apostrophe read as Mac Roman: Smithís, donít. Each one speaks for Windows-1252.
        new(1, @"\p{L}í(?:s|t|d|m|ll|re|ve)$"),
    ];

    private static readonly Rule[] SignRules =
    [
        // A sign inside a word, other than the punctuation and units that belong there.
        new(4, $"(?<={Letter})(?!(?<=m)[²³]|[®™][A-Z])[^A-Za-z{AccentedLetters}{InnerSigns}]{Letter}"),
        // Signs that text hardly uses, against a letter or at all.
        new(3, $"{Letter}[¨¬¯¸‡‚]|[¨¬¯¸‡‰]{Letter}|^¦[a-z]|†[a-z]|[ˆ˜]|ƒ[a-z]"),
        new(3, "[¤\u02C7-\u02DB\u02DD\u0370-\u03FF\u2044\u2200-\u25FF\uFB00-\uFB04]"),
        // A sign in the place of a word's first or last letter: £ukasz, Micha³, Troms¿.
        new(3, $"(?<!{Letter})(?:£(?![mb]ill|thou)|[¥³ª¼¾](?!cup|inch|tsp))[a-zà-ÿ]{Letter}{{2}}"),
        new(3, $@"\p{{Ll}}[¥¿¡¼½¾§¶÷]|{Letter}{{2}}[aeioóy][³º](?!{Letter})"),
        new(2, $"{Letter}{{2}}¹"),
        // Romanian's şi, and Mac Roman's Ä and Æ: €nderung, ®ble.
        new(3, "^[ºª]i$|^€(?!uro|mill|bill|per|thou)[a-z]{4}|^®[a-z]{3}"),
        // Chinese and Korean come out as different signs together, or as signs among accented letters: ±±¾©, ÉÏº£.
        new(7, $@"(?!{UsualPair})({Sign})(?!\1){Sign}"),
        new(7, $"(?![¿¡]){Sign}{Accented}+{Sign}|¤{Accented}"),
        new(4, $"^[^A-Za-z]*?(?:(?!Ø){Accented}{Sign}|(?![¿¡][ÁÉÍÓÚáéíóú]){Sign}(?!Ø){Accented})[^A-Za-z]*$"),
        // In Japanese, every other character comes out as a quote or a dash, or as ƒ: “Œ‹ž, ƒeƒXƒg.
        new(7, $@"^(?=...)(?!(.)\1+$)(?:{Lead}.)*{Lead}[^A-Za-z](?:{Lead}.)*{Lead}?$(?<![”’])"),
        new(7, "ƒ[A-Z\u0080-\uFFFF]"),
        // Mac Roman's í comes out as an apostrophe: Garc’a, v’deo.
        new(3, $@"(?<={Letter}{{2}}{Consonant})(?<!{BeforeApostrophe})’(?:as?|n|nez|guez|o)\b(?!’)"),
        new(3, @"\b[bfhkpqrvxz]’[a-z]{3}"),
        new(3, $@"{Consonant}’(?:[cp][a-z]{{2}}|var|vel|nea|gito|tic|sic)|[a-z]{{3}}a’(?:so|ba)\b"),
        // Its ï comes out as a bullet, and its ë as an opening quote: Ca•man, Isra‘l.
        new(3, @"\p{L}[ao]•(?:que|man|ne?\b|ve\b|da\b|s\b|c\b)|[ao]‘l(?:le)?\b"),
        // Its ñ and ó come out as dashes, and its degree sign as ¡: Espa–a, L—pez, 20¡C.
        new(3, $@"(?<={Letter}[aeiou])–(?:[aeo]s?|e?z|oz|or|ora|ol|ola|ana)\b"),
        new(3, $@"—{Consonant}\b(?<=\p{{Ll}}—\p{{Ll}})|\b(?![MD]r){Consonant}{{1,2}}—\p{{Ll}}"),
        new(3, $@"^¡[CF]$|{Letter}{{2}}—(?:ni[acoq]|ri[ac]|gic|mic|rgia)|^{Letter}r+—neo"),
    ];

    /// <summary>A word is a run of ASCII letters and of any characters outside ASCII.</summary>
    public static int Of(string word)
    {
        if (UnusedByte.IsMatch(word))
        {
            return Impossible;
        }

        var oddness = Score(word, LetterRules);
        if (!OnlyLetters.IsMatch(word))
        {
            oddness += Score(word, SignRules);
        }

        var lowerCase = word.ToLowerInvariant();
        foreach (var run in Letters.EnumerateMatches(lowerCase))
        {
            var letters = lowerCase.AsSpan(run.Index, run.Length);
            oddness += Ascii.IsValid(letters) ? 0 : Alphabet.LeastOddness(letters);
        }

        // A long name from a language that is not listed can break many rules.
        var hasAsciiLetter = word.Any(char.IsAsciiLetter);
        return Math.Min(oddness, hasAsciiLetter ? Impossible - 1 : Impossible);
    }

    private static int Score(string word, Rule[] rules)
    {
        var score = 0;
        foreach (var rule in rules)
        {
            score += rule.Score(word);
        }

        return score;
    }

    /// <summary>Something that real words seldom have, and what each occurrence adds.</summary>
    private sealed class Rule(int weight, [StringSyntax("Regex")] string pattern)
    {
        private readonly Regex _regex = new(pattern);

        public int Score(string word) => weight * _regex.Count(word);
    }
}
