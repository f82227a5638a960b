using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>Tells the obligations whose failure the code expects.</summary>
internal sealed class Excuses(SourceCode source, SemanticModel model, ProofMode mode)
{
    private readonly ExpectedFailures _failures = new(model, needsCertainty: mode.RequireProof);

    public bool Cover(Obligation obligation, Finding finding)
    {
        var node = obligation.Syntax;
        if (finding.Id == UsageDiagnostics.WrongUnit.Id || finding.Id == UsageDiagnostics.MixedUnits.Id)
        {
            return false;
        }

        if (finding.Id == UsageDiagnostics.ConstantIsCorrected.Id)
        {
            return _failures.IsInTest(node) || _failures.IsAsserted(node);
        }

        // A test chooses its own text, and a mock never runs the code that a contract is for.
        var isForMock =
            obligation is Obligation.AtSite { Site.Target.IsContract: true } && ExpectedFailures.IsPlaceholder(node);
        var isFineInTest = isForMock || finding.Id == UsageDiagnostics.ParsedText.Id;
        return (isFineInTest && _failures.IsInTest(node)) || _failures.IsAsserted(node) || IsHandled(obligation);
    }

    private bool IsHandled(Obligation obligation)
    {
        var node = obligation.Syntax;
        return obligation switch
        {
            Obligation.Requirement requirement => requirement.Calls.Append(requirement.Inner.Syntax).Any(IsCaughtThere),
            Obligation.FrameworkRange => _failures.IsCaught(node, ExpectedFailures.OutOfRange),
            Obligation.ReadAfterFailure or Obligation.ReadOfZeroed => _failures.AllowsUnset(node),
            // Such a call may be made after the try has ended.
            Obligation.AtSite { Site.Evidence: CallEvidence.Possible } => false,
            // Breaking a contract need not throw, and what the callee has proven rests on it.
            Obligation.AtSite { Site.Target.IsContract: true } => !mode.RequireProof
                && _failures.IsCaught(node, ExpectedFailures.OutOfRange),
            Obligation.Parsing => _failures.IsCaught(node, ExpectedFailures.BadFormat),
            Obligation.Arithmetic { IsDefined: false } => _failures.IsCaught(node, ExpectedFailures.InvalidValue)
                && _failures.IsCaught(node, ExpectedFailures.DivisionByZero),
            _ => _failures.IsCaught(node, ExpectedFailures.InvalidValue),
        };
    }

    private bool IsCaughtThere(SyntaxNode node) =>
        new ExpectedFailures(source.ModelOf(node), needsCertainty: false).IsCaught(node, ExpectedFailures.InvalidValue);
}
