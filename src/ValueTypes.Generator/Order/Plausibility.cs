using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order;

/// <summary>
/// Tells whether a path can really be taken. Tests of one variable against constants are followed exactly. Any others
/// may hang together in ways that we cannot see, and a path that needs them to disagree gets no warning.
/// </summary>
internal sealed class Plausibility(IOperation root, Protocols protocols)
{
    private static readonly string[] GuardWords =
    [
        "ThrowIf",
        "Guard",
        "Check",
        "Require",
        "Ensure",
        "Validate",
        "Assert",
    ];

    /// <summary>The variables whose objects the function may change.</summary>
    private readonly Lazy<HashSet<object>> _touched = new(() => [.. root.Descendants().SelectMany(TouchedBy)]);

    /// <summary>The variables that the function hands to a guard, which may rule out some of their values.</summary>
    private readonly Lazy<HashSet<object>> _validated = new(() => [.. root.Descendants().SelectMany(ValidatedBy)]);

    /// <summary>Whether the path has asked the object itself, as in <c>if (engine.IsReady)</c>.</summary>
    public static bool IsGuarded(Observation path) =>
        path.World.Facts.Exists(fact => !fact.IsAboutNull && fact.Subject.Sources.Contains(path.Id));

    /// <param name="path">A path on which the state is wrong.</param>
    /// <param name="all">All the paths to the same place.</param>
    public bool IsReal(Observation path, List<Observation> all)
    {
        var facts = path.World.Facts;
        var sinceParting = facts.SkipWhile(fact => all.TrueForAll(other => Shares(other, fact))).ToList();

        // After the paths have parted, a later test may read what one of them did.
        var areFree =
            sinceParting.TrueForAll(fact => IsFree(fact, facts)) && sinceParting.Skip(1).All(DependsOnlyOnInputs);
        var followsFromEarlierFault =
            path.World.Has(Marks.PastFault) && !all.TrueForAll(other => other.World.Has(Marks.PastFault));
        var isDoubtful = followsFromEarlierFault || path.World.Has(Marks.Blurred);
        return areFree && !isDoubtful && !MayReadNotedOutcome(path);
    }

    private static bool Shares(Observation path, Fact fact) =>
        path.World.Facts.Exists(own => own.IsSameAs(fact) && own.IsRepeated == fact.IsRepeated);

    private static bool AreRelated(Fact one, Fact other)
    {
        // That a value is not null leaves every other test of it open.
        var isOpen = one is { IsAboutNull: true, IsNull: false } || other is { IsAboutNull: true, IsNull: false };
        return one != other && !isOpen && one.Subject.Sources.Overlaps(other.Subject.Sources);
    }

    private static IEnumerable<object> ValidatedBy(IOperation operation) =>
        operation is IInvocationOperation { Parent: IExpressionStatementOperation } call && IsGuard(call.TargetMethod)
            ? call
                .Arguments.SelectMany(argument => argument.Descendants())
                .Select(part => part.Variable())
                .OfType<object>()
            : [];

    private static bool IsGuard(IMethodSymbol method) =>
        !method.OnlyInspects()
        && Array.Exists(GuardWords, word =>
            method.Name.StartsWith(word, StringComparison.Ordinal) || method.ContainingType.Name == word
        );

    private static IEnumerable<object> TouchedBy(IOperation operation)
    {
        IEnumerable<IOperation> changed = operation switch
        {
            IInvocationOperation { Parent: IExpressionStatementOperation } call => call.Descendants(),
            IMemberReferenceOperation or IArrayElementReferenceOperation when operation.IsWritten() =>
                operation.Descendants(),
            _ => [],
        };
        return changed
            .Where(part => part.Type is { IsReferenceType: true, SpecialType: not SpecialType.System_String })
            .Select(part => part.Variable())
            .OfType<object>();
    }

    /// <summary>Whether the test can go either way, whatever else the path has shown.</summary>
    private bool IsFree(Fact fact, IEnumerable<Fact> all)
    {
        var sources = fact.Subject.Sources;
        return !sources.IsEmpty && !sources.Overlaps(_validated.Value) && !all.Any(other => AreRelated(fact, other));
    }

    /// <summary>
    /// Whether a branch may have noted what a call with <c>When</c> returned, in a place that a later test reads:
    /// <c>if (!engine.TryInitialize()) errors.Add(…); if (errors.Count == 0) …</c>.
    /// </summary>
    private bool MayReadNotedOutcome(Observation path)
    {
        if (path.Object.History is not { DependsOnResult: true, Place: { } call })
        {
            return false;
        }

        var notes = root.Descendants().Where(IsNoteInBranch).Where(note => note.Syntax.SpanStart > call.SpanStart);
        return path.World.Facts.Exists(fact =>
            fact.Subject.Key is IOperation test && notes.Any(note => note.Syntax.Span.End <= test.Syntax.SpanStart)
        );
    }

    private bool IsNoteInBranch(IOperation operation)
    {
        var changesSomething = operation switch
        {
            IInvocationOperation { Parent: IExpressionStatementOperation } call => !call.TargetMethod.IsHarmless()
                && protocols.Find(call.Instance?.Type) is null,
            _ => operation is IMemberReferenceOperation or IArrayElementReferenceOperation && operation.IsWritten(),
        };
        return changesSomething
            && operation.Ancestors().Any(parent => parent is IConditionalOperation or ISwitchOperation);
    }

    private bool DependsOnlyOnInputs(Fact fact) =>
        fact.Subject.Sources.All(source => source is IParameterSymbol && !_touched.Value.Contains(source));
}
