namespace ValueTypes.Generator.Automata;

/// <summary>Characters from one set, at a place in the text that depends at most on the text's length.</summary>
internal sealed record CharacterRun(CharacterSet Characters, int Least, int? Most)
{
    // An automaton takes a step for each character, and from about here vectors are quicker.
    private const int LongRun = 16;
    private const int MostRuns = 10;

    public bool IsFixed => Least == Most;

    /// <summary>
    /// The runs of a pattern such as <c>id_[0-9a-f]{32}</c>. Null if none is long, or two vary in length.
    /// </summary>
    public static List<CharacterRun>? AllIn(PatternNode? pattern)
    {
        if (
            pattern
            is not PatternNode.Choice { Options: [PatternNode.Sequence { Parts: { Count: <= MostRuns } parts }] }
        )
        {
            return null;
        }

        var runs = parts.Select(Of).OfType<CharacterRun>().ToList();
        var arePlaced = runs.Count == parts.Count && runs.Count(run => !run.IsFixed) <= 1;
        return arePlaced && runs.Exists(run => run.Most is null or >= LongRun) ? runs : null;
    }

    /// <summary>
    /// Half of the sixteen bytes in which the run-time library's <c>AsciiSet</c> holds the characters.
    /// </summary>
    public ulong SetBytes(int half) =>
        Enumerable
            .Range(0, Characters.Ascii.Length)
            .Where(code => Characters.Ascii[code] && (code & 8) == half * 8)
            .Aggregate(0UL, (bytes, code) => bytes | (1UL << (((code & 7) * 8) + (code >> 4))));

    private static CharacterRun? Of(PatternNode part) =>
        part switch
        {
            PatternNode.One one => new(one.Characters, 1, 1),
            PatternNode.Repeat { Body: PatternNode.One one } repeat => new(one.Characters, repeat.Least, repeat.Most),
            _ => null,
        };
}
