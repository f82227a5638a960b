using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace ValueTypes.Reading.Encodings;

/// <summary>
/// How one language uses accented letters. Text in the wrong code page mixes the letters of several languages, and puts
/// them where none does: Gdańsk becomes Gdañsk, but ñ always comes before a vowel.
/// </summary>
/// <param name="accented">Its letters outside ASCII.</param>
/// <param name="rare">The ASCII letters that it has only in borrowed words.</param>
/// <param name="misplaced">Matches an accented letter in a place where the language does not put it.</param>
/// <param name="doubtful">Matches one that is in order, but is more often another language's in disguise.</param>
internal sealed class Alphabet(
    string accented,
    string rare,
    [StringSyntax("Regex")] string? misplaced = null,
    [StringSyntax("Regex")] string? doubtful = null
)
{
    private const int RareLetter = 1;
    private const int MisplacedLetter = 3;
    private const int ForeignLetter = 4;

    private const string Vowels = "aeiouyàáâãäåæèéêëìíîïòóôõöøœùúûüýÿăąāēėęěīįıőůūųűơư";
    private const string Vowel = $"[{Vowels}]";
    private const string Consonant = $"[^{Vowels}]";
    private const string AfterFirstVowel = $"(?<={Vowel}.*)";
    private const string MisplacedCaron =
        $"(?<=[^{Vowels}rlnņļ])(?<!{Vowel}[jv])[šž](?!{Vowel}|č)|(?<=[ln])[šž]$|{Consonant}lš|^ž[cfgkpqst]"
        + "|š(?:ch|mm|nn|ll|ss)|[ln]š[dgmnrs]|rš(?:r|n[^aeiouy])|^šr$";

    private static readonly Alphabet Spanish = new("áéíóúñü", "", $"(?<={Consonant})ñ|ñ(?!{Vowel})");
    private static readonly Alphabet German = new("äöüßé", "", "^ß.");
    private static readonly Alphabet French = new(
        "àâçéèêëîïôœùûüÿ",
        "kw",
        "à.|èk|(?<!^o)ù|ç(?![aouâûà])|â(?![bcdfglmnpqrst])|ê(?![clmnpqstv])|[iz]ê|î(?![clmnt])|ô(?![cdlmnpst]|$)"
            + $"|è(?!{Consonant}{{1,3}}[eé]|s$)|(?<=[ae])è|û(?![celmnprst]|$)|(?<!^d|^m|^cr)û$"
            + $"|(?<!{Vowel})[ëïÿ]|œ(?![ui]|no|d[ie]|so|cu)"
    );
    private static readonly Alphabet Portuguese = new(
        "áàâãçéêíóôõúü",
        "kwy",
        "ã(?![eioz]|s?$)|[bcz]ã$|ãil|õ(?!e)|ç(?![aouáâãóôõú])|.à|â(?![mn])|ê(?![mnsxvrte]|in|$)|[cnsz]iê$|[crs]zê",
        doubtful: "(?<![çh]|irm|alem|crist|ecr|^[fl])ã$"
    );
    private static readonly Alphabet Italian = new("àèéìòù", "jkwxy", "[àèìòù].|[aeu]è|[aeo][òù]");
    private static readonly Alphabet Catalan = new(
        "àçèéíïòóúü",
        "kwy",
        $"[aeo]è(?![rt]|nc|m[ai]|lic)|iè(?![lst]|n[cit]|$)|è(?:{Vowel}|k)|^è[^pstx]|[aeou]ò(?![lnrt])|[àò][aeok]|iòu"
            + $"|(?<!{Vowel})ï|ç(?![aouàòó]|$)"
    );
    private static readonly Alphabet Dutch = new(
        "áéëïóöüêôíú",
        "",
        $"(?<!{Vowel})[ëï]|ê(?![re]|$)|(?<![slh])ê$|ô(?![re])"
    );
    private static readonly Alphabet Swedish = new("åäöéü", "");
    private static readonly Alphabet Danish = new(
        "æøåéüó",
        "qwz",
        "[aeiou]æ(?!r|nd|g)|[aeiou]ø(?!e[nr]|[ys]|$)|æ[aou]|^æe|ø[aou]|^[pt]ø[ei]|øe[^nrtdsl]"
    );
    private static readonly Alphabet Icelandic = new(
        "áðéíóúýþæöø",
        "cqwz",
        $"^ð|ðl[au]|doð|þ(?!{Vowel}|[jrv])|(?!^ó){Vowel}þ(?![áæójrý]|in)|{AfterFirstVowel}(?<!n)ý(?!ð|sl)|^ý[^mrt]"
            + "|[aeiou]æ|^æe|[aeiouáí]ø|ø[aáéií]|^[pt]ø|ðe(?![fiy])|ðaj|.þ.$|^þ.h|zý"
            + "|[hkpst]ð|[bd]þ|ðki[^n]|ai|i[aeu]",
        doubtful: "ý(?!ð)"
    );
    private static readonly Alphabet Gaelic = new(
        "àèìòù",
        "jkqvwxyz",
        $"{AfterFirstVowel}[àèìòù]|^[bdmnptv]ì(?!nh)|è(?![ai])|ù(?![inrt])",
        doubtful: "[àèòù]|ì(?!nh)"
    );
    private static readonly Alphabet Estonian = new(
        "äöõüšž",
        "cqwxyz",
        $"{AfterFirstVowel}(?<![jkpvõ])õ(?![eiuõ]|pp|mm|n[au])|õ$|{MisplacedCaron}"
    );
    private static readonly Alphabet Albanian = new("çë", "w", $"ë[aeiouy]|{Consonant}ç{Consonant}|ai(?!në)|ë.+[ou]s$");
    private static readonly Alphabet Polish = new("ąćęłńóśźż", "qvx", $"^[ąęń]|[ćńśź]{Vowel}");
    private static readonly Alphabet Czech = new(
        "áäčďéěíĺľňóôŕřšťúůýž",
        "qw",
        $"(?<!{Consonant})[ýěů]|{AfterFirstVowel}ý(?!$|ch$|mi?$|v|š)|[sm]ý$|dým|{MisplacedCaron}"
            + $"|(?<!{Consonant})[ĺŕ]|[ĺŕ](?!{Consonant})",
        doubtful: "ý$|[ĺŕ]"
    );
    private static readonly Alphabet Hungarian = new("áéíóöőúüű", "qwx");
    private static readonly Alphabet Croatian = new("čćđšž", "qwxy", MisplacedCaron);
    private static readonly Alphabet Romanian = new("ăâîşţ", "kqwy", "(?<!^|^[rn]e)î|â(?![ilmnrtu])|ă[eo]");
    private static readonly Alphabet Turkish = new(
        "çğıİöşüâî",
        "qwx",
        $"^ğ|(?<![klgh])â|î.|^{Consonant}+ç|[^{Vowels}lnr]ç{Consonant}"
    );
    private static readonly Alphabet Lithuanian = new("ąčęėįšųūž", "qwx", MisplacedCaron);
    private static readonly Alphabet Latvian = new("āčēģīķļņšūž", "qwxy", MisplacedCaron);
    private static readonly Alphabet Vietnamese = new(
        "àáâăèéêíóôơùúưđ\u0300\u0301\u0303\u0309\u0323",
        "fjwz",
        $"(?<!{Vowel})\\p{{M}}|{Vowel}[^{Vowels}\\p{{M}}]+{Vowel}|[bdfjklqrsvwxz]$|^[èà].|iê$"
    );

    private static readonly Alphabet[] All =
    [
        Spanish,
        German,
        French,
        Portuguese,
        Italian,
        Catalan,
        Dutch,
        Swedish,
        Danish,
        Icelandic,
        Gaelic,
        Estonian,
        Albanian,
        Polish,
        Czech,
        Hungarian,
        Croatian,
        Romanian,
        Turkish,
        Lithuanian,
        Latvian,
        Vietnamese,
    ];

    private Regex? Misplaced => misplaced is null ? null : field ??= new(misplaced);

    private Regex? Doubtful => doubtful is null ? null : field ??= new(doubtful);

    /// <summary>How odd a run of lower-case letters is in the language that it fits best.</summary>
    public static int LeastOddness(ReadOnlySpan<char> letters)
    {
        var least = int.MaxValue;
        for (var i = 0; i < All.Length && least > 0; i++)
        {
            var oddness = All[i].OddnessOfLetters(letters);
            if (oddness < least)
            {
                // A letter by itself has no place to be wrong in.
                oddness += letters.Length > 1 ? All[i].OddnessOfPlaces(letters) : 0;
                least = Math.Min(least, oddness);
            }
        }

        return least;
    }

    private int OddnessOfPlaces(ReadOnlySpan<char> letters)
    {
        var misplacements = Misplaced?.Count(letters) ?? 0;
        var isDoubtful = Doubtful?.IsMatch(letters) ?? false;
        return (misplacements * MisplacedLetter) + (isDoubtful ? RareLetter : 0);
    }

    private int OddnessOfLetters(ReadOnlySpan<char> letters)
    {
        var oddness = 0;
        foreach (var letter in letters)
        {
            if (rare.Contains(letter))
            {
                oddness += RareLetter;
            }
            else if (!char.IsAscii(letter) && !accented.Contains(letter))
            {
                oddness += ForeignLetter;
            }
        }

        return oddness;
    }
}
