using System.Collections.Immutable;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>What a LINQ operator passes to the functions that it is given, and what they return.</summary>
internal sealed class QueryFunctions(Frame frame, Interpreter interpreter)
{
    private const int LongestArray = 0x7FFFFFC7;

    /// <summary>
    /// The operators that may stop before the end of their source, so that the last items are never made.
    /// </summary>
    private static readonly string[] Stopping =
    [
        "Take",
        "TakeWhile",
        "First",
        "FirstOrDefault",
        "ElementAt",
        "Zip",
        "Any",
        "All",
    ];

    public static BigInteger Longest(Query query)
    {
        var type = query.SourceOperation.WithoutConversions().Type;
        var isInMemory =
            type is IArrayTypeSymbol { Rank: 1 }
            || (type?.Name is "List" or "String" or "ImmutableArray" && type.IsFramework());
        return query.Source.Sequence?.Longest ?? (isInMemory ? LongestArray : long.MaxValue);
    }

    public static bool TakesIndex(Query query) =>
        query.Call.Method.Parameters[query.Function].Type
            is INamedTypeSymbol { DelegateInvokeMethod.Parameters.Length: 2 };

    /// <summary>Tells each function that takes one item what it will be given.</summary>
    public void PassItems(Query query)
    {
        var method = query.Call.Method.OriginalDefinition;
        var itemType = (method.IsStatic ? method.Parameters[0].Type : method.ContainingType).SequenceItemType();
        foreach (var argument in query.Call.Operation.Arguments.Where(_ => query.Source.Sequence is not null))
        {
            var taken = (argument.Parameter!.OriginalDefinition.Type as INamedTypeSymbol)
                ?.DelegateInvokeMethod
                ?.Parameters;
            if (taken is [var only] && only.Type.SameAs(itemType))
            {
                var item = ItemOf(query)!;
                var mayStop = Stopping.Contains(method.Name) || method.Name == "SkipWhile";
                frame.Trace.Passed[KeyOf(argument.Value)] = [mayStop ? item.WithoutEvidence() : item];
            }
        }
    }

    public AbstractValue? ItemOf(Query query)
    {
        if (query.Source.Sequence is null || !frame.Describes(query.Source.Sequence.Item, query.ItemType))
        {
            return null;
        }

        var item = interpreter.Aggregates.AnyItem(query.Source, query.Call.Operation);
        return IsCutShort(query.Call.Operation) ? item.WithoutEvidence() : item;
    }

    /// <summary>A collection that comes from outside, with no call to filter it, can hold any item of its type.</summary>
    public AbstractValue? ItemOrAny(Query query)
    {
        var sources = query.Source.Sources;
        if (query.Source.Sequence is not null || sources.Has(Sources.FromCall | Sources.MayBeNarrower))
        {
            return ItemOf(query);
        }

        var isPartlyRead = IsCutShort(query.Call.Operation);
        return frame.Unknown(
            query.ItemType,
            sources.WithIf(isPartlyRead, Sources.MayBeNarrower) | frame.SourceOf(query.Call.Operation)
        );
    }

    /// <summary>Whether the items have a unit, or a selector reads a value that has one.</summary>
    public bool MayGiveUnit(Query query)
    {
        var selector = query.Call.Operation.Arguments.ArgumentAt(1) is { } function
            ? interpreter.Helpers.FindDelegate(function)
            : null;
        var code = selector?.Function.Graph.OriginalOperation.Descendants() ?? [];
        return query.Source.Sequence?.Item.Unit is not null
            || code.Any(part => frame.Types.Find(part.Type)?.Unit is not null);
    }

    public AbstractValue? IndexOf(Query query) => TakesIndex(query) ? Position(query) : null;

    public AbstractValue Position(Query query)
    {
        var last = BigInteger.Min(BigInteger.Max(Longest(query) - 1, 0), int.MaxValue);
        var index = new AbstractValue(Primitive.Int, IntervalSet.Range(0, last)) { Evidence = Evidence.Of(0, null, 1) };
        return frame
            .Noted(index, query.Call.Operation, "the index can be")
            .DependingOn(frame.SourceOf(query.Call.Operation));
    }

    public Invoked? Invoke(Query query, int position, params AbstractValue?[] arguments)
    {
        var function = query.Call.Operation.Arguments.ArgumentAt(position)!;
        frame.Trace.Passed[KeyOf(function)] = arguments;
        if (ValidityTest(function, arguments[0]) is { } test)
        {
            return test;
        }

        // A lambda is judged by itself, with what it is passed.
        var helper = interpreter.Helpers.FindDelegate(function);
        var isLambda = helper?.Function.Symbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction };
        var exit = helper is null
            ? null
            : interpreter.Helpers.Run(helper, new(null, arguments), function.Syntax, isReportedAtCall: !isLambda)?.Exit;
        var resultType = (function.Type as INamedTypeSymbol)?.DelegateInvokeMethod?.ReturnType;
        return exit is null ? null : new(interpreter.Helpers.ResultOf(exit, resultType, Sources.None), exit);
    }

    private static object KeyOf(IOperation function) =>
        function is IDelegateCreationOperation { Target: IFlowAnonymousFunctionOperation lambda }
            ? lambda
            : function.Syntax;

    private static bool IsCutShort(IOperation call) =>
        call.Ancestors()
            .TakeWhile(parent => parent is IArgumentOperation or IConversionOperation or IInvocationOperation)
            .Any(parent => parent is IInvocationOperation later && Stopping.Contains(later.TargetMethod.Name));

    /// <summary>A value type's <c>IsValid</c>, given by its name.</summary>
    private Invoked? ValidityTest(IOperation function, AbstractValue? item)
    {
        if (
            function is not IDelegateCreationOperation { Target: IMethodReferenceOperation { Method: var method } }
            || item is null
        )
        {
            return null;
        }

        if (
            frame.Types.Find(method.ContainingType) is not { } known
            || known.Generated.RoleOf(method) != MethodRole.IsValid
        )
        {
            return null;
        }

        var state = frame.State.Excerpt(frame.Budget, _ => false);
        state.Values[new(item.Id)] = item;
        return new(interpreter.ValueTypes.IsValid(known, item), state);
    }
}

/// <summary>An operator, its source, and the position of the first function among its arguments.</summary>
internal sealed record Query(Call Call, AbstractValue Source, IOperation SourceOperation, int Function)
{
    public ITypeSymbol? ItemType => SourceOperation.Type?.SequenceItemType();
}

/// <summary>What a function returns, and its state as it does.</summary>
internal sealed record Invoked(AbstractValue Value, State Exit)
{
    public AbstractValue Packed => Exit.Packed(Value).DependingOn(Value.Sources);
}
