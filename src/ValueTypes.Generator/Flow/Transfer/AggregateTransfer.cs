using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Arrays, collection expressions, tuples and anonymous objects, and reads of what is in them.</summary>
internal sealed class AggregateTransfer(Frame frame, Interpreter interpreter)
{
    private const int MostListed = 256;

    public AbstractValue? Create(IOperation operation) =>
        operation switch
        {
            _ when !frame.Infers => null,
            ITupleOperation tuple when !tuple.IsWritten() => WithParts(
                tuple.Elements.Select((element, index) => ((object)$"Item{index + 1}", element))
            ),
            IAnonymousObjectCreationOperation made when made.Initializers.All(IsNamedValue) => WithParts(
                made.Initializers.Cast<ISimpleAssignmentOperation>().Select(NameAndValue)
            ),
            IArrayCreationOperation { Initializer: { } items, Type: IArrayTypeSymbol { Rank: 1 } } => Listing(
                items.ElementValues,
                operation
            ),
            IArrayCreationOperation { Initializer: null, Type: IArrayTypeSymbol array } creation => Zeroed(
                creation,
                array
            ),
            _ when operation.IsCollectionExpression() && HoldsWhatItIsGiven(operation.Type) => Listing(
                [.. operation.ChildOperations],
                operation
            ),
            _ => null,
        };

    public AbstractValue ReadElement(IArrayElementReferenceOperation element)
    {
        var array = interpreter.Evaluate(element.ArrayReference);
        AbstractValue[] indices = [.. element.Indices.Select(interpreter.Evaluate)];
        var sources = array.Sources | Sources.Of(indices) | Sources.Mutable;
        var known = array.IsZeroed ? ReadZeroed(element, array) : ItemAt(array, indices[0], element);
        return known ?? frame.Unknown(element.Type, sources);
    }

    /// <summary>An item that an indexer or a <c>foreach</c> gives, or null for any other member.</summary>
    public AbstractValue? ReadItem(
        IMemberReferenceOperation reference,
        AbstractValue? collection,
        AbstractValue[] indices
    )
    {
        if (reference is { IsImplicit: true, Member.Name: "Current" } && collection is not null)
        {
            return Current(reference, collection);
        }

        return indices is [var index] && collection is not null && reference.Member.IsFramework()
            ? ItemAt(collection, index, reference)
            : null;
    }

    /// <summary>A part of memory that nothing has written to. Null if no value type is unset in it.</summary>
    public AbstractValue? ReadZeroed(IOperation part, AbstractValue whole)
    {
        var isOnlyPlace =
            part.IsWritten()
            || part.Parent is IFlowCaptureOperation or IArgumentOperation { Parameter.RefKind: not RefKind.None };
        var type = part.Type?.SpecialType == SpecialType.System_Object ? part.Parent?.Type : part.Type;
        if (isOnlyPlace || UnsetParts.In(type, frame.Types) is not { } unset)
        {
            return null;
        }

        var value = frame.Unknown(part.Type, whole.Sources | Sources.MayBeNarrower);
        if (frame.Types.Find(type) is null)
        {
            return value with { IsZeroed = true };
        }

        if (!frame.Variables.MentionsUnsetTest)
        {
            frame.Trace.Faults.Add(new Obligation.ReadOfZeroed(part.Syntax, unset));
        }

        return value;
    }

    /// <summary>One of the items, as a value of its own.</summary>
    public AbstractValue AnyItem(AbstractValue collection, IOperation reader) =>
        collection.Sequence!.Item.Anew(collection.Sources | frame.SourceOf(reader) | Sources.PathDependent);

