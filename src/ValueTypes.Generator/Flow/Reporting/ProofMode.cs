using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>How demanding the project has asked the analysis to be.</summary>
/// <param name="RequireProof">Whatever can throw must be proven.</param>
/// <param name="IsStrict">Corrections are refusals.</param>
internal readonly record struct ProofMode(bool RequireProof, bool IsStrict)
{
    public static ProofMode Of(AnalyzerConfigOptionsProvider options) =>
        new(options.IsOn(BuildOptions.RequireProof), options.IsOn(BuildOptions.Strict));

    /// <summary>Whether the type throws where its policy would correct.</summary>
    public bool RefusesCorrections(KnownType known) => IsStrict || known.Rules.IsStrict;
}
