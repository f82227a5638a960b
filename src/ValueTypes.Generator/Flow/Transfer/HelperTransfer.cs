using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// Follows a call into a small function, by running its code on what is known about the arguments. That gives its
/// result, what a <c>bool</c> result says, what it has tested by the time it returns, and what it requires.
/// </summary>
internal sealed class HelperTransfer(Frame frame, Interpreter interpreter)
{
    private const int DeepestCall = 4;

    /// <summary>
    /// The result of a call, or null if it cannot be followed. The state takes in what the callee has tested.
    /// </summary>
    /// <param name="operation">The call, creation or property.</param>
    /// <param name="method">What it calls.</param>
    /// <param name="start">The receiver and the arguments.</param>
    /// <param name="sources">What the result may depend on.</param>
    public FollowedCall? Follow(IOperation operation, IMethodSymbol method, Start start, Sources sources)
    {
        if (!frame.Infers || !frame.Analysis.Helpers.HasCode(method))
        {
            return null;
        }

        var hasOwnContract = frame.Contracts.OfResult(method) is not null;
        if (hasOwnContract || !IsWorthFollowing(method) || frame.Variables.IsInOmittableCall(operation))
        {
            return null;
        }

        if (
            Find(method) is not { } helper
            || Run(helper, start, operation.Syntax, isReportedAtCall: true) is not { } trace
        )
        {
            return null;
        }

        if (trace.Exit is not { } exit)
        {
            frame.HasExited = true;
            return new(frame.Unknown(operation.Type, sources).WithoutEvidence(), helper, frame.State);
        }

        var returned = ResultOf(exit, operation.Type, sources);
        var result = TestsRelatedArguments(start.Arguments, exit) ? returned.WithoutEvidence() : returned;
        var tested = exit.Conditions | exit.Tested.Except(frame.State.Tested);
        var asserted = AssumeAsserted(start.Arguments, exit);
        frame.HasExited |= !frame.State.Learn(exit, tested.Except(asserted));
        frame.State.NoteMutation(exit.Mutated.Except(frame.State.Mutated));
        frame.State.MayHaveExited |= exit.MayHaveExited && method.ReturnsVoid;
        var name = (method.AssociatedSymbol ?? method).Name;
        return new(result.IsBoolean ? result : frame.Noted(result, operation, $"'{name}' can return"), helper, exit);
    }

    /// <summary>A lambda or a named method that is given as an argument.</summary>
    public Helper? FindDelegate(IOperation argument)
    {
        var graph = frame.Function.Graph;
        return (argument as IDelegateCreationOperation)?.Target switch
        {
            IFlowAnonymousFunctionOperation lambda when Helpers.CanBeFollowed(lambda.Symbol, frame.Variables) => new(
                new(lambda.Symbol, graph.GetAnonymousFunctionControlFlowGraph(lambda, frame.Analysis.Cancellation)),
                frame.Variables
            ),
            IMethodReferenceOperation { Method.IsExtensionMethod: false } group => Find(group.Method),
            _ => null,
        };
    }

    /// <summary>Null if the bounds on the work do not allow it.</summary>
    public Trace? Run(Helper helper, Start start, SyntaxNode call, bool isReportedAtCall)
    {
        var budget = frame.Analysis.HelperBudget;
        if (budget.IsSpent || frame.IsInside(helper.Function.Symbol) || frame.Depth > DeepestCall)
        {
            return null;
        }

        // The arguments are kept apart from the parameters, which the helper may assign.
        var isNested =
            helper.Variables == frame.Variables && helper.Function.Symbol.ContainingSymbol is not INamedTypeSymbol;
        var state = start.State
            ?? (
                isNested
                    ? interpreter.Closures.CapturedBy(helper.Function.Symbol, budget)
                    : frame.State.Excerpt(budget, _ => false)
            );
        var inputs = frame.SourceOf((call, helper.Function.Symbol));
        var parameters = (helper.Function.Symbol as IMethodSymbol)?.Parameters
            ?? ImmutableArray<IParameterSymbol>.Empty;
        var arguments = parameters
            .Zip(start.Arguments, (parameter, argument) => Bind(parameter, argument, inputs))
            .ToArray();
        foreach (var argument in arguments.Append(start.Receiver).OfType<AbstractValue>())
        {
            state.Values[new(argument.Id)] = argument;
        }

        var callee = new Frame(helper.Function, frame.Analysis, helper.Variables, budget)
        {
            Start = start with { State = state, Arguments = arguments },
            Caller = frame,
        };
        new GraphWalker<State>(helper.Function.Graph, new ValueFlow(callee), budget).Walk();
        if (budget.IsSpent)
        {
            return null;
        }

        // What it requires on one path says nothing to a caller who has chosen another.
        var mayAvoidIt = callee.Trace.Exit?.Conditions.Has(Sources.MayBeNarrower) == true;
        var takesPlainValue = Array.Exists(arguments, argument => argument?.Sources.Overlaps(inputs) == true);
        if (isReportedAtCall && takesPlainValue && !mayAvoidIt)
        {
            frame.Trace.Helpers.Add(new(call, helper.Function, callee.Trace, inputs));
        }

        return callee.Trace;
    }

