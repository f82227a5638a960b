using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>What a function may assume as it begins, and what it owes as it returns.</summary>
internal sealed class Boundaries(Run run)
{
    private static readonly object Result = new();

    private IMethodSymbol? Method => run.Scope.Function.Symbol as IMethodSymbol;

    private IEnumerable<IParameterSymbol> Parameters =>
        Method?.Parameters.Append(Method.ExtensionReceiver()).OfType<IParameterSymbol>() ?? [];

    private IEnumerable<(IParameterSymbol Parameter, Step Step)> Contracts =>
        Parameters
            .Where(parameter => parameter.RefKind == RefKind.None)
            .Select(parameter => (Parameter: parameter, Step: run.Protocols.OfParameter(parameter)))
            .Where(contract => contract.Step.Needs.Count > 0);

    public void Enter()
    {
        foreach (var (parameter, step) in Contracts)
        {
            var instance = Lend(parameter, parameter.Type, run.Choose(step.Needs), parameter.FirstDeclaration());
            run.Heap.Write(parameter, instance);

            // Held to the end, whatever becomes of the parameter.
            run.Heap.Write(instance, instance);
        }

        // A member that moves its object passes through states that it does not declare.
        var protocol = run.Protocols.Find(Method?.ContainingType);
        if (protocol is not null && Protocols.OfMember(Method!, protocol) is { Needs: [var only], Moves.Count: 0 })
        {
            run.Heap.Write(
                Evaluator.This,
                Lend(Evaluator.This, Method!.ContainingType, only, Method.FirstDeclaration())
            );
        }
    }

    public void Return(IOperation returned)
    {
        var value = run.Evaluator.Evaluate(returned);
        if (value is Value.Instance instance && Method is { } method)
        {
            var demand = new Demand(
                DemandKind.Result,
                returned.Syntax.GetLocation(),
                method.CallName(),
                run.Protocols.OfResult(method)
            );
            run.Observe(demand, returned.Syntax, instance.Id);
        }

        if (value is Value.Known)
        {
            run.World.Variables = run.World.Variables.SetItem(Result, value);
        }
        else
        {
            run.Heap.Release(value);
        }
    }

    public void Leave()
    {
        var result = run.World.Variables.TryGetValue(Result, out var value)
            ? !((Value.Known)value).Number.IsZero
            : (bool?)null;
        var decided = Contracts.Where(contract => result is not null || !contract.Step.DependsOnResult);
        foreach (var (parameter, step) in decided)
        {
            ObserveHandBack(parameter, step.After(result) is { } state ? new([state]) : step.Needs);
        }

        run.World.Variables = run.World.Variables.Clear();
        run.Heap.Collect();
    }

    private void ObserveHandBack(IParameterSymbol parameter, EquatableArray<string> states)
    {
        var isSettled = run.World.Objects.TryGetValue(parameter, out var tracked) && tracked.Unawaited is null;
        if (isSettled && !run.World.Has(Marks.Exceptional) && parameter.FirstDeclaration() is { } syntax)
        {
            run.Observe(new(DemandKind.HandBack, parameter.Locations[0], parameter.Name, states), syntax, parameter);
        }
    }

    private Value.Instance Lend(object id, ITypeSymbol type, string state, SyntaxNode? place) =>
        run.Heap.Add(id, new(type, Holding.Lent, state) { History = new(null, place) });
}