    private static bool IsNamedValue(IOperation initializer) =>
        initializer is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation };

    private static (object Key, IOperation Value) NameAndValue(ISimpleAssignmentOperation initializer) =>
        (((IPropertyReferenceOperation)initializer.Target).Property.Name, initializer.Value);

    private static bool HoldsWhatItIsGiven(ITypeSymbol? type) =>
        type is IArrayTypeSymbol
        || (
            type?.Name
                is "List"
                    or "IEnumerable"
                    or "IReadOnlyList"
                    or "IReadOnlyCollection"
                    or "ImmutableArray"
                    or "ReadOnlySpan"
            && type.IsFramework()
        );

    // The compiler gives the read-only interfaces a type of its own, which nobody can change.
    private static bool IsImmutable(ITypeSymbol type) =>
        type is not (IArrayTypeSymbol or { Name: "List" or "ReadOnlySpan" });

    private AbstractValue WithParts(IEnumerable<(object Key, IOperation Value)> parts)
    {
        var values = parts
            .Select(part => new KeyValuePair<object, AbstractValue>(
                part.Key,
                interpreter.Evaluate(part.Value).Shared()
            ))
            .ToList();
        var sources = Sources.Of(values.Select(part => part.Value)) | Sources.MayBeNarrower;
        return AbstractValue.Opaque(sources) with { Parts = values.ToImmutableDictionary() };
    }

    private AbstractValue Listing(IReadOnlyList<IOperation> elements, IOperation collection)
    {
        var items = elements.Select(element => interpreter.Evaluate(element).Shared()).ToArray();
        var opaque = AbstractValue.Opaque(
            Sources.Of(items) | Sources.Mutable | Sources.MayBeNarrower | frame.SourceOf(collection)
        );
        var isPlainList = !elements.Any(element => element.IsSpread() || element is IArgumentOperation);
        if (!isPlainList || items.Length is 0 or > MostListed)
        {
            return opaque;
        }

        var each = items.Aggregate((a, b) => a.Join(b));
        return opaque with
        {
            Sequence = new(each, IsImmutable(collection.Type!)) { Longest = items.Length, Listed = items },
        };
    }

    private AbstractValue Zeroed(IArrayCreationOperation creation, IArrayTypeSymbol array)
    {
        var sizes = creation.DimensionSizes.Select(interpreter.Evaluate).ToList();
        var holdsUnset =
            sizes.TrueForAll(size => size.Exact != 0) && UnsetParts.In(array.ElementType, frame.Types) is not null;
        return AbstractValue.Opaque(Sources.Of(sizes) | Sources.Mutable | Sources.MayBeNarrower) with
        {
            IsZeroed = holdsUnset,
        };
    }

    private AbstractValue? ItemAt(AbstractValue collection, AbstractValue index, IOperation reader)
    {
        if (
            collection.Sequence is not { } sequence
            || !frame.Describes(sequence.Item, reader.Type)
            || reader.Type is IArrayTypeSymbol
        )
        {
            return null;
        }

        var listed = index is { Type.IsInteger: true }
            ? sequence.Listed?.Where((_, position) => index.Set.Contains(position)).ToList()
            : null;
        if (listed is not [_, ..])
        {
            return AnyItem(collection, reader).WithoutEvidence();
        }

        // An index about which nothing is known may be meant to skip some of the items.
        var isEachReached =
            index.Evidence is { Low: not null } reached
            && sequence
                .Listed!.Select((_, position) => position)
                .Where(position => index.Set.Contains(position))
                .All(position => reached.Includes(position));
        var item = listed
            .Aggregate((a, b) => a.Join(b))
            .Anew(sequence.Item.Sources | index.Sources | collection.Sources);
        return isEachReached ? item : item.WithoutEvidence();
    }

    private AbstractValue? Current(IMemberReferenceOperation current, AbstractValue enumerator)
    {
        if (enumerator.IsZeroed)
        {
            return ReadZeroed(current, enumerator);
        }

        if (enumerator.Sequence is null)
        {
            return null;
        }

        var item = AnyItem(enumerator, current);
        item = frame.Variables.Loops.MayLeaveEarly(current.Syntax) ? item.WithoutEvidence() : item;

        // The flow graph reads an array through the interface that gives objects.
        var isBoxed = current.Type?.SpecialType == SpecialType.System_Object;
        return isBoxed ? ConversionTransfer.Boxed(item)
            : frame.Describes(item, current.Type) ? item
            : null;
    }
}
