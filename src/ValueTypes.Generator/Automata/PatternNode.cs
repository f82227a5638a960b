namespace ValueTypes.Generator.Automata;

/// <summary>A regular expression that needs no backtracking, as a tree.</summary>
internal abstract record PatternNode
{
    public sealed record One(CharacterSet Characters) : PatternNode;

    public sealed record Sequence(List<PatternNode> Parts) : PatternNode;

    public sealed record Choice(List<PatternNode> Options) : PatternNode;

    /// <param name="Body">What is repeated.</param>
    /// <param name="Least">The fewest times.</param>
    /// <param name="Most">Null if there is no limit.</param>
    public sealed record Repeat(PatternNode Body, int Least, int? Most) : PatternNode;
}
