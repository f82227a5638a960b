using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What the outcome of a test says about the values in it.</summary>
internal static class Comparisons
{
    /// <summary>A test of one value against constants, which narrows it exactly.</summary>
    public static Implication Matching(AbstractValue subject, PassingSet matches) => (state, outcome) =>
    {
        var passing = outcome ? matches : matches.Inverse;

        // A condition compared with true or false is still that condition.
        if (subject.Implies is not null && passing.Set.Intersect(subject.Set).Single is { } truth)
        {
            return state.Assume(subject, truth.IsOne);
        }

        state.Doubt(subject.Sources, exempt: subject);
        return state.Update(subject, value => value.Narrow(passing.Set, passing.NaN));
    };

    public static Implication Between(BinaryOperatorKind kind, AbstractValue left, AbstractValue right)
    {
        if (left.Exact is not null && right.Exact is null)
        {
            return Between(PassingSet.Mirror(kind), right, left);
        }

        return right.Exact is { } constant
            ? Matching(left, new(PassingSet.Comparing(kind, constant, constant), kind == BinaryOperatorKind.NotEquals))
            : (state, outcome) => Relate(state, kind, outcome, state.Current(left), state.Current(right));
    }

    private static bool Relate(State state, BinaryOperatorKind kind, bool outcome, AbstractValue left, AbstractValue right)
    {
        var both = left.Sources | right.Sources;
        var isExact = left.Id != right.Id && !left.Sources.Overlaps(right.Sources) && left.Evidence is not null && right.Evidence is not null;
        if (isExact)
        {
            state.Doubt(both, true, left, right);
        }
        else
        {
            state.DoubtUnexplained(both);
        }

        // Every comparison with NaN is false, except !=.
        var allowsNaN = outcome == (kind == BinaryOperatorKind.NotEquals);
        kind = outcome ? kind : PassingSet.Negate(kind);
        return Limit(left, kind, right) && Limit(right, PassingSet.Mirror(kind), left);

        bool Limit(AbstractValue subject, BinaryOperatorKind relation, AbstractValue other)
        {
            var passing = allowsNaN && other.MayBeNaN ? PassingSet.Comparing(BinaryOperatorKind.NotEquals, null, null)
                : other.Set.IsEmpty ? IntervalSet.Empty
                : PassingSet.Comparing(relation, other.Set.Low, other.Set.High);
            var evidence = isExact ? Related(subject.Evidence!, relation, other.Evidence!) : null;
            return state.Update(subject, value => value.Narrow(passing, allowsNaN) is { } narrowed
                ? narrowed with { Evidence = evidence?.Map(end => narrowed.Set.Contains(end) ? end : null, evidence.Step), Sources = value.Sources | other.Sources }
                : null);
        }
    }

    /// <summary>Of independent values, each can be whatever the other's extreme allows. An unknown limit may be there to keep it in range.</summary>
    private static Evidence? Related(Evidence subject, BinaryOperatorKind relation, Evidence other) => relation switch
    {
        BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual when other.High is null => Evidence.Of(subject.Low, null, subject.High is null ? subject.Step : 0),
        BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual when other.Low is null => Evidence.Of(null, subject.High, subject.Low is null ? subject.Step : 0),
        BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals => null,
        _ => subject.Within(PassingSet.Comparing(relation, other.Low, other.High)),
    };
}
