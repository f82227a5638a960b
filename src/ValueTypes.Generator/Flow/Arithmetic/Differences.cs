using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;

namespace ValueTypes.Generator.Flow.Arithmetic;

/// <summary>What the order of two values says about their difference.</summary>
internal static class Differences
{
    /// <summary>Narrows <c>a - b</c>, before it has to fit its type.</summary>
    public static AbstractValue Narrow(AbstractValue difference, AbstractValue a, AbstractValue b)
    {
        foreach (var kind in Orders(a, b))
        {
            var passing = PassingSet.Comparing(kind, 0) with { NaN = true };
            if (difference.Narrow(passing) is { Set.IsEmpty: false } narrowed)
            {
                difference = narrowed with { Evidence = narrowed.Evidence ?? NearestToZero(narrowed, kind, a, b) };
            }
        }

        return difference;
    }

    /// <summary>Records that a result lies on one side of each operand, as the smaller of two does.</summary>
    public static AbstractValue Bounded(
        AbstractValue result,
        BinaryOperatorKind kind,
        IEnumerable<AbstractValue> operands
    ) => result with { Relations = operands.Select(operand => new Relation(kind, operand.Id)).ToImmutableList() };

    /// <summary>Each comparison that is known to hold with <paramref name="a"/> on its left.</summary>
    private static IEnumerable<BinaryOperatorKind> Orders(AbstractValue a, AbstractValue b)
    {
        if (a.Relations.IsEmpty && b.Relations.IsEmpty)
        {
            return [];
        }

        var direct = a.Relations.Where(relation => relation.Other == b.Id).Select(relation => relation.Kind);
        var mirrored = b.Relations.Where(relation => relation.Other == a.Id).Select(relation => relation.Kind.Mirror());
        return direct.Concat(mirrored).Concat(ThroughAThird(a, b));
    }

    // A relation holds only between numbers, so the third value must be known not to be NaN, null or unset.
    private static IEnumerable<BinaryOperatorKind> ThroughAThird(AbstractValue a, AbstractValue b) =>
        from above in a.Relations
        where above.Kind.IsLowerLimit() && above.IsWithNumber
        from below in b.Relations
        where below.Other == above.Other && below.Kind.IsUpperLimit()
        select BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>Two values that only one comparison ties together can be as close as it allows.</summary>
    private static Evidence? NearestToZero(
        AbstractValue difference,
        BinaryOperatorKind kind,
        AbstractValue a,
        AbstractValue b
    )
    {
        var areFree =
            a is { Evidence: not null, Relations.Count: 1 } && b is { Evidence: not null, Relations.Count: 1 };
        if (!areFree || kind.IsEquality())
        {
            return null;
        }

        if (kind.IsLowerLimit())
        {
            return Evidence.Of(difference.Set.Low, null, Evidence.EndsOnly);
        }

        // After a <= b they can be equal, but it is a negative difference that shows the operands to be the wrong way round.
        var negative = difference.Narrow(PassingSet.Comparing(BinaryOperatorKind.LessThan, 0));
        return negative is { Set.IsEmpty: false } ? Evidence.Of(null, negative.Set.High, Evidence.EndsOnly) : null;
    }
}
