using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What lambdas and local functions take over from the function around them.</summary>
internal sealed class ClosureTransfer(Frame frame)
{
    /// <summary>The facts about the variables that a function captures, and that no longer change.</summary>
    public State CapturedBy(ISymbol function, Budget budget)
    {
        var state = frame.State.Excerpt(budget, place =>
            place.Root is ISymbol variable && IsSharedWith(function, variable)
        );
        state.UpdateAll(value =>
            value.Presence == Presence.Present && !value.IsZeroed
                ? value
                : value with
                {
                    Presence = Presence.Present,
                    IsZeroed = false,
                }
        );
        return state;
    }

    public void NoteLambda(IFlowAnonymousFunctionOperation lambda)
    {
        // Other code may decide whether it runs. A query or a task runs it, and a caller cannot test what it captures.
        var isReturned = lambda.Parent is IDelegateCreationOperation { Parent: null };
        var isRun = lambda.Parent?.Parent?.Parent is IInvocationOperation call && RunsItsArgument(call.TargetMethod);
        Note(lambda, lambda.Symbol, keepsEvidence: isReturned || isRun);
    }

    public void NoteCall(IMethodSymbol method)
    {
        if (method.MethodKind == MethodKind.LocalFunction && frame.Variables.Captures.IsOnlyCalledDirectly(method))
        {
            Note(method.OriginalDefinition, method.OriginalDefinition, keepsEvidence: false);
        }
    }

    private static bool RunsItsArgument(IMethodSymbol method) =>
        method.ContainingType.IsIn("System.Linq") || method.ContainingType.Is("System.Threading.Tasks", "Task");

    private bool IsSharedWith(ISymbol function, ISymbol variable) =>
        !variable.ContainingSymbol.SameAs(function)
        && frame.Variables.Captures.IsCaptured(variable)
        && frame.Variables.IsTracked(variable, function);

    private void Note(object key, ISymbol function, bool keepsEvidence)
    {
        if (!frame.Infers || frame.Caller is not null)
        {
            return;
        }

        var state = CapturedBy(function, frame.Budget);
        if (!keepsEvidence)
        {
            state.UpdateAll(value => value.WithoutEvidence().DependingOn(Sources.MayBeNarrower));
        }

        var closures = frame.Trace.Closures;
        closures[key] = closures.TryGetValue(key, out var earlier) ? State.Join([earlier, state]) : state;
    }
}
