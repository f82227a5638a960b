using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Variables;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>The analysis of values, in the form that the graph walk runs.</summary>
internal sealed class ValueFlow(Frame frame) : IFlowAnalysis<State>
{
    private readonly Interpreter _interpreter = new(frame);
    private readonly Dictionary<BasicBlock, LoopHead> _loops = [];
    private readonly Dictionary<ControlFlowRegion, HashSet<object>> _written = [];

    public void BeginSweep() => frame.Trace = new();

    public State Entry()
    {
        frame.Resume(frame.Start.State?.Excerpt(frame.Budget, _ => true) ?? new(frame.Budget, frame.Infers));
        _interpreter.Variables.DeclareParameters();
        return frame.State;
    }

    public State Unknown() => State.Unknown(frame.Budget, frame.Infers);

    public State InHandler(ControlFlowRegion statement, State before)
    {
        if (!frame.Infers)
        {
            return Unknown();
        }

        if (!_written.TryGetValue(statement, out var written))
        {
            written = _interpreter.Variables.WrittenIn(statement);
            _written[statement] = written;
        }

        // Any test may have been made before the exception.
        var state = before.Excerpt(frame.Budget, place => !written.Contains(place.Root) && place != Place.Result);
        state.UpdateAll(value => value.WithoutEvidence() with { Presence = Presence.Present });
        state.NoteTest(Sources.Everything);
        return state;
    }

    public State Join(List<State> states) => State.Join(states);

    public void EnterLoop(BasicBlock head, State state, bool isSettled) => LoopAt(head).Enter(state, isSettled);

    public bool RepeatLoop(BasicBlock head, State state)
    {
        frame.Budget.Spend(state.Values.Count);
        return LoopAt(head).Repeat(state);
    }

    public BlockExits<State> Transfer(BasicBlock block, State state)
    {
        frame.Resume(state);
        if (block.Kind == BasicBlockKind.Exit)
        {
            frame.Trace.Exit = state;
        }

        foreach (var operation in block.Operations.TakeWhile(_ => !frame.HasExited))
        {
            Run(operation);
        }

        var branchValue = frame.HasExited ? null : EvaluateBranchValue(block);
        if (frame.HasExited)
        {
            return default;
        }

        if (branchValue is null || block.ConditionKind == ControlFlowConditionKind.None)
        {
            return new(Jump: null, FallThrough: state);
        }

        // A call that the compiler leaves out tests nothing.
        if (frame.Variables.IsInOmittableGuard(block.BranchValue!))
        {
            branchValue = AbstractValue.Condition(branchValue.Sources);
        }

        var jumpsWhen = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
        return new(state.Branch(branchValue, jumpsWhen), state.Branch(branchValue, !jumpsWhen));
    }

    public void Follow(ControlFlowBranch branch, State state)
    {
        if (branch.LeavingRegions.IsEmpty)
        {
            return;
        }

        var outOfScope = new HashSet<object>();
        foreach (var region in branch.LeavingRegions)
        {
            outOfScope.UnionWith(region.Locals);
            outOfScope.UnionWith(region.CaptureIds.Cast<object>());
        }

        if (outOfScope.Count > 0)
        {
            state.Forget(place => outOfScope.Contains(place.Root));
        }
    }

    /// <summary>The condition that the block ends in, or the value that it returns or throws.</summary>
    private AbstractValue? EvaluateBranchValue(BasicBlock block)
    {
        if (block.BranchValue is not { } operation)
        {
            return null;
        }

        var isReturned =
            block.ConditionKind == ControlFlowConditionKind.None
            && block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return;
        var value = Run(operation);
        if (isReturned)
        {
            frame.Trace.Returned.Add(operation);
            frame.State.Values[Place.Result] = frame.Caller is null ? AbstractValue.Opaque() : value;
        }

        return value;
    }

    private AbstractValue Run(IOperation statement)
    {
        frame.Trace.Reached.Add(statement);
        return _interpreter.Evaluate(statement);
    }

    private LoopHead LoopAt(BasicBlock head)
    {
        if (!_loops.TryGetValue(head, out var loop))
        {
            var counters = frame.Variables.Loops.Counters.FindAll(IsTestedHere);
            loop = new(counters, frame.Variables.Loops, frame.SourceOf(head));
            _loops[head] = loop;
        }

        return loop;

        bool IsTestedHere(Counter counter) =>
            head.BranchValue is { } test && counter.Condition.Span.Contains(test.Syntax.Span);
    }
}
