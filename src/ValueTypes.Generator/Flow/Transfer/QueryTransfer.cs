using System.Collections.Immutable;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// What LINQ's operators do to the facts about items.
/// </summary>
internal sealed class QueryTransfer(Frame frame, Interpreter interpreter)
{
    private readonly QueryFunctions _functions = new(frame, interpreter);

    /// <summary>Null for a method that is not one of them, or when nothing is known about its result.</summary>
    public AbstractValue? Apply(Call call)
    {
        var isOnList = call.Method is { Name: "ForEach" or "ConvertAll", ContainingType.Name: "List" };
        if (!isOnList && call.Method.ContainingType.Name != "Enumerable")
        {
            return null;
        }

        return call.Method.Name switch
        {
            "Range" => Range(call),
            "Repeat" => Lazy(call, call.Arguments[0], long.MaxValue),
            _ when call.Arguments.Length == 0 => null,
            _ when isOnList => Apply(new Query(call, call.Receiver!, call.Operation.Instance!, Function: 0)),
            _ => Apply(new Query(call, call.Arguments[0], call.Operation.Arguments.ArgumentAt(0)!, Function: 1)),
        };
    }

    private static AbstractValue Lazy(Call call, AbstractValue item, BigInteger longest, bool isFixed = true) =>
        AbstractValue.Opaque(call.Sources) with
        {
            Sequence = new(item.Shared(), isFixed) { Longest = longest },
        };

    /// <summary>What a filter leaves is empty if its source is.</summary>
    private static IOperation Unfiltered(IOperation source) =>
        source is IInvocationOperation { TargetMethod.Name: "Where", Arguments: [var items, _] }
            ? Unfiltered(items.Value)
            : source;

    private AbstractValue? Apply(Query query)
    {
        var (call, source) = (query.Call, query.Source);
        frame.Trace.Queried |= source.Sources;
        return call.Method.Name switch
        {
            "Select" or "ConvertAll" => Select(query),
            "SelectMany" => SelectMany(query),
            "Where" => Where(query),
            "Index" => Index(query),
            "Count" or "LongCount" => Count(query),
            "Concat" or "Union" when call.Arguments.Length == 2 => Combined(
                call,
                source.Sequence?.Item,
                call.Arguments[1].Sequence
            ),
            "Append" or "Prepend" => Combined(call, call.Arguments[1], source.Sequence),
            "OrderBy"
            or "OrderByDescending"
            or "ThenBy"
            or "ThenByDescending"
            or "Order"
            or "OrderDescending"
            or "Reverse"
            or "Distinct" => Kept(query, keepsAll: true, isFixed: true),
            "ToList" or "ToArray" or "ToHashSet" => Kept(query, keepsAll: true, isFixed: false),
            "Skip" or "SkipLast" or "SkipWhile" or "Take" or "TakeLast" or "TakeWhile" or "Except" or "Intersect" =>
                Kept(query, keepsAll: false, isFixed: true),
            "First" or "Last" or "Single" or "ElementAt" => One(query),
            "Min" or "Max" => Extreme(query),
            "Sum" or "Average" => _functions.MayGiveUnit(query) ? Total(query) : Consumed(query),
            "ToDictionary" or "ToLookup" or "GroupBy" or "Any" or "All" or "ForEach" => Consumed(query),
            _ => null,
        };
    }

    private AbstractValue? Range(Call call)
    {
        if (call.Arguments is not [{ IsFinite: true } first, { IsFinite: true } count])
        {
            return null;
        }

        // It throws rather than run past the end of the type.
        var set = IntervalSet.Range(first.Set.Low, BigInteger.Min(first.Set.High + count.Set.High - 1, int.MaxValue));
        var last = first.IsIndependentOf(count) ? first.Evidence?.High + count.Evidence?.High - 1 : null;
        var evidence = Evidence.Of(first.Evidence?.Low, last, 1)?.KeepingEndsIn(set);
        var item = new AbstractValue(Primitive.Int, set)
        {
            Evidence = first.Evidence is null ? null : evidence,
            Sources = call.Inputs,
        };
        return set.IsEmpty
            ? null
            : Lazy(call, frame.Noted(item, call.Operation, "'Range' gives"), BigInteger.Max(count.Set.High, 0));
    }

    private AbstractValue? Select(Query query)
    {
        var result = _functions.Invoke(query, query.Function, _functions.ItemOrAny(query), _functions.IndexOf(query));
        return result is null
            ? null
            : Lazy(
                query.Call,
                result.Packed,
                QueryFunctions.Longest(query),
                isFixed: query.Call.Method.Name == "Select"
            );
    }

