using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>A diagnostic in the making, which can still be softened or dropped.</summary>
internal sealed record Finding(
    DiagnosticDescriptor Descriptor,
    SyntaxNode Syntax,
    IEnumerable<Fix?> Fixes,
    object[] Arguments
)
{
    public string Id => Descriptor.Id;

    /// <summary>The same finding under the id of a warning.</summary>
    public Finding AsWarning() =>
        Id == UsageDiagnostics.AlwaysInvalid.Id ? this with { Descriptor = UsageDiagnostics.CanBeInvalid } : this;

    public Diagnostic ToDiagnostic() => Fix.Offer(Descriptor, Syntax.GetLocation(), Fixes, Arguments);
}
