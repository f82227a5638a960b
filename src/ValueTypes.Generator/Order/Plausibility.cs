using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order;

/// <summary>
/// Tells whether a path can really be taken. Tests of one variable against constants are followed exactly. Any others
/// may hang together in ways that we cannot see, and a path that needs them to disagree gets no warning.
/// </summary>
internal sealed class Plausibility(IOperation root)
{
    /// <summary>The variables whose objects the function may change.</summary>
    private readonly Lazy<HashSet<object>> _touched = new(() => [.. root.Descendants().SelectMany(TouchedBy)]);

    /// <summary>Whether the path has asked the object itself, as in <c>if (engine.IsReady)</c>.</summary>
    public static bool IsGuarded(Observation path) =>
        path.World.Facts.Exists(fact => !fact.IsAboutNull && fact.Subject.Sources.Contains(path.Id));

    /// <param name="path">A path on which the state is wrong.</param>
    /// <param name="all">All the paths to the same place.</param>
    public bool IsReal(Observation path, List<Observation> all)
    {
        var facts = path.World.Facts;
        var own = facts.SkipWhile(fact => all.TrueForAll(other => Shares(other, fact))).ToList();

        // After the paths have parted, a later test may read what one of them did.
        var areFree = own.TrueForAll(fact => IsFree(fact, facts)) && own.Skip(1).All(DependsOnlyOnInputs);
        var followsFromEarlierFault =
            path.World.Has(Marks.PastFault) && !all.TrueForAll(other => other.World.Has(Marks.PastFault));
        return areFree && !followsFromEarlierFault && !path.World.Has(Marks.Blurred);
    }

    private static bool Shares(Observation path, Fact fact) =>
        path.World.Facts.Exists(own => own.IsSameAs(fact) && own.IsRepeated == fact.IsRepeated);

    private static bool IsFree(Fact fact, IEnumerable<Fact> all)
    {
        var others = all.Where(other => other != fact && !other.IsAboutNull);
        var isRelated = !fact.IsAboutNull && others.Any(other => other.Subject.Sources.Overlaps(fact.Subject.Sources));
        return !fact.Subject.Sources.IsEmpty && !isRelated;
    }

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

    private bool DependsOnlyOnInputs(Fact fact) =>
        fact.Subject.Sources.All(source => source is IParameterSymbol && !_touched.Value.Contains(source));
}
