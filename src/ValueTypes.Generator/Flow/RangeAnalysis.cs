using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Obligations;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Flow.Transfer;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow;

/// <summary>Follows the values in a member's body, and then judges each place where one must be valid.</summary>
internal sealed class RangeAnalysis(SemanticModel model, KnownTypes types, ProofMode mode)
{
    private readonly Calls _calls = new(model, types);
    private readonly Reporter _reporter = new(mode, model);
    private readonly Excuses _excuses = new(model, mode);

    public IEnumerable<Diagnostic> OfBody(IOperation root, Function body, CancellationToken cancellation)
    {
        var variables = new BodyVariables(root, types.Source);
        var obligations = body.WithNested(cancellation)
            .SelectMany(function => Walk(new(function, types, variables, new(Budget.ForOneMethod, cancellation))));
        return Judge(obligations);
    }

    /// <summary>The calls of an attribute, whose arguments are all constants.</summary>
    public IEnumerable<Diagnostic> OfAttribute(IOperation attribute) =>
        Judge(Finder(new()).In(attribute).Select(AsImplied));

    /// <summary>A call that has no code at all.</summary>
    public IEnumerable<Diagnostic> OfCall(MadeCall call) =>
        Judge(_calls.WithCallsOnTypeArguments(call).SelectMany(Finder(new()).Of));

    private static Obligation AsImplied(Obligation obligation) =>
        obligation is Obligation.Creation creation
            ? creation with
            {
                Site = creation.Site with { Evidence = CallEvidence.Implied },
            }
            : obligation;

    private ObligationFinder Finder(Trace trace) => new(_calls, types, trace);

    private IEnumerable<Obligation> Walk(Frame frame)
    {
        var walker = new GraphWalker<State>(frame.Function.Graph, new ValueFlow(frame), frame.Budget);
        if (frame.Variables.HasBackwardJump)
        {
            walker.WalkEachBlockAlone();
        }
        else
        {
            walker.Walk();
        }

        return Finder(frame.Trace).In(frame.Function);
    }

    private IEnumerable<Diagnostic> Judge(IEnumerable<Obligation> obligations)
    {
        // One expression can make several calls, such as an indexer's getter and setter.
        var reported = new HashSet<(string, SyntaxNode, KnownType?)>();
        foreach (var obligation in obligations)
        {
            if (_reporter.Check(obligation) is not { } finding || _excuses.Cover(obligation, finding))
            {
                continue;
            }

            if (reported.Add((finding.Id, finding.Syntax, (obligation as Obligation.AtSite)?.Site.Target)))
            {
                yield return finding.ToDiagnostic();
            }
        }
    }
}
