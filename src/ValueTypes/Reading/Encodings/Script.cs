namespace ValueTypes.Reading.Encodings;

/// <summary>
/// A code page that is not for the Latin alphabet. It is only ever named in a refusal, never used to read, so a rough
/// model will do: the right code page is the one in which the text is least surprising.
/// </summary>
internal abstract class Script(CodePage codePage)
{
    // Surprise is counted in bits.
    private const double Unexpected = 20;
    private const double Undecodable = 40;
    private const double MostForEachByte = 13;
    private const double CloseSecond = 6;
    private const double SeldomUsed = 10;

    private const int BytesLookedAt = 4096;
    private const string CommonCyrillic = "оеаинтсрвлкмдпуія";

    private static readonly Script[] All =
    [
        new Letters(new(1251, "Cyrillic"), '\u0400', '\u04FF', CommonCyrillic),
        new Letters(new(1253, "Greek"), '\u0386', '\u03CE', "αοιετνρσςκπμληάίόέ"),
        new Letters(new(1255, "Hebrew"), '\u05B0', '\u05F4', "יוהלארתבמשנםדע"),
        new Letters(new(1256, "Arabic"), '\u060C', '\u06D2', "اليمونرتبةدعسهف"),
        new Letters(new(874, "Thai"), '\u0E01', '\u0E4D', "านรอกเงมยลวดทสตะ\u0E31\u0E34\u0E35\u0E48\u0E49"),
        new Letters(new(20866, "Cyrillic"), '\u0400', '\u04FF', CommonCyrillic) { Prior = SeldomUsed },
        new Letters(new(866, "DOS Cyrillic"), '\u0400', '\u04FF', CommonCyrillic),
        new Pairs(new(932, "Japanese"), lowestTrail: 0x40, [new(0x81, 0x83, 8), new(0x88, 0x98, 12)]),
        new Pairs(new(936, "Simplified Chinese"), lowestTrail: 0xA1, [new(0xA1, 0xA3, 12), new(0xB0, 0xD7, 12)]),
        new Pairs(new(949, "Korean"), lowestTrail: 0xA1, [new(0xA1, 0xA3, 12), new(0xB0, 0xC8, 11)]),
        new Pairs(new(950, "Traditional Chinese"), lowestTrail: 0x40, [new(0xA1, 0xC6, 12.5)]),
        new Pairs(new(51932, "Japanese"), lowestTrail: 0xA1, [new(0xA4, 0xA5, 8), new(0xB0, 0xCF, 12.5)])
        {
            Prior = SeldomUsed,
        },
    ];

    private CodePage CodePage => codePage;

    /// <summary>The surprise of meeting the code page at all.</summary>
    private double Prior { get; init; }

    /// <summary>The code pages that fit best, best first. There are none if nothing fits.</summary>
    public static CodePage[] Likeliest(ReadOnlySpan<byte> piece)
    {
        var text = piece[Math.Max(0, piece.IndexOfAnyInRange((byte)0x80, (byte)0xFF))..];
        var bytes = text[..Math.Min(text.Length, BytesLookedAt)].ToArray();
        var ranked = All.Select(script => (script.CodePage, Bits: script.Prior + script.Surprise(bytes)))
            .OrderBy(fit => fit.Bits);

        var fits = ranked.ToList();
        var mostBits = Math.Min(fits[0].Bits + CloseSecond, MostForEachByte * bytes.Count(next => next >= 0x80));
        return [.. fits.Where(fit => fit.Bits <= mostBits).Select(fit => fit.CodePage)];
    }

    protected abstract double Surprise(ReadOnlySpan<byte> bytes);

    /// <summary>An alphabet, with one byte for each letter.</summary>
    private sealed class Letters(CodePage codePage, char first, char last, string common) : Script(codePage)
    {
        private const double CommonLetter = 4.5;
        private const double OtherLetter = 7;
        private const double OutOfPlace = 8;

        protected override double Surprise(ReadOnlySpan<byte> bytes)
        {
            var bits = 0.0;
            var previous = ' ';
            foreach (var next in CodePage.Encoding.GetString(bytes))
            {
                bits += char.IsAscii(next) ? 0 : SurpriseOf(next);
                bits += IsOutOfPlace(previous, next) ? OutOfPlace : 0;
                previous = next;
            }

            return bits;
        }

        private double SurpriseOf(char next)
        {
            if (common.Contains(char.ToLowerInvariant(next)))
            {
                // Text is mostly in lower case, which tells apart code pages that swap the cases.
                return char.IsUpper(next) ? CommonLetter + 1 : CommonLetter;
            }

            return IsInScript(next) ? OtherLetter : Unexpected;
        }

        private bool IsOutOfPlace(char previous, char next)
        {
            if (!IsInScript(previous))
            {
                return false;
            }

            // Greek and Hebrew have letters that only end words.
            var hasEnded = "ςךםןףץ".Contains(previous) && IsInScript(next);
            var changesToCapital = char.IsLower(previous) && char.IsUpper(next);
            return hasEnded || changesToCapital || char.IsAsciiLetter(next);
        }

        private bool IsInScript(char next) => next >= first && next <= last;
    }

    /// <summary>An East Asian code page, which keeps its everyday characters in blocks of their own.</summary>
    private sealed class Pairs(CodePage codePage, byte lowestTrail, Block[] everyday) : Script(codePage)
    {
        protected override double Surprise(ReadOnlySpan<byte> bytes)
        {
            var bits = 0.0;
            for (var i = 0; i + 1 < bytes.Length; i++)
            {
                if (bytes[i] >= 0x80)
                {
                    bits += SurpriseOf(bytes.Slice(i++, 2));
                }
            }

            return bytes.Length > 1 ? bits : Undecodable;
        }

        private double SurpriseOf(ReadOnlySpan<byte> pair)
        {
            if (CodePage.Encoding.GetString(pair) is not [not '\uFFFD'])
            {
                return Undecodable;
            }

            var lead = pair[0];
            var block = Array.Find(everyday, block => lead >= block.FirstLead && lead <= block.LastLead);
            return block is not null && pair[1] >= lowestTrail ? block.Bits : Unexpected;
        }
    }

    private sealed record Block(byte FirstLead, byte LastLead, double Bits);
}
