using System.Text;

namespace ValueTypes.Reading.Encodings;

/// <summary>Adds up, word by word, how much better than Windows-1252 each other code page reads a file.</summary>
internal sealed class CodePageVote
{
    /// <summary>One clearly misplaced letter, with nothing against it.</summary>
    public const int WinningLead = 3;

    // Western text early in a file must not hide any amount of other text later.
    private const int GreatestDeficit = 24;

    // Another script is no better than an odd Western word, unless the word has no ASCII letter to tie it to Latin.
    private const int OtherScriptAmongAscii = 4;
    private const int OtherScriptAlone = 1;

    private const byte KatakanaLead = 0x83;

    private readonly int[] _latinLeads = new int[CodePage.OtherLatin.Length];
    private int _otherScriptLead;
    private int _otherScriptMajority;
    private bool _hasImpossibleWord;

    public bool IsWestern => !_hasImpossibleWord && Math.Max(_latinLeads.Max(), _otherScriptLead) < WinningLead;

    /// <summary>The Latin code pages that share the lead. There are none if another script has it.</summary>
    public IEnumerable<CodePage> LatinLeaders
    {
        get
        {
            var lead = Math.Max(_latinLeads.Max(), Math.Max(_otherScriptLead, WinningLead));
            var isLatin = _otherScriptMajority <= 0;
            return CodePage.OtherLatin.Where((_, index) => isLatin && _latinLeads[index] == lead);
        }
    }

    /// <summary>Counts a word, and returns how odd its Western reading is.</summary>
    public int Add(ReadOnlySpan<byte> word, string western)
    {
        var oddness = Oddness.Of(western);
        _hasImpossibleWord |= oddness == Oddness.Impossible;

        var isWithoutAscii = word.Length > 1 && !word.ContainsAnyInRange((byte)0, (byte)0x7F);
        _otherScriptLead += oddness - (isWithoutAscii ? OtherScriptAlone : OtherScriptAmongAscii);

        // Katakana are half ASCII in Shift JIS. A byte by itself could be of any script.
        var isOtherScript = isWithoutAscii || word.Count(KatakanaLead) > 1;
        if (word.Length > 1)
        {
            _otherScriptMajority += isOtherScript ? 1 : -1;
        }

        for (var i = 0; i < _latinLeads.Length; i++)
        {
            // Scoring takes time, and an ordinary word can only put a code page that is far behind further behind.
            var isLost = oddness == 0 && _latinLeads[i] <= -GreatestDeficit;
            _latinLeads[i] += isLost ? -1 : Gain(CodePage.OtherLatin[i].Encoding, word, western, oddness);
        }

        return oddness;
    }

    public void LimitDeficits()
    {
        _otherScriptMajority = 0;
        _otherScriptLead = Math.Max(_otherScriptLead, -GreatestDeficit);
        foreach (ref var lead in _latinLeads.AsSpan())
        {
            lead = Math.Max(lead, -GreatestDeficit);
        }
    }

    private static int Gain(Encoding rival, ReadOnlySpan<byte> word, string western, int westernOddness)
    {
        var reading = rival.GetString(word);
        return reading == western ? 0 : westernOddness - Oddness.Of(reading);
    }
}