    /// <summary>What a helper returns, in the terms of its caller.</summary>
    public AbstractValue ResultOf(State exit, ITypeSymbol? type, Sources sources)
    {
        if (!exit.Values.TryGetValue(Place.Result, out var returned) || !frame.Describes(returned, type))
        {
            return frame.Unknown(type, sources);
        }

        var result = exit.WithLength(returned) with { Presence = Presence.Present };
        return (MayKnowPath(exit) ? result.WithoutEvidence() : result).DependingOn(sources);
    }

    private static bool HoldsValues(ITypeSymbol type) =>
        type.Name == "ReadOnlySpan" || type.SequenceItemType() is { IsValueType: true };

    /// <summary>As in <c>IndexOf(items, items[0])</c>, where not every outcome can occur.</summary>
    private static bool TestsRelatedArguments(AbstractValue?[] arguments, State exit)
    {
        var seen = Sources.None;
        foreach (var argument in arguments.OfType<AbstractValue>())
        {
            if (argument.Sources.Overlaps(seen) && argument.Sources.Overlaps(exit.Conditions))
            {
                return true;
            }

            seen |= argument.Sources;
        }

        return false;
    }

    /// <summary>Takes each condition that a helper has insisted on to hold, and returns their sources.</summary>
    private Sources AssumeAsserted(AbstractValue?[] arguments, State exit)
    {
        var asserted = Sources.None;
        foreach (var condition in arguments.OfType<AbstractValue>().Where(argument => argument.Refine is not null))
        {
            if (exit.Current(condition).Exact is { } truth)
            {
                frame.HasExited |= !frame.State.Assume(condition, truth.IsOne);
                asserted |= condition.Sources;
            }
        }

        return asserted;
    }

    /// <summary>Whether the caller may have made sure of the path that a helper takes, by a test or by what it passes.</summary>
    private bool MayKnowPath(State exit) =>
        exit.Conditions.Has(Sources.MayBeNarrower)
        || exit.Conditions.Overlaps(frame.State.Tested | frame.State.Mutated | frame.Enumerated);

    private bool IsWorthFollowing(IMethodSymbol method)
    {
        var mayBeGuard =
            method is { ReturnsVoid: true, MethodKind: not MethodKind.Constructor } && GuardFacts.MayBeGuard(method);
        var mayRequire = method.Parameters.Any(parameter => IsPlain(parameter.Type));
        return mayBeGuard || mayRequire || CanHaveFacts(method.ReturnType);
    }

    private bool IsPlain(ITypeSymbol type) => frame.PrimitiveOf(type) is not null && frame.Types.Find(type) is null;

    private bool CanHaveFacts(ITypeSymbol type) =>
        frame.PrimitiveOf(type) is not null || type.IsTupleType || HoldsValues(type);

    private Helper? Find(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.LocalFunction)
        {
            return frame.Analysis.Helpers.Find(method);
        }

        var local = method.OriginalDefinition;
        var canBeFollowed =
            frame.Analysis.Helpers.Obstacle(local) is null && Helpers.CanBeFollowed(local, frame.Variables);
        return canBeFollowed && !local.IsExtern
            ? new(
                new(
                    local,
                    frame.Function.Graph.GetLocalFunctionControlFlowGraphInScope(local, frame.Analysis.Cancellation)
                ),
                frame.Variables
            )
            : null;
    }

    private AbstractValue? Bind(IParameterSymbol parameter, AbstractValue? argument, Sources inputs)
    {
        if (argument is null || parameter.RefKind is not (RefKind.None or RefKind.In))
        {
            return null;
        }

        // Generic code may take the value for one of another type.
        if (!frame.Describes(argument, parameter.Type) || parameter.Type.ContainsTypeParameter())
        {
            return frame.Unknown(parameter.Type, argument.Sources | Sources.MayBeNarrower);
        }

        // An argument that breaks a contract is reported as such, and one of a value type was checked when it was made.
        if (frame.Contracts.OfParameter(parameter) is { } contract)
        {
            return Verdicts.IsLegal(contract, argument) ? argument : null;
        }

        return argument.Type is not null && frame.Types.Find(parameter.Type) is null
            ? argument.DependingOn(inputs)
            : argument;
    }
}

/// <summary>A call that has been followed.</summary>
/// <param name="Result">What it returns.</param>
/// <param name="Helper">The callee.</param>
/// <param name="Exit">The callee's state as it returns.</param>
internal sealed record FollowedCall(AbstractValue Result, Helper Helper, State Exit);
