using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>Runs the operations that write to a variable or member.</summary>
internal sealed class AssignmentEvaluator(Run run)
{
    private Heap Heap => run.Heap;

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

    public Value Capture(IFlowCaptureOperation capture)
    {
        var value = ValueFor(capture.Id, capture.Value);
        Heap.Write(capture.Id, value);
        return value;
    }

    public Value Assign(ISimpleAssignmentOperation assignment)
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

    public Value Reassign(IAssignmentOperation assignment)
    {
        var operands =
            assignment is ICompoundAssignmentOperation ? assignment.ChildOperations.ToArray() : [assignment.Value];
        var values = Array.ConvertAll(operands, Evaluate);
        Array.ForEach(values, Heap.Release);
        Overwrite(assignment.Target, Evaluator.SourcesOf(values));
        return Unknown(assignment, Evaluator.SourcesOf(values));
    }

    /// <summary>
    /// A counter is followed for its first turns, which tell a loop that runs once from one that repeats.
    /// </summary>
    public Value Count(IIncrementOrDecrementOperation step)
    {
        var before = Evaluate(step.Target);
        var next = (before as Value.Known)?.Number + (step.Kind == OperationKind.Increment ? 1 : -1);
        var isEarly = next >= 0 && next <= 2;
        var after = Store(run.Scope.TargetOf(step.Target), () =>
            isEarly ? new Value.Known(next!.Value) : Unknown(step, Evaluator.SourcesOf(before))
        );

        return step.IsPostfix ? before : after;
    }

    /// <summary>Two tuples that are written out are matched part by part, once all the values are known.</summary>
    public Value Deconstruct(IDeconstructionAssignmentOperation assignment)
    {
        var written = (assignment.Target as IDeclarationExpressionOperation)?.Expression ?? assignment.Target;
        if (written is not ITupleOperation targets || PartsFor(targets, assignment.Value) is not { } parts)
        {
            return Reassign(assignment);
        }

        var values = parts.ConvertAll(Evaluate);
        foreach (var (target, value) in targets.Elements.Zip(values, (target, value) => (target, value)))
        {
            Heap.Write(target.Variable(), value);
        }

        return Unknown(assignment, Evaluator.SourcesOf([.. values]));
    }

    /// <summary>Whether only the object's own code can make this write, which may be how it changes state.</summary>
    private static bool IsInnerState(IMemberReferenceOperation target)
    {
        var written = (target.Member as IPropertySymbol)?.SetMethod ?? target.Member;
        return written.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected;
    }

    /// <summary>Null unless each part goes unconverted into a variable that no lambda uses.</summary>
    private List<IOperation>? PartsFor(ITupleOperation targets, IOperation value)
    {
        var isPlain = targets.Elements.All(target =>
            target.Variable() is { } variable && !run.Scope.IsCaptured(variable)
        );
        var tuple = value is IConversionOperation { Conversion.IsIdentity: true } same ? same.Operand : value;
        return isPlain && tuple is ITupleOperation parts ? [.. parts.Elements] : null;
    }

    private Value Evaluate(IOperation operation) => run.Evaluator.Evaluate(operation);

    private Value Unknown(IOperation operation, ImmutableHashSet<object> sources) =>
        run.Evaluator.Unknown(operation, sources);

    /// <summary>
    /// A condition that is kept for a later branch is decided now, while its inputs are still as they were.
    /// </summary>
    private Value ValueFor(object? place, IOperation value) =>
        place is not null && run.Scope.Decides(place) && ConditionEvaluator.IsTest(value)
            ? Value.Known.Of(run.Conditions.Decide(value))
            : Evaluate(value);

    private Value Store(IOperation target, Func<Value> evaluate)
    {
        if (target is IMemberReferenceOperation { Instance: { } owner } member && IsInnerState(member))
        {
            Heap.Release(Evaluate(owner));
        }

        var place = Scope.PlaceOf(target);
        if (target is IPropertyReferenceOperation property && (place is null || run.Evaluator.HasRule(property)))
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
}
