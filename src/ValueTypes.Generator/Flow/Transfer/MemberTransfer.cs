using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Reads of properties and fields.</summary>
internal sealed class MemberTransfer(Frame frame, Interpreter interpreter)
{
    public AbstractValue Read(IMemberReferenceOperation reference, IEnumerable<IArgumentOperation> arguments)
    {
        var member = reference.Member;
        var receiver = EvaluateReceiver(reference);
        if (
            frame.Types.Find(member.ContainingType) is { } known
            && ValueTypeTransfer.Member(known, member, receiver) is { } own
        )
        {
            return own;
        }

        var owner = receiver?.Sources ?? frame.SourceOf(member.ContainingType ?? member);
        var sources = owner | Sources.Of(interpreter.EvaluateArguments(arguments));
        if (StablePlace(reference) is not { } place)
        {
            // A static member of the user's is usually one fixed value.
            var isUsersConstant = member.IsStatic && !member.IsFramework();
            return Describe(
                reference,
                receiver,
                sources.WithIf(isUsersConstant, Sources.MayBeNarrower) | Sources.Mutable
            );
        }

        if (!frame.State.Values.TryGetValue(place, out var value))
        {
            value = Describe(reference, receiver, sources);
            frame.State.Values[place] = value;
        }

        return value;
    }

    private AbstractValue? EvaluateReceiver(IMemberReferenceOperation reference)
    {
        if (reference.Instance is null)
        {
            return null;
        }

        // A collection that is being looped over is not empty, so it counts as one that a call may have filled.
        var receiver = interpreter.Evaluate(reference.Instance);
        var isCountOfEnumerated =
            reference.Member.Name is "Length" or "Count" && receiver.Sources.Overlaps(frame.Enumerated);
        return isCountOfEnumerated ? receiver.DependingOn(Sources.FromCall) : receiver;
    }

    /// <summary>Where the value is kept, if every read gives the same one.</summary>
    private Place? StablePlace(IMemberReferenceOperation reference)
    {
        var isStable = reference.Member is IPropertySymbol property && MemberFacts.IsStable(property);
        return isStable && interpreter.Variables.PlaceOf(reference.Instance) is { } root
            ? root with
            {
                Member = reference.Member.Name,
            }
            : null;
    }

    private AbstractValue Describe(IMemberReferenceOperation reference, AbstractValue? receiver, Sources sources) =>
        MemberFacts.Of(reference.Member, receiver) is { } fact
            ? frame.FromGeneralFact(fact, sources)
            : frame.ResultOf(
                (reference.Member as IPropertySymbol)?.OwnOrInherited(own => own.GetMethod),
                reference.Type,
                sources
            );
}
