using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Conditions that are made of other conditions, and tests for null and for text.</summary>
internal static class Conditions
{
    public static AbstractValue Always => AbstractValue.Truth(true);

    public static AbstractValue Not(AbstractValue operand) =>
        AbstractValue.Condition(operand.Sources, (state, outcome) => state.Assume(operand, !outcome));

    public static AbstractValue And(AbstractValue first, AbstractValue second)
    {
        if (first.Exact == 1)
        {
            return second;
        }

        var sources = first.Sources | second.Sources;
        return AbstractValue.Condition(sources, (state, outcome) =>
            outcome
                ? state.Assume(first, true) && state.Assume(second, true)
                : state.LearnFromAny(
                    sources,
                    state.Branch(first, false),
                    state.Branch(first, true)?.Branch(second, false)
                )
        );
    }

    public static AbstractValue Or(AbstractValue first, AbstractValue second) => Not(And(Not(first), Not(second)));

    /// <summary>It says nothing about what is inside an object, but it can tell which earlier path was taken.</summary>
    public static AbstractValue IsNull(AbstractValue subject) =>
        AbstractValue.Condition(
            subject.Sources.WithIf(subject.Texts is not null, Sources.MayBeNarrower),
            (state, isNull) =>
            {
                var members = state.Infers ? state.MembersOf(subject) : [];
                state.DropEvidence(subject.Sources, subject.Type is null ? [.. members] : [subject, .. members]);
                // Text that is known not to be null gives no evidence on the path where it is.
                state.MayHaveExited |= state.Infers && isNull && subject.Texts is not null;
                if (subject.IsOrdinal)
                {
                    return !state.Infers || state.Update(subject, value => NarrowByNull(value, isNull));
                }

                return isNull || state.Update(subject, value => Shaped(value, TextFacts.NotNull));
            }
        );

    /// <summary>A test that a string is not null and has a shape. Its failure says nothing.</summary>
    public static AbstractValue HasShape(AbstractValue subject, TextShape shape) =>
        AbstractValue.Condition(subject.Sources, (state, outcome) =>
        {
            state.NoteTest(subject.Sources);
            return !outcome || state.Update(subject, value => Shaped(value, new(shape)));
        });

    public static AbstractValue IsText(AbstractValue subject, string text) =>
        AbstractValue.Condition(subject.Sources, (state, outcome) =>
        {
            state.NoteUnknownTest(subject.Sources);
            return state.Update(subject, value =>
                outcome ? Shaped(value, TextFacts.Of(text) with { IsEvidence = false }) : Without(value, text)
            );
        });

    public static AbstractValue Shaped(AbstractValue value, TextFacts facts)
    {
        var isEvidence = facts == TextFacts.NotNull && value.Texts?.IsEvidence == true;
        return value.Type is { IsString: true }
            ? value with
            {
                Texts = TextFacts.Meet(value.Texts, facts)! with { IsEvidence = isEvidence },
            }
            : value;
    }

    private static AbstractValue? NarrowByNull(AbstractValue value, bool isNull)
    {
        var narrowed = value.Narrow(isNull ? PassingSet.OnlyNull : PassingSet.NotNull);
        return narrowed is null ? null : narrowed with { IsParsed = value.IsParsed };
    }

    private static AbstractValue Without(AbstractValue value, string text) =>
        value.Texts is { Choices: { } choices } facts
            ? value with
            {
                Texts = facts with { Choices = choices.Remove(text) },
            }
            : value;
}
