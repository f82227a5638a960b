using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>
/// Runs an operation on one path. Whatever it has no case for lets go of every object that it is given.
/// </summary>
internal sealed class Evaluator(Run run)
{
    /// <summary>The variable that holds <c>this</c>.</summary>
    public static readonly object This = new();

    private const int DeepestExpression = 150;
    private const int CostOfOperation = 8;

    /// <summary>The target of <c>box.Take().Count += 1</c> is read and then written, but its parts run once.</summary>
    private readonly Dictionary<IOperation, Value> _done = [];

    private int _depth;

    private Heap Heap => run.Heap;

    public static ImmutableHashSet<object> SourcesOf(params Value[] values) =>
        values.SelectMany(value => (value as Value.Unknown)?.Sources ?? value.Objects).ToImmutableHashSet();

    public Value Evaluate(IOperation operation)
    {
        if (_done.TryGetValue(operation, out var known))
        {
            return known;
        }

        // Spending the whole budget ends the analysis of this function, with no findings.
        run.Scope.Budget.Spend(_depth < DeepestExpression ? CostOfOperation : int.MaxValue);
        if (run.Scope.Budget.IsSpent)
        {
            return Heap.Fresh(operation, Heap.Sources());
        }

        _depth++;
        var value = ConditionEvaluator.ConstantOf(operation) ?? Dispatch(operation);
        _depth--;
        return _done[operation] = value;
    }

    /// <summary>A value of the operation's type, about which nothing is known.</summary>
    public Value Unknown(IOperation operation, ImmutableHashSet<object> sources) =>
        run.Protocols.Find(operation.Type) is null
            ? Heap.Fresh(operation, sources)
            : Heap.Add(operation, new(operation.Type!, Holding.Shared, null));

    /// <summary>Lets go of the objects that a lambda or local function can reach.</summary>
    public void ReleaseCaptured(Func<Function, bool> isMeant)
    {
        var functions = run.Scope.Nested.Where(function => IsWithin(function, isMeant));
        foreach (var use in functions.SelectMany(function => function.Graph.AllOperations()))
        {
            var place = use is IInstanceReferenceOperation ? This : use.Variable();
            if (place is not null && run.World.Variables.TryGetValue(place, out var value))
            {
                Heap.Release(value);
            }
        }
    }

    public bool HasRule(IPropertyReferenceOperation read) =>
        run.Protocols.Find(read.Instance?.Type) is { } protocol
        && read.Property.GetMethod is { } getter
        && !Protocols.OfMember(getter, protocol).IsNone;

    private static bool IsWithin(Function? function, Func<Function, bool> isMeant) =>
        function?.Outer is not null && (isMeant(function) || IsWithin(function.Outer, isMeant));

    private Value Dispatch(IOperation operation) =>
        operation switch
        {
            IExpressionStatementOperation statement => Evaluate(statement.Operation),
            IInstanceReferenceOperation => ReadThis(operation),
            IFlowCaptureOperation capture => run.Assignments.Capture(capture),
            ISimpleAssignmentOperation { IsRef: false } assignment => run.Assignments.Assign(assignment),
            IDeconstructionAssignmentOperation assignment => run.Assignments.Deconstruct(assignment),
            IIncrementOrDecrementOperation step => run.Assignments.Count(step),
            IAssignmentOperation assignment => run.Assignments.Reassign(assignment),
            IConversionOperation { OperatorMethod: null } conversion => Convert(conversion),
            IInvocationOperation call => run.Calls.Invoke(call),
            IObjectCreationOperation creation => run.Calls.Create(creation),
            IAwaitOperation awaited => run.Calls.Await(awaited, Evaluate(awaited.Operation)),
            IPropertyReferenceOperation read when ConditionEvaluator.IsHasValue(read) => Value.Known.Of(
                run.Conditions.Decide(read)
            ),
            IPropertyReferenceOperation read when Scope.PlaceOf(read) is null || HasRule(read) => run.Calls.Get(read),
            _ when Scope.PlaceOf(operation) is { } place => Heap.Read(place, operation),
            IFieldReferenceOperation { Instance: { } owner } => Unknown(operation, SourcesOf(Evaluate(owner))),
            IEventReferenceOperation { Instance: { } owner } => Unknown(operation, SourcesOf(Evaluate(owner))),
            _ => Unmodelled(operation),
        };

    private Value ReadThis(IOperation self) =>
        run.Protocols.Find(self.Type) is null ? Heap.Fresh(self, Heap.Sources()) : Heap.Read(This, self);

    private Value Convert(IConversionOperation conversion)
    {
        var value = Evaluate(conversion.Operand);
        if (value is Value.Instance instance && !conversion.IsTryCast)
        {
            return instance;
        }

        var keepsValue = conversion.Conversion is { IsIdentity: true } or { IsReference: true, IsImplicit: true };
        if (keepsValue || (conversion.Operand.Type is null && value is Value.Known))
        {
            return value;
        }

        Heap.Release(value);
        return Unknown(conversion, SourcesOf(value));
    }

    private Value Unmodelled(IOperation operation)
    {
        if (operation is IFlowAnonymousFunctionOperation lambda)
        {
            ReleaseCaptured(function => function.Lambda == lambda);
        }
        else if (operation is IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction })
        {
            ReleaseCaptured(function => function.Lambda is null);
        }

        if (ConditionEvaluator.LooksAtObject(operation))
        {
            return Value.Known.Of(run.Conditions.Decide(operation));
        }

        var inputs = operation.ChildOperations.Select(Evaluate).ToList();
        inputs.ForEach(Heap.Release);
        if (operation.Kind is OperationKind.YieldReturn or OperationKind.DynamicInvocation)
        {
            Heap.RunOtherCode([]);
        }

        return Unknown(operation, SourcesOf([.. inputs]));
    }
}
