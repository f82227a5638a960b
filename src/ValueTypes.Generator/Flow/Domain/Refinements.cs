using System.Numerics;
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

            if (subject.RemainderOf is var (dividend, modulus) && subject.Set.Intersect(passing.Set).Single == 0)
            {
                state.NoteTest(subject.Sources, subject, dividend);
                return state.Update(subject, value => value.Narrow(passing))
                    && state.Update(dividend, value => Multiples(value, modulus));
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
    /// <param name="known">The type.</param>
    /// <param name="subject">The value that is tested.</param>
    /// <param name="isRepeatable">Whether its hooks will give the same answer again.</param>
    public static Refinement Validity(KnownType known, AbstractValue subject, bool isRepeatable) =>
        (state, outcome) =>
        {
            var legal = new PassingSet(known.Legal.Set);
            var isSetExact =
                subject.IsOrdinal
                && known.Rules is { HasHooks: false, HasOpaqueRule: false }
                && known.Legal.Stride.IsOne;
            state.NoteTest(subject.Sources, isSetExact ? [subject] : []);
            if (outcome)
            {
                return state.Update(subject, Accept);
            }

            return !isSetExact || state.Update(subject, value => value.Narrow(legal.Inverse()));

            AbstractValue? Accept(AbstractValue value)
            {
                var valid = value.IsOrdinal && !known.Rules.Normalizes ? value.Narrow(legal) : value;
                return valid is null || !isRepeatable ? valid : valid with { ValidFor = valid.ValidFor.Add(known) };
            }
        };

    /// <summary>A remainder of zero makes the dividend a multiple.</summary>
    private static AbstractValue? Multiples(AbstractValue value, BigInteger modulus)
    {
        if (value.WithoutEvidence().WithStride(modulus) is not { } multiple)
        {
            return null;
        }

        var evidence = value.StandaloneEvidence is { IsDense: true } dense ? dense : null;
        return multiple with { Evidence = evidence?.MultiplesOf(multiple.Stride)?.KeepingEndsIn(multiple.Set) };
    }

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
            var passing = Passing(relation, other, allowsNaN);
            var evidence = keepsEvidence ? Related(subject.Evidence!, relation, other.Evidence!) : null;
            return state.Update(subject, Narrow);

            AbstractValue? Narrow(AbstractValue value)
            {
                var narrowed = value.Narrow(passing)?.DependingOn(other.Sources);
                narrowed = narrowed is not null && state.Infers ? WithRelation(narrowed, relation, other) : narrowed;
                return narrowed is null ? null : narrowed with { Evidence = evidence?.KeepingEndsIn(narrowed.Set) };
            }
        }
    }

    private static PassingSet Passing(BinaryOperatorKind relation, AbstractValue other, bool allowsNaN)
    {
        var bothMayBeUnset = other.MayBeUnset && relation != BinaryOperatorKind.GreaterThan;
        var bothMayBeNull = other.MayBeNull && relation == BinaryOperatorKind.Equals;
        var allowsUnset = relation.AllowsLess() || bothMayBeUnset || (allowsNaN && other.MayBeNull);
        return new(
            ComparableWith(other, relation, allowsNaN),
            allowsNaN,
            allowsUnset,
            Null: allowsNaN || bothMayBeNull
        );
    }

    private static AbstractValue? WithRelation(AbstractValue value, BinaryOperatorKind kind, AbstractValue other)
    {
        var relation = new Relation(kind, other.Id, IsWithNumber: !other.MayBeNaN && !other.MayBeAbsent);
        var related = value with { Relations = value.Relations.Add(relation) };
        return kind == BinaryOperatorKind.Equals ? related.WithStride(other.Stride) : related;
    }

    private static IntervalSet ComparableWith(AbstractValue other, BinaryOperatorKind relation, bool allowsNaN)
    {
        var mayBeAboveUnset = other.MayBeUnset && relation.Mirror().AllowsLess();
        if (mayBeAboveUnset || (allowsNaN && (other.MayBeNaN || other.MayBeNull)))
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
