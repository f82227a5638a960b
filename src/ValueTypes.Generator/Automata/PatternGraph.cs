namespace ValueTypes.Generator.Automata;

/// <summary>A pattern as a nondeterministic automaton: Thompson's construction, built from the end backwards.</summary>
internal sealed class PatternGraph
{
    /// <summary>The node that a matching text ends in.</summary>
    public const int End = 0;

    private const int MostSteps = 2000;

    private readonly List<Node> _nodes = [new(null, [])];
    private int _steps;

    private PatternGraph(PatternNode pattern) => Start = Add(pattern, End);

    public int Start { get; }

    public IEnumerable<CharacterSet> Sets => _nodes.Select(node => node.Reads).OfType<CharacterSet>().Distinct();

    private bool IsTooLarge => _steps > MostSteps;

    public Node this[int index] => _nodes[index];

    /// <summary>Null if its counts make it too large.</summary>
    public static PatternGraph? Of(PatternNode pattern) =>
        new PatternGraph(pattern) is { IsTooLarge: false } graph ? graph : null;

    /// <summary>The nodes that wait for a character, or end the pattern, once every fork has been followed.</summary>
    public int[] Settle(IEnumerable<int> nodes)
    {
        var reached = new SortedSet<int>();
        var pending = new Stack<int>(nodes);
        while (pending.Count > 0)
        {
            var index = pending.Pop();
            if (reached.Add(index) && _nodes[index].Reads is null)
            {
                _nodes[index].Next.ForEach(pending.Push);
            }
        }

        return [.. reached.Where(index => index == End || _nodes[index].Reads is not null)];
    }

    /// <summary>
    /// Adds the nodes that match the pattern and then go on to <paramref name="next"/>. Returns the first.
    /// </summary>
    private int Add(PatternNode pattern, int next)
    {
        _steps++;
        return pattern switch
        {
            _ when IsTooLarge => next,
            PatternNode.One one => AddNode(one.Characters, next),
            PatternNode.Sequence sequence => Enumerable
                .Reverse(sequence.Parts)
                .Aggregate(next, (rest, part) => Add(part, rest)),
            PatternNode.Choice choice => AddNode(null, [.. choice.Options.Select(option => Add(option, next))]),
            _ => AddRepeat((PatternNode.Repeat)pattern, next),
        };
    }

    private int AddRepeat(PatternNode.Repeat repeat, int next)
    {
        var first = next;
        if (repeat.Most is null)
        {
            first = AddNode(null, next);
            var body = Add(repeat.Body, first);
            _nodes[first].Next.Add(body);
        }

        for (var optional = repeat.Least; optional < repeat.Most && !IsTooLarge; optional++)
        {
            first = AddNode(null, Add(repeat.Body, first), next);
        }

        for (var required = 0; required < repeat.Least && !IsTooLarge; required++)
        {
            first = Add(repeat.Body, first);
        }

        return first;
    }

    private int AddNode(CharacterSet? reads, params int[] next)
    {
        _nodes.Add(new(reads, [.. next]));
        return _nodes.Count - 1;
    }

    /// <param name="Reads">The characters that lead on. Null for a fork, which reads nothing.</param>
    /// <param name="Next">Where it leads.</param>
    internal sealed record Node(CharacterSet? Reads, List<int> Next);
}
