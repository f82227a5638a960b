using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ValueTypes.Generator.Flow.Graph;

/// <summary>
/// Sweeps a function's flow graph in the order of its blocks until its loops settle, and then once more for the
/// findings. It knows nothing about what the states hold.
/// </summary>
/// <param name="graph">The graph.</param>
/// <param name="analysis">What to do at each step.</param>
/// <param name="budget">Bounds the work.</param>
/// <param name="part">The only region to walk, such as a <c>finally</c> block. Null is the whole graph.</param>
internal sealed class GraphWalker<TState>(
    ControlFlowGraph graph,
    IFlowAnalysis<TState> analysis,
    Budget budget,
    ControlFlowRegion? part = null
)
    where TState : class
{
    private readonly HashSet<BasicBlock> _loopHeads = [.. BlocksIn(graph, part).Where(IsLoopHead)];
    private readonly Dictionary<ControlFlowRegion, TState> _inHandlers = [];
    private List<TState>[] _arriving = [];
    private bool _hasGrown;

    /// <summary>Follows every path, or falls back on <see cref="WalkEachBlockAlone"/> if that takes too long.</summary>
    public void Walk()
    {
        _hasGrown = _loopHeads.Count > 0;
        while (_hasGrown && !budget.IsSpent)
        {
            Sweep(isSettled: false);
        }

        Sweep(isSettled: true);
        if (budget.IsSpent)
        {
            WalkEachBlockAlone();
        }
    }

    /// <summary>Still sound, but it knows only what each block shows by itself.</summary>
    public void WalkEachBlockAlone()
    {
        analysis.BeginSweep();
        foreach (var block in BlocksIn(graph, part).Where(block => block.IsReachable))
        {
            analysis.Transfer(block, analysis.Unknown());
        }
    }

    private static IEnumerable<BasicBlock> BlocksIn(ControlFlowGraph graph, ControlFlowRegion? region) =>
        region is null ? graph.Blocks : graph.Blocks.Take(region.LastBlockOrdinal + 1).Skip(region.FirstBlockOrdinal);

    private static bool IsLoopHead(BasicBlock block) =>
        block.Predecessors.Any(branch => branch.Source.Ordinal >= block.Ordinal);

    private static IEnumerable<ControlFlowRegion> RegionsStartingAt(BasicBlock block)
    {
        for (
            var region = block.EnclosingRegion;
            region?.FirstBlockOrdinal == block.Ordinal;
            region = region.EnclosingRegion
        )
        {
            yield return region;
        }
    }

    private static bool IsTryStatement(ControlFlowRegion region) =>
        region.Kind is ControlFlowRegionKind.TryAndCatch or ControlFlowRegionKind.TryAndFinally;

    private static ControlFlowRegion StatementOf(ControlFlowRegion handler) =>
        IsTryStatement(handler) ? handler : StatementOf(handler.EnclosingRegion!);

    private static ControlFlowRegion? HandledAt(BasicBlock block) =>
        RegionsStartingAt(block).Where(IsEnteredByException).Select(StatementOf).FirstOrDefault();

    private static bool IsEnteredByException(ControlFlowRegion region) =>
        region.Kind switch
        {
            ControlFlowRegionKind.Finally or ControlFlowRegionKind.Filter => true,
            // A filter's own jump into its catch block is an ordinary edge.
            ControlFlowRegionKind.Catch => region.EnclosingRegion?.Kind != ControlFlowRegionKind.FilterAndHandler,
            _ => false,
        };

    private void Sweep(bool isSettled)
    {
        analysis.BeginSweep();
        _hasGrown = false;
        _inHandlers.Clear();
        _arriving = [.. graph.Blocks.Select(_ => new List<TState>())];
        _arriving[part?.FirstBlockOrdinal ?? 0].Add(analysis.Entry());
        foreach (var block in BlocksIn(graph, part).TakeWhile(_ => !budget.IsSpent))
        {
            Visit(block, isSettled);
        }
    }

    private void Visit(BasicBlock block, bool isSettled)
    {
        var arriving = _arriving[block.Ordinal];
        var handled = _inHandlers.Count == 0 ? null : HandledAt(block);
        if (handled is not null && _inHandlers.TryGetValue(handled, out var thrown))
        {
            arriving.Add(analysis.InHandler(handled, thrown));
        }

        if (arriving.Count == 0)
        {
            return;
        }

        var state = analysis.Join(arriving);
        arriving.Clear();
        if (_loopHeads.Contains(block))
        {
            analysis.EnterLoop(block, state, isSettled);
        }

        foreach (var statement in RegionsStartingAt(block).Where(IsTryStatement))
        {
            _inHandlers[statement] = analysis.InHandler(statement, state);
        }

        var exits = analysis.Transfer(block, state);
        Follow(block.ConditionalSuccessor, exits.Jump);
        Follow(block.FallThroughSuccessor, exits.FallThrough);
    }

    private void Follow(ControlFlowBranch? branch, TState? state)
    {
        if (state is null || branch?.Destination is not { } destination)
        {
            return;
        }

        analysis.Follow(branch, state);
        if (destination.Ordinal > branch.Source.Ordinal)
        {
            _arriving[destination.Ordinal].Add(state);
        }
        else
        {
            _hasGrown |= analysis.RepeatLoop(destination, state);
        }
    }
}
