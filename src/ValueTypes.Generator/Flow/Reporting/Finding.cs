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

    /// <summary>Whether it stands in the way of a proof that the project requires.</summary>
    public bool IsRefusal { get; init; }

    /// <summary>Whether it must be softened if it rests on anything that was inferred.</summary>
    public bool NeedsPlainFacts =>
        !IsRefusal
        && (Descriptor.DefaultSeverity == DiagnosticSeverity.Error || Id == UsageDiagnostics.ConstantIsCorrected.Id);

    /// <summary>The same finding under the id of a warning. Null if it then has no point.</summary>
    public Finding? AsWarning() =>
        Id switch
        {
            _ when Id == UsageDiagnostics.AlwaysInvalid.Id => this with { Descriptor = UsageDiagnostics.CanBeInvalid },
            _ when Id == UsageDiagnostics.WrongUnit.Id => this with { Descriptor = UsageDiagnostics.MixedUnits },
            _ when Id == UsageDiagnostics.ReadAfterFailure.Id => this with
            {
                Descriptor = UsageDiagnostics.UnsetRead,
                Arguments = [$"the Try method that sets '{Arguments[0]}' may have returned false"],
            },
            // A type that corrects is meant for computed values.
            _ when Id == UsageDiagnostics.ConstantIsCorrected.Id => null,
            _ => this,
        };

    public Diagnostic ToDiagnostic() => Fix.Offer(Descriptor, Syntax.GetLocation(), Fixes, Arguments);
}
