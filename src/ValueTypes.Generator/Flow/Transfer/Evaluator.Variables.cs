using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

// Reading and writing variables, temporaries and members.
internal sealed partial class Evaluator
{
    /// <summary>The temporaries that stand for a variable or member about to be assigned, as in <c>x = a ? b : c</c>.</summary>
    private readonly Dictionary<CaptureId, IOperation> _targets = FindTargets(graph);

    private static Dictionary<CaptureId, IOperation> FindTargets(ControlFlowGraph graph)
    {
        var operations = graph.Blocks.SelectMany(RangeAnalysis.AllOperations).ToList();
        var written = new HashSet<CaptureId>(operations.OfType<IFlowCaptureReferenceOperation>().Where(reference => reference.IsWritten()).Select(reference => reference.Id));
        return operations.OfType<IFlowCaptureOperation>().Where(capture => written.Contains(capture.Id))
            .GroupBy(capture => capture.Id).ToDictionary(group => group.Key, group => group.First().Value);
    }

    private IOperation Resolve(IOperation target) =>
        target is IFlowCaptureReferenceOperation reference && _targets.TryGetValue(reference.Id, out var original) && original != target ? Resolve(original) : target;

    private Place? PlaceOf(IOperation? operation) => operation.Variable() is { } variable && variables.IsTracked(variable, function) ? new(variable) : null;

    private AbstractValue Peek(IOperation reference)
    {
        var variable = reference.Variable()!;
        if (PlaceOf(reference) is not { } place)
        {
            return Unknown(reference.Type, SourceOf(variable) | Sources.Changing | Sources.Chosen);
        }

        // A captured variable, or one read in a handler: guards that applied to it are out of sight.
        var contract = variables.IsReassigned(variable) ? null : types.Contract(variable as IParameterSymbol);
        return _state.Values.TryGetValue(place, out var value) && (value.Type is not null || Constants.PrimitiveOf(reference.Type) is null)
            ? value
            : _state.Values[place] = Promised(contract, reference.Type, SourceOf(variable) | Sources.Chosen);
    }

    private AbstractValue Read(IOperation reference)
    {
        var value = Peek(reference);
        if (value.Presence == Presence.Set)
        {
            return value;
        }

        var isHarmless = reference.Parent is IPropertyReferenceOperation { Property.Name: "IsInitialized" } or ITupleOperation
            || (reference.Parent is ISimpleAssignmentOperation assignment && Resolve(assignment.Target) is IParameterReferenceOperation { Parameter.RefKind: RefKind.Out });
        if (!isHarmless)
        {
            reporter.ReadAfterFailure(reference);
        }

        return value with { Presence = Presence.Set };
    }

    private AbstractValue Capture(IFlowCaptureOperation capture) => _state.Values[new(capture.Id)] =
        _targets.ContainsKey(capture.Id) && capture.Value.Variable() is not null ? Peek(capture.Value) : Evaluate(capture.Value);

    private AbstractValue ReadCapture(IFlowCaptureReferenceOperation reference) =>
        _state.Values.TryGetValue(new(reference.Id), out var value) && value.Type == (types.Find(reference.Type)?.Primitive ?? Constants.PrimitiveOf(reference.Type))
            ? value
            : Unknown(reference.Type, value?.Sources ?? Sources.Everything).Doubted();

    private AbstractValue Assign(ISimpleAssignmentOperation assignment)
    {
        var owner = Prepare(assignment.Target);
        var setter = (Resolve(assignment.Target) as IPropertyReferenceOperation)?.Property.SetMethod;
        var value = Pass(assignment.Value, types.Contract(setter?.Parameters.LastOrDefault()));
        Write(assignment.Target, value, owner);
        return value;
    }

