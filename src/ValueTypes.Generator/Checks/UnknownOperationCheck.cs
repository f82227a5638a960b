using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Checks;

/// <summary>
/// A newer compiler may have a kind of expression whose calls are not listed, and so cannot be proven.
/// </summary>
internal sealed class UnknownOperationCheck() : BodyCheck(UsageDiagnostics.NotProven)
{
    public override IEnumerable<Diagnostic> Check(Body body) =>
        body
            .Operations.Where(operation => body.Mode.RequireProof && !OperationKinds.IsClassified(operation.Kind))
            .Select(operation =>
                Diagnostic.Create(
                    UsageDiagnostics.NotProven,
                    operation.Syntax.GetLocation(),
                    $"this version of ValueTypes does not know which calls a {operation.Kind} operation makes",
                    "Write it another way, or upgrade ValueTypes"
                )
            );
}
