using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>Runs calls, property accessors and constructors.</summary>
internal sealed class CallEvaluator(Run run)
{
    private readonly CallOutcomes _outcomes = new(run);

    private Heap Heap => run.Heap;

    private Protocols Protocols => run.Protocols;

    public Value Invoke(IInvocationOperation call)
    {
        if (call.TargetMethod.MethodKind == MethodKind.LocalFunction)
        {
            run.Evaluator.ReleaseCaptured(function => function.Lambda is null);
        }

        return Make(call, call.TargetMethod, call.Instance, call.Arguments);
    }

    public Value Get(IPropertyReferenceOperation read) =>
        Make(read, read.Property.OwnOrInherited(property => property.GetMethod), read.Instance, read.Arguments);

    public Value Set(IPropertyReferenceOperation target, Func<Value> evaluate)
    {
        Value? stored = null;
        var setter = target.Property.OwnOrInherited(property => property.SetMethod);
        Make(target, setter, target.Instance, target.Arguments, () => Heap.Release(stored = evaluate()));
        return stored!;
    }

    public Value Create(IObjectCreationOperation creation)
    {
        var unknown = Make(creation, creation.Constructor, null, creation.Arguments);
        if (unknown is Value.Instance instance && creation.Constructor is { } constructor)
        {
            var state = new Constructors(Protocols.Find(creation.Type)!, Protocols.Types.Source).StateAfter(
                constructor
            );
            run.World.Set(
                instance.Id,
                new(creation.Type!, Holding.Owned, state) { History = new(null, creation.Syntax) }
            );
        }

        return unknown;
    }

    public Value Await(IOperation operation, Value task)
    {
        Heap.RunOtherCode(task.Objects);
        return task is Value.Pending pending
            ? _outcomes.Finish(pending.Call, operation, Heap.Sources(pending.Call.Method))
            : run.Evaluator.Unknown(operation, Evaluator.SourcesOf(task));
    }

    /// <summary>What the result of a call depends on, beyond its arguments.</summary>
    private static ImmutableHashSet<object> OwnSources(IMethodSymbol method, IOperation? instance)
    {
        var isPure =
            method.ContainingType?.Name is "Math" or "String" or "Enumerable"
            || method.MethodKind == MethodKind.Constructor;
        var readsHiddenState = instance is null or IInstanceReferenceOperation;
        return readsHiddenState && !isPure ? Heap.Sources(method) : Heap.Sources();
    }

    private Value Make(
        IOperation operation,
        IMethodSymbol? method,
        IOperation? instance,
        ImmutableArray<IArgumentOperation> arguments,
        Action? evaluateRest = null
    )
    {
        var receiver = instance is null ? null : run.Evaluator.Evaluate(instance);
        var inputs = arguments
            .Where(argument => !argument.IsOut())
            .Select(argument => (Argument: argument, Value: ValueOf(argument)))
            .ToList();
        evaluateRest?.Invoke();
        var sources = Evaluator.SourcesOf([
            .. inputs.Select(input => input.Value),
            .. receiver is null ? [] : new[] { receiver },
        ]);
        if (method is null)
        {
            return run.Evaluator.Unknown(operation, sources);
        }

        if (receiver is Value.Pending task && WaitFor(operation, method, task) is { } waited)
        {
            return waited;
        }

        var call = new CallInputs(run, operation, method).Check(receiver, inputs);
        sources = call.Uses.Any(use => use.Step.Needs.Count > 0)
            ? Heap.Sources(call.Method)
            : sources.Union(OwnSources(method, instance));
        WriteOutputs(arguments, sources);
        run.HasEnded |= NeverReturns(call);

        // A task that comes out of a generic container is only an item.
        if (!method.OriginalDefinition.ReturnType.IsTask())
        {
            return _outcomes.Finish(call, operation, sources);
        }

        foreach (var use in call.Uses.Where(use => use.Step.Moves.Count > 0))
        {
            Heap.Change(use.Id, run.World.Objects[use.Id] with { Unawaited = method.Name });
        }

        var hasWorkLeft =
            call.Uses.Any(use => use.Step.Moves.Count > 0) || Protocols.Find(method.ReturnType.Awaited()) is not null;
        return hasWorkLeft ? new Value.Pending(call) : Heap.Fresh(operation, sources);
    }

    private bool NeverReturns(Invocation call) =>
        GuardFacts.NeverReturns(call.Method)
        || (call.Uses.All(use => use.Step.IsNone) && call.Method.AlwaysThrows(Protocols.Types.Source));

    /// <summary>A path on which an assertion fails ends there.</summary>
    private Value ValueOf(IArgumentOperation argument)
    {
        if (argument.Parameter is null || GuardFacts.FatalValueOf(argument.Parameter) is not { } fatal)
        {
            return run.Evaluator.Evaluate(argument.Value);
        }

        run.HasEnded |= run.Conditions.Decide(argument.Value) == fatal;
        return Value.Known.Of(!fatal);
    }

    /// <summary>Null for a member that does something else with the task.</summary>
    private Value? WaitFor(IOperation operation, IMethodSymbol method, Value.Pending task) =>
        method switch
        {
            { Name: "ConfigureAwait" or "AsTask" or "GetAwaiter" or "WaitAsync" } => task,
            { Name: "Wait" or "GetResult" or "get_Result", Parameters.IsEmpty: true } => Await(operation, task),
            _ => null,
        };

    private void WriteOutputs(ImmutableArray<IArgumentOperation> arguments, ImmutableHashSet<object> sources)
    {
        foreach (var argument in arguments.Where(argument => argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref))
        {
            run.Assignments.Overwrite(argument.Value, sources);
            var promised = argument.IsOut() ? Protocols.OfParameter(argument.Parameter).Needs : default;
            if (promised.Count > 0 && argument.Value.Variable() is { } variable)
            {
                Heap.Write(variable, _outcomes.Promised(argument, argument.Parameter!.Type, Holding.Lent, promised));
            }
        }
    }
}
