using System.Text.Unicode;

namespace ValueTypes.Reading.Encodings;

/// <summary>
/// Any bytes decode as Windows-1252, so decoding proves nothing. This holds every piece of a file to that guess, and
/// refuses the file where its words say otherwise.
/// </summary>
internal sealed class WesternCheck
{
    private const int MostWordsRemembered = 1 << 12;

    private readonly LegacyWords _words = new();
    private readonly CodePageVote _vote = new();

    // A word that a column repeats is one piece of evidence.
    private readonly HashSet<string> _counted = [];

    private Sightings _legacy;
    private Sightings _utf8;
    private (int Offset, int Rank) _firstOddest;
    private int? _firstLegacyLine;

    /// <inheritdoc cref="LegacyWords.Skip"/>
    public void Skip(ReadOnlySpan<byte> ascii) => _words.Skip(ascii);

    /// <summary>Returns the refusal, unless the piece is plausible Western text.</summary>
    /// <param name="piece">The next bytes.</param>
    /// <param name="isLast">Whether the file ends with them.</param>
    /// <param name="lines">The line at which they start.</param>
    public InvalidDataException? Check(ReadOnlySpan<byte> piece, bool isLast, LineCounter lines)
    {
        _legacy = default;
        _utf8 = default;
        _firstOddest = default;
        _words.Split(piece, isLast, Count);
        if (_legacy.Count > 0)
        {
            _firstLegacyLine ??= lines.LineAt(piece, _legacy.FirstOffset);
        }

        // Some words of an East Asian code page are valid UTF-8 by chance, but not most.
        if (!_vote.IsWestern && _legacy.Count > _utf8.Count)
        {
            return EncodingFaults.NotWestern(lines.LineAt(piece, _firstOddest.Offset), LikelyCodePages(piece));
        }

        if (_utf8.Count > 0)
        {
            var utf8Line = lines.LineAt(piece, _utf8.FirstOffset);
            return EncodingFaults.Mixed(_firstLegacyLine ?? utf8Line, utf8Line);
        }

        _vote.LimitDeficits();
        return null;
    }

    private CodePage[] LikelyCodePages(ReadOnlySpan<byte> piece)
    {
        CodePage[] latin = [.. _vote.LatinLeaders];
        return latin.Length > 0 ? latin : Script.Likeliest(piece);
    }

    private void Count(ReadOnlySpan<byte> word, int offset)
    {
        var hasUtf8 = Utf8Words.HasUtf8(word);
        if (hasUtf8)
        {
            _utf8.Add(offset);
        }

        if (hasUtf8 && Utf8.IsValid(word))
        {
            return;
        }

        _legacy.Add(offset);
        if (_counted.Count == MostWordsRemembered)
        {
            _counted.Clear();
        }

        var western = CodePage.Western.Encoding.GetString(word);
        var oddness = _counted.Add(western) ? _vote.Add(word, western) : 0;

        // A refusal names the first word that is odd enough to cause it, or else the oddest.
        var rank = Math.Min(oddness, CodePageVote.WinningLead);
        if (rank > _firstOddest.Rank)
        {
            _firstOddest = (offset, rank);
        }
    }

    /// <summary>The words of one kind in the current piece.</summary>
    private struct Sightings
    {
        public int Count { get; private set; }

        public int FirstOffset { get; private set; }

        public void Add(int offset)
        {
            FirstOffset = Count == 0 ? offset : FirstOffset;
            Count++;
        }
    }
}
