using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>The start of one call: it checks the objects that go in under a rule, and lets go of the others.</summary>
internal sealed class CallInputs(Run run, IOperation operation, IMethodSymbol method)
{
    private readonly List<Use> _uses = [];
    private IMethodSymbol _method = method;
    private object? _receiver;

    public Invocation Check(Value? receiver, List<(IArgumentOperation Argument, Value Value)> inputs)
    {
        if (receiver is Value.Instance self && _method.ExtensionReceiver() is null)
        {
            CallOn(self);
        }
        else if (receiver is not null)
        {
            Pass(receiver, _method.ExtensionReceiver(), PlaceOf(operation));
        }

        foreach (var (argument, value) in _method.OnlyInspects() ? [] : inputs)
        {
            Pass(value, argument.Parameter, argument.IsImplicit ? PlaceOf(operation) : argument.Syntax.GetLocation());
        }

        if (!_method.IsHarmless())
        {
            run.Heap.RunOtherCode(_uses.Select(use => use.Id));
        }

        // A callback may be handed any of these objects, as in engine.Configure(e => e.Initialize()).
        _uses.Select(use => new Value.Instance(use.Id)).Where(FitsCallback).ToList().ForEach(run.Heap.Release);
        return new(operation, _method, new(_uses)) { Receiver = _receiver };
    }

    /// <summary>Where a finding about the call belongs: in a chain, on this link alone.</summary>
    private static Location PlaceOf(IOperation call) =>
        call.Syntax
            is InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Expression: InvocationExpressionSyntax } access
            }
            ? Location.Create(access.SyntaxTree, TextSpan.FromBounds(access.Name.SpanStart, call.Syntax.Span.End))
            : call.Syntax.GetLocation();

    private void CallOn(Value.Instance self)
    {
        var type = run.World.Objects[self.Id].Type;
        if (operation is not IInvocationOperation { Instance.Syntax: BaseExpressionSyntax })
        {
            _method = _method.RunOn(type);
        }

        var protocol = run.Protocols.Find(_method.ContainingType) ?? run.Protocols.Find(type)!;
        var step = Protocols.OfMember(_method, protocol);
        if (step.IsNone && _method.DisposeCore(type) is { } core)
        {
            step = Protocols.OfMember(core, protocol);
        }

        _receiver = self.Id;
        Require(self, step, PlaceOf(operation));
    }

    private void Pass(Value value, IParameterSymbol? parameter, Location place)
    {
        if (value is not Value.Instance instance || run.Protocols.OfParameter(parameter) is not { IsNone: false } step)
        {
            run.Heap.Release(value);
            return;
        }

        Require(instance, step, place);
        if (parameter.SameAs(FluentCalls.ExtendedBy(_method)))
        {
            _receiver = instance.Id;
        }

        if (parameter!.IsKept(run.Protocols.Types.Source))
        {
            run.Heap.Change(instance.Id, run.World.Objects[instance.Id] with { Holding = Holding.Shared });
        }
    }

    private void Require(Value.Instance instance, Step step, Location place)
    {
        var isAllowed = run.Observe(
            new(DemandKind.Call, place, _method.CallName(), step.Needs),
            operation.Syntax,
            instance.Id
        );
        _uses.Add(new(instance.Id, isAllowed ? step : Step.None));
        if (!isAllowed)
        {
            // One mistake gets one finding.
            run.World.Marks |= Marks.PastFault;
            run.Heap.Change(instance.Id, run.World.Objects[instance.Id] with { IsVoid = true });
        }
    }

    private bool FitsCallback(Value.Instance instance)
    {
        var lineage = Protocols.Lineage(run.World.Objects[instance.Id].Type);
        return _method
            .Parameters.Select(parameter => parameter.Type.InvokeMethod())
            .OfType<IMethodSymbol>()
            .SelectMany(callback => callback.Parameters)
            .Any(taken => run.Protocols.Find(taken.Type) is not null && lineage.Any(taken.Type.SameAs));
    }
}
