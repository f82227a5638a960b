using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>
/// One statement, run in one world. Where it can go several ways, it takes one, and is run again for each other.
/// </summary>
internal sealed class Run
{
    private readonly List<int> _choices;
    private readonly Stack<List<int>> _untried;
    private int _choicesMade;

    private Run(Scope scope, BasicBlock block, World world, List<int> choices, Stack<List<int>> untried)
    {
        Scope = scope;
        World = world;
        _choices = choices;
        _untried = untried;
        Changes = scope.Changes.GetValueOrNull(block.Ordinal) ?? (scope.Changes[block.Ordinal] = []);
        Heap = new(this);
        Evaluator = new(this);
        Assignments = new(this);
        Conditions = new(this);
        Calls = new(this);
    }

    public Scope Scope { get; }

    public Protocols Protocols => Scope.Protocols;

    public World World { get; }

    public Heap Heap { get; }

    public Evaluator Evaluator { get; }

    public AssignmentEvaluator Assignments { get; }

    public ConditionEvaluator Conditions { get; }

    public CallEvaluator Calls { get; }

    public HashSet<object> Changes { get; }

    public List<Observation> Observations { get; } = [];

    /// <summary>Whether the path has ended, in a call that does not return.</summary>
    public bool HasEnded { get; set; }

    /// <summary>Runs the action once for each way that it can go, each time on a copy of the world.</summary>
    public static IEnumerable<Run> EachWay(Scope scope, BasicBlock block, World world, Action<Run> action)
    {
        var untried = new Stack<List<int>>([
            [],
        ]);
        while (untried.Count > 0 && !scope.Budget.IsSpent)
        {
            var run = new Run(scope, block, world.Copy(), untried.Pop(), untried);
            action(run);
            yield return run;
        }
    }

    public T Choose<T>(IReadOnlyList<T> options)
    {
        if (_choicesMade == _choices.Count)
        {
            for (var other = 1; other < options.Count; other++)
            {
                _untried.Push([.. _choices, other]);
            }

            _choices.Add(0);
        }

        return options[_choices[_choicesMade++]];
    }

    public bool ChooseTruth() => Choose([true, false]);

    /// <summary>Notes how an object meets a demand. Returns false if it is in a wrong state.</summary>
    public bool Observe(Demand demand, SyntaxNode syntax, object id)
    {
        var tracked = World.Objects[id];
        if (tracked.IsVoid || HasEnded || demand.States.Count == 0)
        {
            return true;
        }

        Observations.Add(new(demand, syntax, id, tracked, World.Copy()));
        return !Observations[^1].IsWrong;
    }
}
