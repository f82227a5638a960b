using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>A variable that a loop tests, and moves by the same amount on every turn.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Condition">The loop's condition.</param>
/// <param name="Step">The amount.</param>
/// <param name="RunsToTheEnd">Whether only a plain test of the variable ends the loop, so that it takes every value on the way.</param>
internal sealed record Counter(ISymbol Variable, SyntaxNode Condition, BigInteger Step, bool RunsToTheEnd)
{
    public static IEnumerable<Counter> Of(ILoopOperation loop)
    {
        var (condition, steps) = loop switch
        {
            IForLoopOperation counted => (counted.Condition, counted.AtLoopBottom.AsEnumerable()),
            IWhileLoopOperation { ConditionIsTop: true } repeated => (repeated.Condition, (repeated.Body as IBlockOperation)?.Operations.AsEnumerable() ?? [repeated.Body]),
            _ => (null, []),
        };
        if (condition is null)
        {
            yield break;
        }

        foreach (var (variable, step) in steps.Select(statement => Move((statement as IExpressionStatementOperation)?.Operation)).OfType<(ISymbol, BigInteger)>())
        {
            var inside = loop.Body.DescendantsAndSelf().Concat(condition.DescendantsAndSelf()).Concat(loop is IForLoopOperation ? steps.SelectMany(part => part.Descendants()) : []).ToList();
            if (step.IsZero || !condition.Descendants().Any(IsVariable) || inside.Count(part => IsVariable(part) && part.IsWritten()) != 1)
            {
                continue;
            }

            var isPlain = condition is IBinaryOperation test && PassingSet.IsComparison(test.OperatorKind) && test.OperatorKind is not (BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals);
            var canLeave = inside.Exists(part => part is IReturnOperation { Kind: not OperationKind.YieldReturn } or IThrowOperation
                || (part is IBranchOperation branch && (branch.BranchKind == BranchKind.GoTo || branch.Target.SameAs(loop.ExitLabel))));
            yield return new(variable, condition.Syntax, step, isPlain && !canLeave);

            bool IsVariable(IOperation part) => part.Variable().SameAs(variable);
        }
    }

    /// <summary>The values that the counter has at the top of the loop, before the condition limits them.</summary>
    public Evidence? Extend(Evidence? start) => start is null || !RunsToTheEnd || !(start.IsPoint || BigInteger.Abs(Step).IsOne)
        ? start
        : Evidence.Of(Step.Sign > 0 ? start.Low : null, Step.Sign > 0 ? null : start.High, BigInteger.Abs(Step));

    private static (ISymbol, BigInteger)? Move(IOperation? operation)
    {
        var (target, kind, amount) = operation switch
        {
            IIncrementOrDecrementOperation unit => (unit.Target, unit.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract, 1),
            ICompoundAssignmentOperation compound => (compound.Target, compound.OperatorKind, Constants.Of(compound.Value)?.Exact),
            ISimpleAssignmentOperation { Value: IBinaryOperation sum } assignment when sum.LeftOperand.Variable().SameAs(assignment.Target.Variable()) =>
                (assignment.Target, sum.OperatorKind, Constants.Of(sum.RightOperand)?.Exact),
            _ => (null, default, null),
        };
        return target.Variable() is { } variable && target!.Type.AsPrimitive() is { IsIntegral: true } && amount is { } step && kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract
            ? (variable, kind == BinaryOperatorKind.Add ? step : -step)
            : null;
    }
}