    private AbstractValue Deconstruct(IDeconstructionAssignmentOperation assignment)
    {
        var targets = Leaves(assignment.Target).Select(target => (Target: target, Owner: Prepare(target))).ToList();
        var sources = Evaluate(assignment.Value).Sources | Sources.Chosen;
        targets.ForEach(part => Store(part.Target, part.Owner, Unknown(part.Target.Type, sources | SourceOf(assignment))));
        return Unknown(assignment.Type, sources);

        static IEnumerable<IOperation> Leaves(IOperation target) => target switch
        {
            IDeclarationExpressionOperation declaration => Leaves(declaration.Expression),
            ITupleOperation tuple => tuple.Elements.SelectMany(Leaves),
            _ => [target],
        };
    }

    /// <summary>Evaluates the parts of an assignment's target, and returns the sources of the object that it changes.</summary>
    private Sources Prepare(IOperation target) => target.Variable() is null ? Evaluate(target).Sources : default;

    private void Write(IOperation target, AbstractValue value, Sources owner)
    {
        if (target is IFlowCaptureReferenceOperation temporary)
        {
            _state.Values[new(temporary.Id)] = value;
        }

        if (PlaceOf(Resolve(target)) is not { } place)
        {
            _state.Alter(owner);
            return;
        }

        if (!value.IsOrdinal || !value.Type!.IsNumber)
        {
            _state.Forget(other => other.Member is not null && other.Root.Equals(place.Root));
        }

        // Two values computed from this variable are related, even if it was built from constants.
        _state.Values[place] = value.Exact is null ? value with { Sources = value.Sources | SourceOf(place.Root) } : value;
    }

    private AbstractValue Member(IMemberReferenceOperation reference, IEnumerable<IArgumentOperation> arguments)
    {
        var member = reference.Member;
        var receiver = reference.Instance is null ? null : Evaluate(reference.Instance);
        receiver = member.Name is "Length" or "Count" && receiver?.Sources.Overlaps(_enumerated) == true ? receiver with { Sources = receiver.Sources | Sources.Computed } : receiver;
        if (types.Find(member.ContainingType) is { } known && KnownMember(known, member.Name, receiver) is { } own)
        {
            return own;
        }

        var sources = Arguments(arguments).Aggregate(receiver?.Sources ?? SourceOf(member.ContainingType ?? member), (all, argument) => all | argument.Sources);
        if (member is IPropertySymbol property && FrameworkFacts.IsStable(property) && PlaceOf(reference.Instance) is { } root)
        {
            var place = root with { Member = member.Name };
            return _state.Values.TryGetValue(place, out var earlier) ? earlier : _state.Values[place] = Fresh(sources);
        }

        // A static member of the user's is usually one fixed value.
        return Fresh(sources | Sources.Changing | (member.IsStatic && !member.IsFramework() ? Sources.Chosen : default));

        AbstractValue Fresh(Sources from) => FrameworkFacts.OfMember(member, receiver) is { } fact
            ? From(fact, from)
            : Promised(types.ReturnContract((member as IPropertySymbol)?.GetMethod), reference.Type, from);
    }

    private static AbstractValue? KnownMember(KnownType known, string name, AbstractValue? receiver) => name switch
    {
        "Value" when receiver is not null => Underlying(known, receiver),
        "All" when known.Generates(name) && receiver is null => AbstractValue.Other.Renewed(),
        "MinValue" or "MaxValue" when known.Generates(name) && known.Primitive.IsOrdered && receiver is null =>
            AbstractValue.Point(known.Primitive, name == "MinValue" ? known.Legal.Set.Low : known.Legal.Set.High) with { Origin = known },
        _ => null,
    };

    // Reading an unset value throws, so whatever comes out is legal.
    private static AbstractValue Underlying(KnownType known, AbstractValue instance) => instance.Type != known.Primitive
        ? AbstractValue.Of(known).Doubted() with { Origin = known, Sources = instance.Sources }
        : instance with { Origin = known, Set = instance.Set.IsSubsetOf(known.Legal.Set) ? instance.Set : known.Legal.Set, MayBeNaN = false };
}
