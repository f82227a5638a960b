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

    // The first bytes of Japanese characters in Shift JIS.
    private const string Lead = "[‚ƒˆ‰Š‹ŒŽ‘’“”•–—˜]";

    private static readonly Regex UnusedByte = new("[\u0080-\u009F\uE000-\uF8FF\uFFFD]");
    private static readonly Regex Letters = new($"{Letter}+");

    private static readonly (Regex Pattern, int Score)[] Signs =
    [
        // The first half of a UTF-8 character.
        (new(@"\p{Ll}[ÂÃ]"), 7),
        // A sign inside a word, other than the punctuation and units that belong there.
        (new($"(?<={Letter})(?!(?<=m)[²³]|[®™][A-Z])[^A-Za-z{AccentedLetters}’‘´–—…·•×°µ¦\u00A0\u00AD]{Letter}"), 4),
        // Signs that text hardly uses, against a letter or at all.
        (new($"{Letter}[¨¬¯¸‡‚]|[¨¬¯¸‡‰]{Letter}|^¦[a-z]|†[a-z]|[ˆ˜]|ƒ[a-z]"), 3),
        (new("ƒ[A-Z\u0080-\uFFFF]"), 7),
        (new("[¤\u02C7-\u02DB\u02DD\u0370-\u03FF\u2044\u2200-\u25FF\uFB00-\uFB04]"), 3),
        // A sign in the place of a word's first or last letter: £ukasz, Micha³, Troms¿.
        (new($"(?<!{Letter})(?:£(?![mb]ill|thou)|[¥³ª¼¾](?!cup|inch|tsp))[a-zà-ÿ]{Letter}{{2}}"), 3),
        (new($@"\p{{Ll}}[¥¿¡¼½¾§¶÷]|{Letter}{{2}}[aeioóy][³º](?!{Letter})"), 3),
        (new($"{Letter}{{2}}¹"), 2),
        // Two bytes of an East Asian character: different signs together, or a sign and a lone accented letter.
        (new($"(?!±[¼½¾°µ£]|[¼½¾²³·]°|°±|[²³]·|·µ|¿¡|¡¿|[ªº][ªº°]|[®™©]{{2}})({Sign})(?!\\1){Sign}"), 7),
        (new($"^[^A-Za-z]*?(?:(?!Ø){Accented}{Sign}|(?![¿¡][ÁÉÍÓÚáéíóú]){Sign}(?!Ø){Accented})[^A-Za-z]*$"), 4),
        (new($@"^(?=...)(?!(.)\1+$)(?:{Lead}.)*{Lead}[^A-Za-z](?:{Lead}.)*{Lead}?$(?<![”’])"), 7),
        (new($"(?![¿¡]){Sign}{Accented}+{Sign}|¤{Accented}"), 7),
        // Another script comes out as accented letters only.
        (new($"(?={Accented}{{3}})"), 1),
        (new("^[À-Ý][à-ïò-ý]{2,}$"), 3),
        // A capital inside a word. Programs that change the case of ASCII only leave some, so it proves little.
        (new(@"\p{Ll}[À-ÖØ-ÞĀ-ſ-[\p{Ll}]]"), 2),
        (new(@"\p{Ll}[ŠŽŒŸ]|\p{L}[ŠŽŒŸ]\p{Ll}"), 3),
        // Mac Roman's closing quotes, dash and degree sign.
        (new(@"\p{Ll}[ÓÕ]$|^Ð$|^¡[CF]$"), 3),
        // Mac Roman's í, ñ and ó come out as punctuation: Garc’a, Espa–a, L—pez.
        (
            new(
                $"(?<={Letter}{{2}}{Consonant})(?<!ll|Qur|[Ss]ant|[Qq]uest|tt|nz|ch|rand|ntr)’(?:as?|n|nez|guez|o)\\b(?!’)"
            ),
            3
        ),
        (new(@"\b[bfhkpqrvxz]’[a-z]{3}"), 3),
        (new($@"(?<={Letter}[aeiou])–(?:[aeo]s?|e?z|oz|or|ora|ol|ola|ana)\b"), 3),
        (new($@"—{Consonant}\b(?<=\p{{Ll}}—\p{{Ll}})|\b{Consonant}{{1,2}}—\p{{Ll}}"), 3),
    ];

    /// <summary>A word is a run of ASCII letters and of any characters outside ASCII.</summary>
    public static int Of(string word)
    {
        if (UnusedByte.IsMatch(word))
        {
            return Impossible;
        }

        var oddness = 0;
        foreach (var (pattern, score) in Signs)
        {
            oddness += score * pattern.Count(word);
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
}
