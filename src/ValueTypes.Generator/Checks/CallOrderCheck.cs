using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Order;
using ValueTypes.Generator.Order.Declared;

namespace ValueTypes.Generator.Checks;

/// <summary>Gives the verdicts on call order.</summary>
internal sealed class CallOrderCheck()
    : BodyCheck(OrderDiagnostics.WrongState, OrderDiagnostics.MayBeWrongState, OrderDiagnostics.WrongEnd)
{
    public override IEnumerable<Diagnostic> Check(Body body) =>
        body.MakeGraph() is not { } graph
            ? []
            : OrderAnalysis.Of(body.Root, new(body.Owner, graph), Protocols.Of(body.Types), body.Cancellation);
}
