using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What a value type's generated members do.</summary>
internal sealed class ValueTypeTransfer(Frame frame)
{
    /// <summary>A generated property, or null for any other.</summary>
    public static AbstractValue? Member(KnownType known, string name, AbstractValue? receiver)
    {
        if (receiver is not null)
        {
            return name == "Value" ? Underlying(known, receiver) : null;
        }

        return name switch
        {
            _ when !known.Generates(name) => null,
            "All" => AbstractValue.Opaque(),
            "MinValue" when known.Primitive.IsOrdered => Instance(known.Legal.Set.Low),
            "MaxValue" when known.Primitive.IsOrdered => Instance(known.Legal.Set.High),
            _ => null,
        };

        AbstractValue Instance(BigInteger ordinal) =>
            AbstractValue.Point(known.Primitive, ordinal) with
            {
                Origin = known,
            };
    }

    /// <summary>Reading an unset value throws, so whatever comes out is legal.</summary>
    public static AbstractValue Underlying(KnownType known, AbstractValue instance)
    {
        if (instance.Type != known.Primitive)
        {
            return AbstractValue.Of(known).WithoutEvidence() with { Origin = known, Sources = instance.Sources };
        }

        var set = instance.Set.IsSubsetOf(known.Legal.Set) ? instance.Set : known.Legal.Set;
        return instance with { Origin = known, Set = set, MayBeNaN = false };
    }

    /// <summary>The constructor, or a cast.</summary>
    public AbstractValue Construct(Site site, AbstractValue argument, ITypeSymbol? resultType)
    {
        var value = Numeric.Convert(argument, site.Target.Primitive);
        frame.Require(new Obligation.Creation(site, value));
        return Created(site.Target, value, resultType);
    }

    /// <summary>An operator that <c>[Arithmetic]</c> adds.</summary>
    public AbstractValue Calculate(
        KnownType known,
        IOperation operation,
        BinaryOperatorKind kind,
        AbstractValue left,
        AbstractValue right
    )
    {
        var a = Numeric.Convert(left, known.Primitive);
        var b = Numeric.Convert(right, known.Primitive);
        var exact = Numeric.Exactly(kind, a, b) ?? AbstractValue.Any(known.Primitive) with { Set = PassingSet.All.Set };
        var mayDivideByZero = kind == BinaryOperatorKind.Divide && b.Set.Contains(0);
        frame.Require(
            new Obligation.Arithmetic(
                new(known, operation),
                exact,
                IsDefined: a.IsFinite && b.IsFinite && !mayDivideByZero
            )
        );
        return Created(known, exact with { Sources = left.Sources | right.Sources }, operation.Type);
    }

    /// <summary>A call to a generated method, or null for one of the user's own.</summary>
    public AbstractValue? Call(KnownType known, Call call)
    {
        var role = GeneratedMembers.RoleOf(known, call.Method);
        if (role == MethodRole.None)
        {
            return null;
        }

        var site = new Site(known, call.Operation.Arguments.ArgumentAt(0)!);
        var input = call.Arguments[0];
        return role switch
        {
            MethodRole.Constructor => Construct(site, input, resultType: null),
            MethodRole.Assume => Create(new Obligation.Assumption(site, input)),
            MethodRole.Clamp => Create(new Obligation.Repair(site, input, Policy.Clamp)),
            MethodRole.Wrap => Create(new Obligation.Repair(site, input, Policy.Wrap)),
            MethodRole.IsValid => AbstractValue.Condition(input.Sources, Refinements.Validity(known, input)),
            MethodRole.Parse => Parse(site, call),
            _ => Try(site, call),
        };

        AbstractValue Create(Obligation obligation)
        {
            frame.Require(obligation);
            return Created(known, input, call.Operation.Type);
        }
    }

    private static bool IsInvariant(IOperation? provider) =>
        provider is null
        || provider.IsNullConstant()
        || provider.WithoutConversions() is IPropertyReferenceOperation { Property.Name: "InvariantCulture" };

    /// <summary>A legal input is the new value. Any other is changed by a policy or a hook, or throws.</summary>
    private AbstractValue Created(KnownType known, AbstractValue input, ITypeSymbol? resultType)
    {
        var isKeptAsItIs = input.IsOrdinal && !known.Rules.HasHooks && Verdicts.IsLegal(known, input);
        if (isKeptAsItIs && frame.Types.Find(resultType) is not null)
        {
            return input with { Id = new(), Origin = known, IsParsed = false };
        }

        return frame.Unknown(
            resultType,
            input.Sources.WithIf(input.Evidence != Evidence.Anything, Sources.MayBeNarrower)
        );
    }

    private AbstractValue? Parse(Site site, Call call)
    {
        if (call.Arguments[0].Text is not { } text || !IsInvariant(call.Operation.Arguments.ArgumentAt(1)))
        {
            return null;
        }

        frame.Require(new Obligation.Parsing(site, text));
        return frame.Unknown(call.Operation.Type, call.Sources | Sources.MayBeNarrower);
    }

    private AbstractValue? Try(Site site, Call call)
    {
        var known = site.Target;
        if (call.Output is not { } output || output.Origin != known)
        {
            return null;
        }

        var takesValue = GeneratedMembers.TakesValue(known, call.Method);
        frame.Require(new Obligation.Attempt(site, takesValue ? call.Arguments[0] : AbstractValue.Opaque()));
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
            if (testsValidity && !Refinements.Validity(known, call.Arguments[0])(state, succeeded))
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
