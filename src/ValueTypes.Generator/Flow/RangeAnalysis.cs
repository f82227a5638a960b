using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Flow.Transfer;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow;

/// <summary>Sweeps a function's flow graph until its loops settle, then once more to reporter each place where a value must be valid.</summary>
internal sealed class RangeAnalysis
{
    private readonly ControlFlowGraph _graph;
    private readonly Evaluator _evaluator;
    private readonly Budget _budget;
    private readonly Dictionary<int, LoopHead> _loops = [];

    private RangeAnalysis(ControlFlowGraph graph, Evaluator evaluator, Variables variables, Budget budget)
    {
        _graph = graph;
        _evaluator = evaluator;
        _budget = budget;
        foreach (var head in graph.Blocks.Where(block => block.Predecessors.Any(branch => branch.Source.Ordinal >= block.Ordinal)))
        {
            var counters = variables.Counters.FindAll(counter => head.BranchValue is { } test && counter.Condition.Span.Contains(test.Syntax.Span));
            _loops[head.Ordinal] = new(counters, variables, evaluator.SourceOf(head));
        }
    }

    public static List<Diagnostic> Run(IOperation root, ControlFlowGraph? graph, ISymbol owner, KnownTypes types, ProofMode mode, CancellationToken cancellation)
    {
        var (variables, diagnostics) = (new Variables(root), new List<Diagnostic>());
        var pending = new Queue<(ControlFlowGraph Graph, ISymbol Function)>(graph is null ? [] : [(graph, owner)]);
        while (pending.Count > 0)
        {
            var (current, function) = pending.Dequeue();
            var budget = new Budget(Budget.ForOneMethod, cancellation);
            var reporter = new Reporter(mode, root.SemanticModel!);
            var analysis = new RangeAnalysis(current, new(current, function, types, variables, reporter, budget), variables, budget);
            if (variables.HasBackwardJump || !analysis.TryFollow(reporter))
            {
                analysis.JudgeEachBlockAlone(reporter);
            }

            diagnostics.AddRange(reporter.Diagnostics);
            foreach (var local in current.LocalFunctions)
            {
                pending.Enqueue((current.GetLocalFunctionControlFlowGraph(local, cancellation), local));
            }

            foreach (var lambda in current.Blocks.SelectMany(AllOperations).OfType<IFlowAnonymousFunctionOperation>())
            {
                pending.Enqueue((current.GetAnonymousFunctionControlFlowGraph(lambda, cancellation), lambda.Symbol));
            }
        }

        return diagnostics;
    }

    public static IEnumerable<IOperation> AllOperations(BasicBlock block) =>
        block.Operations.Append(block.BranchValue).SelectMany(operation => operation.DescendantsAndSelf());

    private bool TryFollow(Reporter reporter)
    {
        var grew = _loops.Count > 0;
        while (grew && !_budget.IsSpent)
        {
            grew = Sweep(isSettled: false);
        }

        reporter.Start();
        Sweep(isSettled: true);
        return !_budget.IsSpent;
    }

    /// <summary>Still sound, but it knows only what each block shows by itself, and so gives no warnings.</summary>
    private void JudgeEachBlockAlone(Reporter reporter)
    {
        reporter.Start();
        foreach (var block in _graph.Blocks.Where(block => block.IsReachable))
        {
            _evaluator.Run(block, State.Blank(_budget), out _);
        }
    }

    private bool Sweep(bool isSettled)
    {
        var grew = false;
        var arriving = _graph.Blocks.Select(_ => new List<State>()).ToArray();
        arriving[0].Add(_evaluator.Entry());
        foreach (var block in _graph.Blocks.TakeWhile(_ => !_budget.IsSpent))
        {
            if (StartsHandler(block))
            {
                arriving[block.Ordinal].Add(State.Blank(_budget));
            }

            if (arriving[block.Ordinal].Count == 0)
            {
                continue;
            }

            var state = State.Join(arriving[block.Ordinal]);
            arriving[block.Ordinal].Clear();
            if (_loops.TryGetValue(block.Ordinal, out var loop))
            {
                loop.Enter(state, isSettled);
            }

            if (!_evaluator.Run(block, state, out var condition))
            {
                continue;
            }

            var jumpsWhen = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
            Follow(block.ConditionalSuccessor, condition is null ? null : state.Branch(condition, jumpsWhen));
            Follow(block.FallThroughSuccessor, condition is null ? state : state.Branch(condition, !jumpsWhen));
        }

        return grew;

        void Follow(ControlFlowBranch? branch, State? state)
        {
            if (state is null || branch?.Destination is not { } destination)
            {
                return;
            }

            var gone = new HashSet<object>(branch.LeavingRegions.SelectMany(region => region.Locals.Cast<object>().Concat(region.CaptureIds.Cast<object>())));
            if (gone.Count > 0)
            {
                state.Forget(place => gone.Contains(place.Root));
            }

            if (destination.Ordinal > branch.Source.Ordinal)
            {
                arriving[destination.Ordinal].Add(state);
            }
            else
            {
                _budget.Spend(state.Values.Count);
                grew |= _loops[destination.Ordinal].Repeat(state);
            }
        }
    }

    // An exception can come from anywhere in the try block. A filter's own jump into its catch block is an ordinary edge.
    private static bool StartsHandler(BasicBlock block)
    {
        for (var region = block.EnclosingRegion; region?.FirstBlockOrdinal == block.Ordinal; region = region.EnclosingRegion)
        {
            if (region.Kind is ControlFlowRegionKind.Finally or ControlFlowRegionKind.Filter
                || region is { Kind: ControlFlowRegionKind.Catch, EnclosingRegion.Kind: not ControlFlowRegionKind.FilterAndHandler })
            {
                return true;
            }
        }

        return false;
    }
}
