using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Reads of <c>this</c>, properties and fields.</summary>
internal sealed class MemberTransfer(Frame frame, Interpreter interpreter)
{
    /// <summary>What a member's facts are kept under. A tuple's element has several names.</summary>
    public static object KeyOf(ISymbol member) =>
        member switch
        {
            IFieldSymbol { CorrespondingTupleField: { } element } => element.Name,
            { ContainingType: { IsAnonymousType: true } or { SpecialType: SpecialType.System_String } } => member.Name,
            _ => member.OriginalDefinition,
        };

    public AbstractValue This(IInstanceReferenceOperation reference)
    {
        var given = frame.Start.Receiver;
        var sources = given?.Sources ?? frame.SourceOf("this");
        if (
            !frame.Infers
            || reference.ReferenceKind != InstanceReferenceKind.ContainingTypeInstance
            || !frame.Variables.HasFixedThis(reference.Type)
        )
        {
            return frame.Unknown(reference.Type, sources);
        }

        if (!frame.State.Values.TryGetValue(Place.This, out var self) || !frame.Describes(self, reference.Type))
        {
            self =
                given is not null && frame.Describes(given, reference.Type)
                    ? frame.State.Current(given)
                    : frame.Unknown(reference.Type, sources);
            frame.State.Values[Place.This] = self;
        }

        return self;
    }

    public AbstractValue Read(IMemberReferenceOperation reference, IEnumerable<IArgumentOperation> arguments)
    {
        var member = reference.Member;
        var receiver = EvaluateReceiver(reference);
        var inputs = interpreter.EvaluateArguments(arguments);
        if (
            receiver is { IsZeroed: true }
            && FixedMembers.IsStable(member)
            && interpreter.Aggregates.ReadZeroed(reference, receiver) is { } zeroed
        )
        {
            return zeroed;
        }

        if (interpreter.Aggregates.ReadItem(reference, receiver, inputs) is { } item)
        {
            return item;
        }

        if (member.ContainingType?.SpecialType == SpecialType.System_String && receiver is { Texts: null })
        {
            frame.State.Update(receiver, text => Conditions.Shaped(text, TextFacts.NotNull));
        }

        return Computed(reference, receiver, inputs) ?? Read(member, receiver, Sources.Of(inputs));
    }

    /// <summary>A member of a value, with no code run to get it.</summary>
    public AbstractValue Read(ISymbol member, AbstractValue? receiver, Sources inputs = default)
    {
        if (
            frame.Types.Find(member.ContainingType) is { } known
            && ValueTypeTransfer.Member(known, member, receiver) is { } own
        )
        {
            return own;
        }

        if (member.ContainingType.IsNullable() && receiver is { IsOrdinal: true })
        {
            return member.Name == "HasValue"
                ? Conditions.Not(Conditions.IsNull(receiver))
                : ConversionTransfer.NotNull(receiver);
        }

        var sources = SourcesOf(member, receiver) | inputs;
        if (!IsStable(member))
        {
            return Describe(member, receiver, sources | Sources.Mutable);
        }

        var place = new Place(receiver?.Id ?? member.ContainingType, KeyOf(member));
        if (!frame.State.Values.TryGetValue(place, out var value) || !frame.Describes(value, member.DataType()))
        {
            value = PartOf(receiver, member) ?? InitialValue(member, sources) ?? Describe(member, receiver, sources);
            frame.State.Values[place] = value;
        }

        return value;
    }

