using System.Text;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Automata;

/// <summary>
/// Turns a pattern into an <see cref="AutomatonTable"/> by the subset construction, so that matching takes one step
/// for each character, and no regex engine has to start.
/// </summary>
internal sealed class PatternCompiler
{
    // The table is stored in the user's assembly.
    private const int MostCells = 2048;

    private readonly PatternGraph _graph;

    /// <summary>One character from each group that the pattern cannot tell apart. Each group is a column.</summary>
    private readonly List<int> _samples = [];

    /// <summary>The graph's nodes that each row stands for. Null stands for "ask the engine".</summary>
    private readonly List<int[]?> _states = [];
    private readonly Dictionary<string, int> _rowByNodes = [];

    private PatternCompiler(PatternGraph graph) => _graph = graph;

    private int RowWidth => _samples.Count + 1;

    /// <summary>Null if the table would be too large.</summary>
    public static string? Compile(PatternNode pattern) =>
        PatternGraph.Of(pattern) is { } graph ? new PatternCompiler(graph).BuildTable() : null;

    private static char VerdictIn(int[]? state) =>
        state switch
        {
            null => AutomatonTable.Undecided,
            [PatternGraph.End, ..] => AutomatonTable.Accepted,
            _ => AutomatonTable.Refused,
        };

    private string? BuildTable()
    {
        var table = new StringBuilder();
        AppendColumns(table);
        RowOf(_graph.Settle([_graph.Start]));
        for (var row = 0; row < _states.Count; row++)
        {
            if (_states.Count * RowWidth > MostCells)
            {
                return null;
            }

            table.Append(VerdictIn(_states[row]));
            foreach (var sample in _samples)
            {
                table.Append(AutomatonTable.Cell(RowOf(Step(_states[row], sample)) * RowWidth));
            }
        }

        return table.ToString();
    }

    private void AppendColumns(StringBuilder table)
    {
        var sets = _graph.Sets.ToList();
        for (var code = 0; code <= AutomatonTable.AsciiCount; code++)
        {
            var group = _samples.FindIndex(sample =>
                sets.TrueForAll(set => set.Contains(sample) == set.Contains(code))
            );
            if (group < 0)
            {
                group = _samples.Count;
                _samples.Add(code);
            }

            // A row's first cell is its verdict.
            table.Append(AutomatonTable.Cell(group + 1));
        }
    }

    private int[]? Step(int[]? state, int code)
    {
        var waiting = state?.Where(index => index != PatternGraph.End).Select(index => _graph[index]).ToList();
        if (waiting is null || waiting.Exists(node => node.Reads!.Contains(code) is null))
        {
            return null;
        }

        return _graph.Settle(waiting.Where(node => node.Reads!.Contains(code) == true).SelectMany(node => node.Next));
    }

    private int RowOf(int[]? state)
    {
        var key = state is null ? "?" : string.Join(",", state);
        if (!_rowByNodes.TryGetValue(key, out var row))
        {
            row = _rowByNodes[key] = _states.Count;
            _states.Add(state);
        }

        return row;
    }
}
