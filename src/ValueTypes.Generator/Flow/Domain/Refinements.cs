using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What the outcome of a test says about the values in it.</summary>
internal static class Refinements
{
    /// <summary>A test of one value against constants, which narrows it exactly.</summary>
    public static Refinement Matching(AbstractValue subject, PassingSet whenTrue) =>
        (state, outcome) =>
        {
            var passing = outcome ? whenTrue : whenTrue.Inverse();

            // A condition compared with true or false is still that condition.
            if (subject.Refine is not null && passing.Set.Intersect(subject.Set).Single is { } truth)
            {
                return state.Assume(subject, truth.IsOne);
            }

            state.NoteTest(subject.Sources, subject);
            return state.Update(subject, value => value.Narrow(passing));
        };

    public static Refinement Comparing(BinaryOperatorKind kind, AbstractValue left, AbstractValue right)
    {
        if (right.Exact is { } constant)
        {
            return Matching(left, PassingSet.Comparing(kind, constant));
        }

        if (left.IsExact)
        {
            return Comparing(kind.Mirror(), right, left);
        }

        return (state, outcome) => Relate(state, kind, outcome, state.Current(left), state.Current(right));
    }

    /// <summary>
    /// It says nothing about what is inside the object, but it can tell which earlier path was taken.
    /// </summary>
    public static Refinement NullTest(Sources sources) =>
        (state, _) =>
        {
            state.DropEvidence(sources);
            return true;
        };

    /// <summary>The cases of an enum may be all there are, though its underlying type has more.</summary>
    public static Refinement OfEnum(Refinement refine, Sources sources) =>
        (state, outcome) =>
        {
            state.NoteUnknownTest(sources);
            return refine(state, outcome);
        };

    /// <summary>
    /// The ends of a test such as <c>IsFinite</c> are the type's own width, so it must not close the evidence.
    /// </summary>
    public static Refinement Classifying(AbstractValue subject, PassingSet whenTrue, Sources sources) =>
        (state, outcome) =>
        {
            var evidence = state.Current(subject).Evidence;
            return Matching(subject, whenTrue)(state, outcome) && state.Update(subject, Restore);

            AbstractValue Restore(AbstractValue value) =>
                value.DependingOn(sources) with
                {
                    Evidence = evidence?.KeepingEndsIn(value.Set),
                };
        };

    /// <summary>Once code has asked whether a value is set, it has dealt with a failure to set it.</summary>
    public static Refinement Initialization(AbstractValue instance) =>
        (state, _) =>
        {
            state.NoteTest(instance.Sources, instance);
            return state.Update(instance, value => value with { Presence = Presence.Present });
        };

    /// <summary>A value type's <c>IsValid</c>.</summary>
    public static Refinement Validity(KnownType known, AbstractValue subject) =>
        (state, outcome) =>
        {
            var legal = new PassingSet(known.Legal.Set);
            var isSetExact = subject.IsOrdinal && !known.Rules.HasHooks && known.Legal.Stride.IsOne;
            state.NoteTest(subject.Sources, isSetExact ? [subject] : []);
            if (outcome)
            {
                return state.Update(subject, Accept);
            }

            return !isSetExact || state.Update(subject, value => value.Narrow(legal.Inverse()));

            AbstractValue? Accept(AbstractValue value)
            {
                var valid = value.IsOrdinal && !known.Rules.Normalizes ? value.Narrow(legal) : value;
                return valid is null ? null : valid with { ValidFor = valid.ValidFor.Add(known) };
            }
        };

    private static bool Relate(
        State state,
        BinaryOperatorKind kind,
        bool outcome,
        AbstractValue left,
        AbstractValue right
    )
    {
        var areUnrelated = !left.IsCopyOf(right) && !left.Sources.Overlaps(right.Sources);
        var keepsEvidence = areUnrelated && left.Evidence is not null && right.Evidence is not null;
        if (keepsEvidence)
        {
            state.NoteTest(left.Sources | right.Sources, left, right);
        }
        else
        {
            state.NoteUnknownTest(left.Sources | right.Sources);
        }

        // Every comparison with NaN is false, except !=.
        var allowsNaN = outcome == (kind == BinaryOperatorKind.NotEquals);
        var holding = outcome ? kind : kind.Negate();
        return Limit(left, holding, right) && Limit(right, holding.Mirror(), left);

        bool Limit(AbstractValue subject, BinaryOperatorKind relation, AbstractValue other)
        {
            var bothMayBeUnset = other.MayBeUnset && relation != BinaryOperatorKind.GreaterThan;
            var passing = new PassingSet(
                ComparableWith(other, relation, allowsNaN),
                allowsNaN,
                relation.AllowsLess() || bothMayBeUnset
            );
            var evidence = keepsEvidence ? Related(subject.Evidence!, relation, other.Evidence!) : null;
            return state.Update(subject, Narrow);

            AbstractValue? Narrow(AbstractValue value) =>
                value.Narrow(passing) is { } narrowed
                    ? narrowed.DependingOn(other.Sources) with
                    {
                        Evidence = evidence?.KeepingEndsIn(narrowed.Set),
                    }
                    : null;
        }
    }

    private static IntervalSet ComparableWith(AbstractValue other, BinaryOperatorKind relation, bool allowsNaN)
    {
        var mayBeAboveUnset = other.MayBeUnset && relation.Mirror().AllowsLess();
        if (mayBeAboveUnset || (allowsNaN && other.MayBeNaN))
        {
            return PassingSet.All.Set;
        }

        return other.Set.IsEmpty
            ? IntervalSet.Empty
            : PassingSet.ComparingWithAny(relation, other.Set.Low, other.Set.High);
    }

    /// <summary>
    /// Of independent values, each can be whatever the other's extreme allows. An unknown limit may be there to keep it
    /// in range.
    /// </summary>
    private static Evidence? Related(Evidence subject, BinaryOperatorKind relation, Evidence other)
    {
        if (relation.IsEquality())
        {
            return null;
        }

        if (relation.IsUpperLimit() && other.High is null)
        {
            return Evidence.Of(subject.Low, null, subject.High is null ? subject.Step : Evidence.EndsOnly);
        }

        if (relation.IsLowerLimit() && other.Low is null)
        {
            return Evidence.Of(null, subject.High, subject.Low is null ? subject.Step : Evidence.EndsOnly);
        }

        return subject.Within(PassingSet.ComparingWithAny(relation, other.Low, other.High));
    }
}
