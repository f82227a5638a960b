using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>A variable that a loop tests, and moves by the same amount on every turn.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Condition">The loop's condition.</param>
/// <param name="Step">The amount.</param>
/// <param name="RunsToTheEnd">
/// Whether only a plain test of the variable ends the loop, so that it takes every value on the way.
/// </param>
internal sealed record Counter(ISymbol Variable, SyntaxNode Condition, BigInteger Step, bool RunsToTheEnd)
{
    public static IEnumerable<Counter> Of(ILoopOperation loop) =>
        loop switch
        {
            IForLoopOperation { Condition: { } test } counted => Of(loop, test, counted.AtLoopBottom),
            IWhileLoopOperation { Condition: { } test, ConditionIsTop: true } => Of(loop, test, Statements(loop.Body)),
            _ => [],
        };

    /// <summary>The values that the counter has at the top of the loop, before the condition limits them.</summary>
    public Evidence? Extend(Evidence? start)
    {
        // Longer strides from several starts reach values that evidence cannot describe.
        var stride = BigInteger.Abs(Step);
        var isDescribable = start is { IsPoint: true } || stride.IsOne;
        if (start is null || !RunsToTheEnd || !isDescribable)
        {
            return start;
        }

        return Step > 0 ? Evidence.Of(start.Low, null, stride) : Evidence.Of(null, start.High, stride);
    }

    private static IEnumerable<IOperation> Statements(IOperation body) =>
        body is IBlockOperation block ? block.Operations : new[] { body };

    private static IEnumerable<Counter> Of(ILoopOperation loop, IOperation condition, IEnumerable<IOperation> everyTurn)
    {
        var moves = everyTurn.OfType<IExpressionStatementOperation>().Select(statement => Move.Of(statement.Operation));
        foreach (var (variable, step) in moves.OfType<Move>())
        {
            var repeated = RepeatedOperations(loop, condition);
            var isTested = condition.Descendants().Any(IsVariable);
            var isWrittenOnce = repeated.Count(part => IsVariable(part) && part.IsWritten()) == 1;
            if (isTested && isWrittenOnce)
            {
                var runsToTheEnd = IsLimit(condition) && !repeated.Exists(part => Leaves(loop, part));
                yield return new(variable, condition.Syntax, step, runsToTheEnd);
            }

            bool IsVariable(IOperation part) => part.Variable().SameAs(variable);
        }
    }

    private static List<IOperation> RepeatedOperations(ILoopOperation loop, IOperation condition)
    {
        IOperation[] parts = loop is IForLoopOperation counted
            ? [loop.Body, condition, .. counted.AtLoopBottom]
            : [loop.Body, condition];
        return [.. parts.SelectMany(part => part.DescendantsAndSelf())];
    }

    private static bool IsLimit(IOperation condition) =>
        condition is IBinaryOperation { OperatorKind: var kind } && kind.IsComparison() && !kind.IsEquality();

    public static bool Leaves(ILoopOperation loop, IOperation operation) =>
        operation switch
        {
            IReturnOperation => operation.Kind != OperationKind.YieldReturn,
            IBranchOperation jump => jump.BranchKind == BranchKind.GoTo || jump.Target.SameAs(loop.ExitLabel),
            _ => operation is IThrowOperation,
        };

    /// <summary>A statement that adds a constant to a variable.</summary>
    private sealed record Move(ISymbol Variable, BigInteger Step)
    {
        public static Move? Of(IOperation operation) =>
            operation switch
            {
                IIncrementOrDecrementOperation { Kind: OperationKind.Increment } up => Of(
                    up.Target,
                    BinaryOperatorKind.Add,
                    1
                ),
                IIncrementOrDecrementOperation down => Of(down.Target, BinaryOperatorKind.Subtract, 1),
                ICompoundAssignmentOperation compound => Of(
                    compound.Target,
                    compound.OperatorKind,
                    Constants.Of(compound.Value)?.Exact
                ),
                ISimpleAssignmentOperation { Target: var target, Value: IBinaryOperation sum }
                    when sum.LeftOperand.Variable().SameAs(target.Variable()) => Of(
                    target,
                    sum.OperatorKind,
                    Constants.Of(sum.RightOperand)?.Exact
                ),
                _ => null,
            };

        private static Move? Of(IOperation target, BinaryOperatorKind kind, BigInteger? amount)
        {
            var step = kind switch
            {
                BinaryOperatorKind.Add => amount,
                BinaryOperatorKind.Subtract => -amount,
                _ => null,
            };
            var variable = target.Type.AsPrimitive() is { IsIntegral: true } ? target.Variable() : null;
            return variable is not null && step is { IsZero: false } ? new(variable, step.Value) : null;
        }
    }
}
