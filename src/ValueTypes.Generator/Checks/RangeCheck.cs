using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow;

namespace ValueTypes.Generator.Checks;

/// <summary>Gives the verdicts of the range analysis.</summary>
internal sealed class RangeCheck()
    : BodyCheck(
        UsageDiagnostics.AlwaysInvalid,
        UsageDiagnostics.CanBeInvalid,
        UsageDiagnostics.NotProven,
        UsageDiagnostics.ConstantIsCorrected,
        UsageDiagnostics.ReadAfterFailure,
        UsageDiagnostics.ParsedText,
        UsageDiagnostics.WrongUnit,
        UsageDiagnostics.MixedUnits,
        UsageDiagnostics.UnsetRead
    )
{
    public override IEnumerable<Diagnostic> Check(Body body)
    {
        var demand = new FlowDemand(body);
        if (!demand.Exists || body.MakeGraph() is not { } graph)
        {
            return [];
        }

        var analysis = new RangeAnalysis(body.Root.SemanticModel!, body.Types, body.Mode)
        {
            NeedsWalk = demand.ExistsIn,
        };
        return analysis.OfBody(body.Root, new(body.Owner, graph), body.Cancellation);
    }
}
