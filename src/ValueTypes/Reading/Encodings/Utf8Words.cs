using System.Buffers;
using System.Text.Unicode;

namespace ValueTypes.Reading.Encodings;

/// <summary>Tells UTF-8 from Windows-1252 in a file that is not all UTF-8.</summary>
internal static class Utf8Words
{
    // In Windows-1252: … ’ “ ” – — ™, the no-break space, « ® and ».
    private static readonly SearchValues<byte> ClosingMarks = SearchValues.Create([
        0x85,
        0x92,
        0x93,
        0x94,
        0x96,
        0x97,
        0x99,
        0xA0,
        0xAB,
        0xAE,
        0xBB,
    ]);

    /// <summary>Whether a run of the word's bytes outside ASCII can only sensibly be UTF-8.</summary>
    public static bool HasUtf8(ReadOnlySpan<byte> word)
    {
        var start = word.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
        if (start < 0)
        {
            return false;
        }

        var length = word[start..].IndexOfAnyInRange((byte)0, (byte)0x7F);
        var end = length < 0 ? word.Length : start + length;
        var run = word[start..end];
        var isUtf8 = Utf8.IsValid(run) && !IsLetterAndPunctuation(word[..start], run) && !IsUnlikelyAlone(run);
        return isUtf8 || HasUtf8(word[end..]);
    }

    /// <summary>
    /// Whether all that is outside ASCII in valid UTF-8 is such as É® or ß“, which as UTF-8 are letters of N'Ko or of the
    /// phonetic alphabet.
    /// </summary>
    public static bool IsWesternByChance(ReadOnlySpan<byte> utf8)
    {
        while (utf8.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var start)
        {
            var isByChance = utf8[start..] switch
            {
                [(byte)'É', 0x85 or 0xA0 or (byte)'®' or (byte)'»', ..] => true,
                [(byte)'ß', var mark, ..] => ClosingMarks.Contains(mark),
                _ => false,
            };
            if (!isByChance)
            {
                return false;
            }

            utf8 = utf8[(start + 2)..];
        }

        return true;
    }

    /// <summary>The ends of „Fuß“ and of NESTLÉ® happen to be valid UTF-8.</summary>
    private static bool IsLetterAndPunctuation(ReadOnlySpan<byte> before, ReadOnlySpan<byte> run)
    {
        if (run[1..].ContainsAnyExcept(ClosingMarks))
        {
            return false;
        }

        var letter = (char)run[0];
        var startsCommonUtf8 = letter is 'Â' or 'Ã' or 'â';
        var followsCapitals = !before.IsEmpty && !before.ContainsAnyInRange((byte)'a', (byte)'z');
        return !startsCommonUtf8 && (char.IsLower(letter) || followsCapitals);
    }

    /// <summary>So are Ø½ and ×£, but one letter of Arabic or Hebrew does not stand by itself as a Latin or Greek one does.</summary>
    private static bool IsUnlikelyAlone(ReadOnlySpan<byte> run) => run is [>= 0xD0, _];
}
