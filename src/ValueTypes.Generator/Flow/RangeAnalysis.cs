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
    private readonly Excuses _excuses = new(types.Source, model, mode);

    /// <summary>Whether a lambda or local function, or one inside it, has anything to judge.</summary>
    public Func<IOperation, bool> NeedsWalk { get; init; } = _ => true;

    public IEnumerable<Diagnostic> OfBody(IOperation root, Function body, CancellationToken cancellation)
    {
        var variables = new BodyVariables(root, types);
        var findings = Find(body, variables, new(types, infers: true, cancellation));

        // Code that builds must go on building as the analysis learns to infer more, so only plain facts give errors.
        var plain = new Lazy<List<Finding>>(() => Find(body, variables, new(types, infers: false, cancellation)));
        return findings
            .Select(finding => IsPlain(finding) ? finding : finding.AsWarning())
            .OfType<Finding>()
            .Select(finding => finding.ToDiagnostic());

        bool IsPlain(Finding finding) =>
            !finding.NeedsPlainFacts
            || plain.Value.Exists(other => other.Id == finding.Id && other.Syntax == finding.Syntax);
    }

    /// <summary>The calls of an attribute, whose arguments are all constants.</summary>
    public IEnumerable<Diagnostic> OfAttribute(IOperation attribute) =>
        WithoutFlow(Finder(new()).In(attribute).Select(AsImplied));

    /// <summary>Calls that have no code at all.</summary>
    public IEnumerable<Diagnostic> OfCalls(IEnumerable<MadeCall> calls) =>
        WithoutFlow(calls.SelectMany(Finder(new()).Of));

    private static Obligation AsImplied(Obligation obligation) =>
        obligation is Obligation.Creation creation
            ? creation with
            {
                Site = creation.Site with { Evidence = CallEvidence.Implied },
            }
            : obligation;

    private ObligationFinder Finder(Trace trace) => new(model, types, trace);

    private IEnumerable<Diagnostic> WithoutFlow(IEnumerable<Obligation> obligations) =>
        Judge(obligations, new(mode, model, new(), guards: null)).Select(finding => finding.ToDiagnostic());

    private List<Finding> Find(Function body, BodyVariables variables, Analysis analysis)
    {
        var traces = new Dictionary<Function, Trace>();
        var obligations = new List<Obligation>();
        foreach (var function in body.WithNested(analysis.Cancellation).Where(IsWalked))
        {
            var outer = function.Outer is null ? null : traces[function.Outer];
            traces[function] = analysis.Walk(function, variables, outer);
            obligations.AddRange(Finder(traces[function]).In(function));
        }

        return Judge(obligations, new(mode, model, analysis.Provenance, new(model, types, variables)));
    }

    private bool IsWalked(Function function) =>
        function.Outer is null || (IsWalked(function.Outer) && NeedsWalk(function.Graph.OriginalOperation));

    private List<Finding> Judge(IEnumerable<Obligation> obligations, Reporter reporter)
    {
        // One expression can make several calls, such as an indexer's getter and setter.
        var reported = new HashSet<(string, SyntaxNode, KnownType?)>();
        var findings = new List<Finding>();
        foreach (var obligation in obligations)
        {
            if (reporter.Check(obligation) is not { } finding || _excuses.Cover(obligation, finding))
            {
                continue;
            }

            if (reported.Add((finding.Id, finding.Syntax, (obligation as Obligation.AtSite)?.Site.Target)))
            {
                findings.Add(finding);
            }
        }

        return findings;
    }
}
