using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>Runs calls, and checks the objects that go in.</summary>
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
            var state = constructor.StateAfter(Protocols.Find(creation.Type)!, Protocols);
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

    private static bool IsHarmless(IMethodSymbol method) =>
        method.ContainingType is { Name: "Console" or "Math" or "String" or "Debug" or "ArgumentNullException" }
        && method.IsFramework();

    /// <summary>Where a finding about the call belongs: in a chain, on this link alone.</summary>
    private static Location PlaceOf(IOperation call) =>
        call.Syntax
            is InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Expression: InvocationExpressionSyntax } access
            }
            ? Location.Create(access.SyntaxTree, TextSpan.FromBounds(access.Name.SpanStart, call.Syntax.Span.End))
            : call.Syntax.GetLocation();

    /// <summary>What the result of a call depends on, beyond its arguments.</summary>
    private static ImmutableHashSet<object> OwnSources(IMethodSymbol method, IOperation? instance)
    {
        var isPure =
            method.ContainingType?.Name is "Math" or "String" or "Enumerable"
            || method.MethodKind == MethodKind.Constructor;
        return instance is null or IInstanceReferenceOperation && !isPure ? Heap.Sources(method) : Heap.Sources();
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

        var call = Begin(operation, method, receiver, inputs);
        sources = call.Uses.Any(use => use.Step.Needs.Count > 0)
            ? Heap.Sources(call.Method)
            : sources.Union(OwnSources(method, instance));
        WriteOutputs(arguments, sources);
        run.HasEnded |= method.HasAttribute("DoesNotReturnAttribute");
        if (!method.ReturnType.IsTask())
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

    /// <summary>A path on which an assertion fails ends there.</summary>
    private Value ValueOf(IArgumentOperation argument)
    {
        var assertion = argument.Parameter?.FindAttribute(
            "System.Diagnostics.CodeAnalysis",
            "DoesNotReturnIfAttribute"
        );
        if (assertion is not { ConstructorArguments: [{ Value: bool fatal }] })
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

    private Invocation Begin(
        IOperation operation,
        IMethodSymbol method,
        Value? receiver,
        List<(IArgumentOperation Argument, Value Value)> inputs
    )
    {
        var uses = new List<Use>();
        var self = method.ExtensionReceiver() is null ? receiver as Value.Instance : null;
        if (self is not null)
        {
            var type = run.World.Objects[self.Id].Type;
            method = operation is IInvocationOperation { Instance.Syntax: BaseExpressionSyntax }
                ? method
                : method.RunOn(type);
            var protocol = Protocols.Find(method.ContainingType) ?? Protocols.Find(type)!;
            uses.Add(Check(self, Protocols.OfMember(method, protocol), PlaceOf(operation)));
        }
        else if (receiver is not null)
        {
            Pass(receiver, method.ExtensionReceiver(), PlaceOf(operation));
        }

        foreach (
            var (argument, value) in inputs.Where(_ => !method.ContainingType.Is("System", "ArgumentNullException"))
        )
        {
            Pass(value, argument.Parameter, argument.IsImplicit ? PlaceOf(operation) : argument.Syntax.GetLocation());
        }

        if (!IsHarmless(method))
        {
            Heap.RunOtherCode(uses.Select(use => use.Id));
        }

        return new(operation, method, new(uses)) { Receiver = self?.Id };

        void Pass(Value value, IParameterSymbol? parameter, Location place)
        {
            if (value is Value.Instance instance && Protocols.OfParameter(parameter) is { IsNone: false } step)
            {
                uses.Add(Check(instance, step, place));
            }
            else
            {
                Heap.Release(value);
            }
        }

        Use Check(Value.Instance instance, Step step, Location place)
        {
            if (run.Observe(new(DemandKind.Call, place, method.CallName(), step.Needs), operation.Syntax, instance.Id))
            {
                return new(instance.Id, step);
            }

            // One mistake gets one finding.
            run.World.Marks |= Marks.PastFault;
            Heap.Change(instance.Id, run.World.Objects[instance.Id] with { IsVoid = true });
            return new(instance.Id, Step.None);
        }
    }

    private void WriteOutputs(ImmutableArray<IArgumentOperation> arguments, ImmutableHashSet<object> sources)
    {
        foreach (var argument in arguments.Where(argument => argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref))
        {
            run.Evaluator.Overwrite(argument.Value, sources);
            var promised = argument.IsOut() ? Protocols.OfParameter(argument.Parameter).Needs : default;
            if (promised.Count > 0 && argument.Value.Variable() is { } variable)
            {
                Heap.Write(variable, _outcomes.Promised(argument, argument.Parameter!.Type, Holding.Lent, promised));
            }
        }
    }
}
