using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What a value type's generated members do.</summary>
internal sealed class ValueTypeTransfer(Frame frame)
{
    /// <summary>A generated property, or null for any other.</summary>
    public static AbstractValue? Member(KnownType known, ISymbol member, AbstractValue? receiver)
    {
        return member.Name switch
        {
            _ when member is not IPropertySymbol || !known.Generated.Include(member) => null,
            "Value" => TypeFacts.Underlying(known, receiver!),
            "IsInitialized" => AbstractValue.Condition(receiver!.Sources, Refinements.Initialization(receiver)),
            "All" => AbstractValue.Opaque(),
            "MinValue" when known.Primitive.IsOrdered => Instance(known.Legal.Set.Low),
            "MaxValue" when known.Primitive.IsOrdered => Instance(known.Legal.Set.High),
            _ => null,
        };

        AbstractValue Instance(BigInteger ordinal) =>
            AbstractValue.Point(known.Primitive, ordinal) with
            {
                Origin = known,
                Unit = known.Unit,
            };
    }

    /// <summary>A call to a generated method, or null for one of the user's own.</summary>
    public AbstractValue? Call(KnownType known, Call call) =>
        known.Generated.RoleOf(call.Method) switch
        {
            MethodRole.Assume or MethodRole.Clamp or MethodRole.Wrap => Created(
                known,
                call.Arguments[0],
                call.Operation.Type
            ),
            MethodRole.IsValid => IsValid(known, call.Arguments[0]),
            MethodRole.Parse when call.Arguments[0].Text is not null => frame.Unknown(
                call.Operation.Type,
                call.Sources | Sources.MayBeNarrower
            ),
            MethodRole.Try => Try(known, call),
            _ => null,
        };

    public AbstractValue IsValid(KnownType known, AbstractValue subject) =>
        AbstractValue.Condition(subject.Sources, Validity(known, subject));

    /// <summary>A legal input is the new value. Any other is changed by a policy or a hook, or throws.</summary>
    public AbstractValue Created(KnownType known, AbstractValue input, ITypeSymbol? resultType)
    {
        var isKeptAsItIs =
            input.IsOrdinal
            && known.Rules is { IsComposite: false, HasHooks: false, HasOpaqueRule: false }
            && Verdicts.IsLegal(known, input);
        if (isKeptAsItIs && frame.Types.Find(resultType) == known)
        {
            return input with { Id = new(), Origin = known, Unit = known.Unit, IsParsed = false, RemainderOf = null };
        }

        return frame.Unknown(
            resultType,
            input.Sources.WithIf(input.Evidence != Evidence.Anything, Sources.MayBeNarrower)
        );
    }

    private Refinement Validity(KnownType known, AbstractValue subject) =>
        Refinements.Validity(known, subject, frame.Types.Effects.HasRepeatableHooks(known));

    private AbstractValue? Try(KnownType known, Call call)
    {
        if (call.Output is not { } output || output.Origin != known)
        {
            return null;
        }

        var takesValue = known.IsOnlyInputOf(call.Method);

        if (known.CanBeUnset && IsResultDiscarded(call.Operation))
        {
            frame.State.Update(output, value => value with { Presence = Presence.MaybeFailed });
        }

        // With a policy, success says nothing about the input.
        var testsValidity = takesValue && call.Method.Name == "TryCreate" && known.Rules.Policy == Policy.Refuse;
        return AbstractValue.Condition(call.Sources, Refine);

        bool Refine(State state, bool succeeded)
        {
            state.NoteTest(call.Sources, output);
            if (testsValidity && !Validity(known, call.Arguments[0])(state, succeeded))
            {
                return false;
            }

            var presence = succeeded || !known.CanBeUnset ? Presence.Present : Presence.Failed;
            return state.Update(output, value => value with { Presence = presence });
        }
    }

    private bool IsResultDiscarded(IInvocationOperation call) =>
        call.Parent is ISimpleAssignmentOperation { Target: IDiscardOperation }
        && !TryCalls.KeepsCause(call, frame.Types);
}
