using Microsoft.CodeAnalysis.FlowAnalysis;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>Takes the worlds through a function's graph, or through one <c>finally</c> block of it.</summary>
internal sealed class OrderFlow(Scope scope, ControlFlowRegion? cleanUp = null, Worlds? entry = null)
    : IFlowAnalysis<Worlds>
{
    private readonly Dictionary<BasicBlock, Worlds> _loops = [];
    private Worlds _afterCleanUp = new(scope.Budget);

    public List<Observation> Observations { get; } = [];

    public void BeginSweep()
    {
        Observations.Clear();
        _afterCleanUp = NoWorlds();
    }

    public Worlds Entry()
    {
        var worlds = NoWorlds().With(entry ?? Unknown());
        if (entry is null)
        {
            Advance(worlds, scope.Function.Graph.Blocks[0], run => new Boundaries(run).Enter());
        }

        return worlds;
    }

    public Worlds Unknown() => NoWorlds().With([new()]);

    /// <summary>An exception can come at any point, so all that the statement has changed so far is unknown.</summary>
    public Worlds InHandler(ControlFlowRegion statement, Worlds before)
    {
        var guarded = statement.NestedRegions[0];
        var blocks = scope.Changes.Where(block =>
            block.Key >= guarded.FirstBlockOrdinal && block.Key <= guarded.LastBlockOrdinal
        );
        var changed = blocks.SelectMany(block => block.Value).ToList();
        return NoWorlds().With(before.Select(world => world.AfterException(changed)));
    }

    public Worlds Join(List<Worlds> states) => NoWorlds().With(states.SelectMany(worlds => worlds));

    public void EnterLoop(BasicBlock head, Worlds state, bool isSettled) =>
        state.With(_loops.GetValueOrNull(head) ?? NoWorlds());

    public bool RepeatLoop(BasicBlock head, Worlds state)
    {
        var known = _loops.GetValueOrNull(head) ?? (_loops[head] = NoWorlds());
        var hasGrown = false;
        foreach (var world in state)
        {
            hasGrown |= known.Add(world);
        }

        return hasGrown;
    }

    public BlockExits<Worlds> Transfer(BasicBlock block, Worlds state)
    {
        foreach (var operation in block.Operations)
        {
            Advance(state, block, run => run.Evaluator.Evaluate(operation));
        }

        var jumping = NoWorlds();
        if (block.Kind == BasicBlockKind.Exit)
        {
            Advance(state, block, run => new Boundaries(run).Leave());
        }
        else if (block.ConditionKind != ControlFlowConditionKind.None)
        {
            Branch(block, state, jumping);
        }
        else if (block.BranchValue is { } value)
        {
            Advance(state, block, run => new Boundaries(run).Return(value));
        }

        return new(Exit(block.ConditionalSuccessor, jumping), Exit(block.FallThroughSuccessor, state));
    }

    public void Follow(ControlFlowBranch branch, Worlds state)
    {
        // The walker enters a finally block only as an exception does, so the ordinary way through it is walked here.
        foreach (var region in branch.FinallyRegions)
        {
            var flow = new OrderFlow(scope, region, NoWorlds().With(state));
            new GraphWalker<Worlds>(scope.Function.Graph, flow, scope.Budget, region).Walk();
            Observations.AddRange(flow.Observations);
            state.Advance(_ => []);
            state.With(flow._afterCleanUp);
        }

        var leaving = branch
            .LeavingRegions.SelectMany(region => region.Locals.Cast<object>().Concat(region.CaptureIds.Cast<object>()))
            .ToList();
        if (leaving.Count > 0)
        {
            Advance(state, branch.Source, run => run.World.Forget(leaving));
        }
    }

    private static ControlFlowRegion? FinallyAround(ControlFlowRegion? region) =>
        region is null or { Kind: ControlFlowRegionKind.Finally } ? region : FinallyAround(region.EnclosingRegion);

    private Worlds NoWorlds() => new(scope.Budget);

    private Worlds? Exit(ControlFlowBranch? branch, Worlds worlds)
    {
        if (
            branch?.Semantics == ControlFlowBranchSemantics.StructuredExceptionHandling
            && FinallyAround(branch.Source.EnclosingRegion) == cleanUp
        )
        {
            _afterCleanUp.With(worlds);
        }

        return worlds.IsEmpty ? null : worlds;
    }

    private void Branch(BasicBlock block, Worlds state, Worlds jumping)
    {
        var jumpsIf = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
        Advance(state, block, run =>
        {
            var jumps = run.Conditions.Decide(block.BranchValue!) == jumpsIf;
            if (jumps && !run.HasEnded)
            {
                run.Heap.Collect();
                jumping.Add(run.World);
                run.HasEnded = true;
            }
        });
    }

    private void Advance(Worlds worlds, BasicBlock block, Action<Run> action) =>
        worlds.Advance(world =>
        {
            var runs = Run.EachWay(scope, block, world, run =>
                {
                    action(run);
                    run.Heap.Collect();
                })
                .ToList();
            Observations.AddRange(runs.SelectMany(run => run.Observations));
            return runs.Where(run => !run.HasEnded).Select(run => run.World);
        });
}