    private AbstractValue? SelectMany(Query query)
    {
        var outer = _functions.ItemOf(query);
        var inner = _functions.Invoke(query, 1, outer, _functions.IndexOf(query));
        if (query.Call.Arguments.Length == 2)
        {
            return inner?.Packed.Sequence is { } items ? Lazy(query.Call, items.Item, long.MaxValue) : null;
        }

        var each = inner?.Packed.Sequence is null
            ? null
            : interpreter.Aggregates.AnyItem(inner.Packed, query.Call.Operation.Arguments[1]);
        return _functions.Invoke(query, 2, outer, each) is { } result
            ? Lazy(query.Call, result.Packed, long.MaxValue)
            : null;
    }

    private AbstractValue? Where(Query query)
    {
        var any = _functions.ItemOf(query)
            ?? frame.Unknown(query.ItemType, query.Source.Sources | frame.SourceOf(query.Call.Operation));

        // Without the mark, it shows whether the test itself reads anything that can change.
        var item = any with { Sources = any.Sources.Except(Sources.Mutable) };
        var passing = _functions.Invoke(query, 1, item, _functions.IndexOf(query));
        var state = passing?.Exit.Branch(passing.Value, outcome: true);
        if (passing is null || state is null)
        {
            return Kept(query, keepsAll: false, isFixed: true);
        }

        // A test that looks at more than the item, such as its position, may leave out any of them.
        var passed = state.Packed(item).DependingOn(any.Sources | Sources.MayBeNarrower);
        var looksElsewhere = QueryFunctions.TakesIndex(query) || passing.Value.Sources.Has(Sources.Mutable);
        return Lazy(query.Call, looksElsewhere ? passed.WithoutEvidence() : passed, QueryFunctions.Longest(query));
    }

    private AbstractValue Count(Query query)
    {
        _functions.PassItems(query);
        var type = query.Call.Operation.Type.AsPrimitive()!;
        var counted = Unfiltered(query.SourceOperation);
        var sources = (frame.Trace.Values.GetValueOrNull(counted) ?? query.Source).Sources;
        var isNeverEmpty =
            counted.WithoutConversions().Type?.Name == "IGrouping"
            || sources.Has(Sources.FromCall)
            || sources.Overlaps(frame.Enumerated);
        var count = new AbstractValue(
            type,
            IntervalSet.Range(0, BigInteger.Min(QueryFunctions.Longest(query), type.Max))
        )
        {
            Evidence = isNeverEmpty ? null : Evidence.Of(0, null, 1),
        };
        return frame
            .Noted(
                frame.FromGeneralFact(count, sources),
                query.Call.Operation,
                $"'{query.Call.Method.Name}' can return"
            )
            .DependingOn(query.Call.Sources);
    }

    private static AbstractValue? Combined(Call call, AbstractValue? item, Sequence? more) =>
        item is null || more is null ? null : Lazy(call, item.Join(more.Item), long.MaxValue, isFixed: false);

    private AbstractValue? Kept(Query query, bool keepsAll, bool isFixed)
    {
        _functions.PassItems(query);
        if (query.Source.Sequence is not { } source)
        {
            return null;
        }

        return Lazy(query.Call, keepsAll ? source.Item : source.Item.WithoutEvidence(), source.Longest, isFixed);
    }

    private AbstractValue? One(Query query)
    {
        _functions.PassItems(query);
        var item = _functions.ItemOf(query);
        return item is not null && frame.Describes(item, query.Call.Operation.Type) ? item.WithoutEvidence() : null;
    }

    private AbstractValue Index(Query query)
    {
        var parts = ImmutableDictionary<object, AbstractValue>.Empty.Add("Item1", _functions.Position(query));
        var pair = AbstractValue.Opaque(Sources.Of(parts.Values) | Sources.MayBeNarrower) with { Parts = parts };
        return Lazy(query.Call, pair, QueryFunctions.Longest(query));
    }

    private AbstractValue? Extreme(Query query)
    {
        // Where the result can be null, an empty source gives that.
        var type = query.Call.Operation.Type;
        var each = Measured(query);
        var isOneOfThem = each is { IsOrdinal: true } && !type.IsNullable() && frame.Describes(each, type);
        return isOneOfThem ? each!.Anew(query.Call.Sources).WithoutEvidence() : null;
    }

    private AbstractValue? Total(Query query) =>
        Measured(query)?.Unit is { } unit
            ? frame.Unknown(query.Call.Operation.Type, query.Call.Sources) with
            {
                Unit = unit,
            }
            : null;

    /// <summary>The items, or what a selector makes of them.</summary>
    private AbstractValue? Measured(Query query) =>
        query.Call.Method.Parameters switch
        {
            [_] => _functions.ItemOf(query),
            [_, { Type.TypeKind: TypeKind.Delegate }] => _functions
                .Invoke(query, 1, _functions.ItemOrAny(query))
                ?.Packed,
            _ => null,
        };

    private AbstractValue? Consumed(Query query)
    {
        _functions.PassItems(query);
        return null;
    }
}