    private static bool IsBuilding(ISymbol running, ISymbol member)
    {
        var canAssign =
            running
            is IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor }
                or IMethodSymbol { IsInitOnly: true }
                or IFieldSymbol
                or IPropertySymbol;
        var isRelated = running
            .ContainingType.WithBaseTypes()
            .Any(type => type.OriginalDefinition.SameAs(member.ContainingType.OriginalDefinition));
        return canAssign && running.IsStatic == member.IsStatic && isRelated;
    }

    // A static member of the user's is usually one fixed value.
    private Sources SourcesOf(ISymbol member, AbstractValue? receiver) =>
        receiver?.Sources
        ?? frame.SourceOf(member.ContainingType ?? member).WithIf(!member.IsFramework(), Sources.MayBeNarrower);

    private bool IsStable(ISymbol member)
    {
        if (member is IPropertySymbol property && MemberFacts.IsStable(property))
        {
            return true;
        }

        // While an object or a type is being built its read-only members can be assigned, unless one value is all they
        // get.
        return frame.Infers
            && frame.Types.FixedMembers.Include(member)
            && (!frame.Stack.Any(running => IsBuilding(running.Member, member)) || InitializerOf(member) is not null);
    }

    private IOperation? InitializerOf(ISymbol member) =>
        frame.Stack.All(running => frame.Types.FixedMembers.InitializerOf(member, running.Member) is not null)
            ? frame.Types.FixedMembers.InitializerOf(member, frame.Member)
            : null;

    private AbstractValue? PartOf(AbstractValue? receiver, ISymbol member) =>
        receiver is not null
        && receiver.Parts.TryGetValue(KeyOf(member), out var part)
        && frame.Describes(part, member.DataType())
            ? frame.State.Current(part)
            : null;

    private AbstractValue? InitialValue(ISymbol member, Sources sources)
    {
        var type = member.DataType()!;
        var canHaveFacts =
            frame.PrimitiveOf(type) is not null
            || type.IsTupleType
            || frame.PrimitiveOf(type.SequenceItemType()) is not null;
        if (!frame.Infers || !canHaveFacts || InitializerOf(member) is not { } initializer)
        {
            return null;
        }

        if (!frame.Analysis.InitialValues.TryGetValue(member, out var value))
        {
            value = Evaluate(member, initializer);
            frame.Analysis.InitialValues[member] = value;
        }

        if (value is null || !frame.Describes(value, type))
        {
            return null;
        }

        var kept =
            value.Sequence is { IsFixed: false } && !frame.Types.FixedMembers.KeepsItsItems(member)
                ? value.Shared()
                : value;
        var lead = kept.Sequence is null ? $"'{member.Name}' is" : $"'{member.Name}' holds";
        var fresh = kept.Anew(sources | Sources.MayBeNarrower);
        return fresh.Sequence is { } items
            ? fresh with
            {
                Sequence = items with { Item = frame.Noted(items.Item, member, lead) },
            }
            : frame.Noted(fresh, member, lead);
    }

    private AbstractValue? Evaluate(ISymbol member, IOperation initializer)
    {
        var helper = frame.Analysis.Helpers.OfInitializer(member, initializer);
        var trace = helper is null
            ? null
            : interpreter.Helpers.Run(
                helper,
                new(new(frame.Analysis.HelperBudget, infers: true), []),
                initializer.Syntax,
                isReportedAtCall: false
            );
        var assignment = trace
            ?.Reached.OfType<ISimpleAssignmentOperation>()
            .LastOrDefault(statement => statement.Syntax == initializer.Syntax);
        return assignment is not null && trace!.Values.TryGetValue(assignment.Value, out var value)
            ? value with
            {
                IsZeroed = false,
            }
            : null;
    }

    private AbstractValue? Computed(
        IMemberReferenceOperation reference,
        AbstractValue? receiver,
        AbstractValue[] inputs
    )
    {
        // The flow graph also evaluates the target of an assignment, whose getter is not called.
        var mayBeTarget = reference.IsWritten() || interpreter.Variables.IsCapturedTarget(reference);
        if (
            mayBeTarget
            || reference.Member is not IPropertySymbol { GetMethod: { } getter, RefKind: RefKind.None } property
        )
        {
            return null;
        }

        var sources = SourcesOf(property, receiver) | Sources.Of(inputs) | Sources.Mutable;
        return interpreter
            .Helpers.Follow(reference, getter, new(null, inputs) { Receiver = receiver }, sources)
            ?.Result;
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

    private AbstractValue Describe(ISymbol member, AbstractValue? receiver, Sources sources)
    {
        var inferred =
            frame.Infers && member.IsFramework()
                ? TimeFacts.OfMember(member, receiver) ?? MemberFacts.OfSize(member, receiver)
                : null;
        return (inferred ?? MemberFacts.Of(member, receiver)) is { } fact
            ? frame.FromGeneralFact(fact, sources)
            : frame.ResultOf(GetterOf(member as IPropertySymbol), member.DataType(), sources);
    }

    private IMethodSymbol? GetterOf(IPropertySymbol? property) =>
        frame.Infers ? property?.OwnOrInherited(own => own.GetMethod) : property?.GetMethod;
}
