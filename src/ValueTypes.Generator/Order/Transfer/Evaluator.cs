using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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

    private int _depth;

    private Heap Heap => run.Heap;

    public static ImmutableHashSet<object> SourcesOf(params Value[] values) =>
        values.SelectMany(value => (value as Value.Unknown)?.Sources ?? value.Objects).ToImmutableHashSet();

    public Value Evaluate(IOperation operation)
    {
        // Spending the whole budget ends the analysis of this function, with no findings.
        run.Scope.Budget.Spend(_depth < DeepestExpression ? CostOfOperation : int.MaxValue);
        if (run.Scope.Budget.IsSpent)
        {
            return Heap.Fresh(operation, Heap.Sources());
        }

        _depth++;
        var value = ConditionEvaluator.ConstantOf(operation) ?? Dispatch(operation);
        _depth--;
        return value;
    }

    /// <summary>Gives a variable, or each in a tuple, a value that is not known.</summary>
    public void Overwrite(IOperation target, ImmutableHashSet<object> sources)
    {
        target = run.Scope.TargetOf(target);
        if (target is IDeclarationExpressionOperation or ITupleOperation)
        {
            target.ChildOperations.ToList().ForEach(part => Overwrite(part, sources));
        }
        else
        {
            Store(target, () => Unknown(target, sources));
        }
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

    private static bool IsWithin(Function? function, Func<Function, bool> isMeant) =>
        function?.Outer is not null && (isMeant(function) || IsWithin(function.Outer, isMeant));

    private Value Dispatch(IOperation operation) =>
        operation switch
        {
            IExpressionStatementOperation statement => Evaluate(statement.Operation),
            IInstanceReferenceOperation => ReadThis(operation),
            IFlowCaptureOperation capture => Capture(capture),
            ISimpleAssignmentOperation { IsRef: false } assignment => Assign(assignment),
            IIncrementOrDecrementOperation step => Count(step),
            IAssignmentOperation assignment => Reassign(assignment),
            IConversionOperation { OperatorMethod: null } conversion => Convert(conversion),
            IInvocationOperation call => run.Calls.Invoke(call),
            IObjectCreationOperation creation => run.Calls.Create(creation),
            IAwaitOperation awaited => run.Calls.Await(awaited, Evaluate(awaited.Operation)),
            IPropertyReferenceOperation read when Scope.PlaceOf(read) is null || HasRule(read) => run.Calls.Get(read),
            _ when Scope.PlaceOf(operation) is { } place => Heap.Read(place, operation),
            IFieldReferenceOperation { Instance: { } owner } => Unknown(operation, SourcesOf(Evaluate(owner))),
            IEventReferenceOperation { Instance: { } owner } => Unknown(operation, SourcesOf(Evaluate(owner))),
            _ => Unmodelled(operation),
        };

    private bool HasRule(IPropertyReferenceOperation read) =>
        run.Protocols.Find(read.Instance?.Type) is { } protocol
        && read.Property.GetMethod is { } getter
        && !Protocols.OfMember(getter, protocol).IsNone;

    private Value ReadThis(IOperation self) =>
        run.Protocols.Find(self.Type) is null ? Heap.Fresh(self, Heap.Sources()) : Heap.Read(This, self);

    private Value Capture(IFlowCaptureOperation capture)
    {
        var value = ValueFor(capture.Id, capture.Value);
        Heap.Write(capture.Id, value);
        return value;
    }

    private Value Assign(ISimpleAssignmentOperation assignment)
    {
        var target = run.Scope.TargetOf(assignment.Target);
        var place = Scope.PlaceOf(target);
        var value = Store(target, () => ValueFor(place, assignment.Value));

        // A lambda that exists already can reach the new value.
        if (run.Scope.IsCaptured(place) && assignment.Syntax is not VariableDeclaratorSyntax)
        {
            Heap.Release(value);
        }

        return value;
    }

    /// <summary>
    /// A condition that is kept for a later branch is decided now, while its inputs are still as they were.
    /// </summary>
    private Value ValueFor(object? place, IOperation value) =>
        place is not null && run.Scope.Decides(place) && ConditionEvaluator.IsTest(value)
            ? Value.Known.Of(run.Conditions.Decide(value))
            : Evaluate(value);

    private Value Store(IOperation target, Func<Value> evaluate)
    {
        var place = Scope.PlaceOf(target);
        if (target is IPropertyReferenceOperation property && (place is null || HasRule(property)))
        {
            return run.Calls.Set(property, evaluate);
        }

        if (place is null)
        {
            target.ChildOperations.ToList().ForEach(part => Evaluate(part));
        }

        var value = evaluate();
        if (target is not IDiscardOperation)
        {
            Heap.Write(place, value);
        }

        return value;
    }

    private Value Reassign(IAssignmentOperation assignment)
    {
        var operands =
            assignment is ICompoundAssignmentOperation ? assignment.ChildOperations.ToArray() : [assignment.Value];
        var values = Array.ConvertAll(operands, Evaluate);
        Array.ForEach(values, Heap.Release);
        Overwrite(assignment.Target, SourcesOf(values));
        return Unknown(assignment, SourcesOf(values));
    }

    /// <summary>
    /// A counter is followed for its first turns, which tell a loop that runs once from one that repeats.
    /// </summary>
    private Value Count(IIncrementOrDecrementOperation step)
    {
        var before = Evaluate(step.Target);
        var next = (before as Value.Known)?.Number + (step.Kind == OperationKind.Increment ? 1 : -1);
        var isEarly = next >= 0 && next <= 2;
        var after = Store(run.Scope.TargetOf(step.Target), () =>
            isEarly ? new Value.Known(next!.Value) : Unknown(step, SourcesOf(before))
        );

        return step.IsPostfix ? before : after;
    }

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
