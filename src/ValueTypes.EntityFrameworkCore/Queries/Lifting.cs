using System.Linq.Expressions;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Applies an operator to nullable operands, as C# does.</summary>
internal static class Lifting
{
    /// <summary>The operator's work on operands that are not null, and otherwise what C# gives for a null.</summary>
    /// <param name="node">The operator or cast.</param>
    /// <param name="operands">Its operands.</param>
    /// <param name="apply">Does the work.</param>
    public static Expression Apply(Expression node, Expression[] operands, Func<Expression[], Expression> apply)
    {
        if (node is not (BinaryExpression { IsLifted: true } or UnaryExpression { IsLifted: true }))
        {
            return apply(operands);
        }

        var plain = operands.Select(Casts.WithoutNullable).ToArray();
        var result = Casts.To(node.Type, apply(plain));
        var tests = operands.Where(Casts.MayBeNull).Select(IsNull).ToList();
        return tests.Count == 0
            ? result
            : Expression.Condition(tests.Aggregate(Expression.OrElse), ResultForNull(node), result);
    }

    public static Expression IsNull(Expression operand) =>
        Expression.Equal(operand, Expression.Constant(null, operand.Type));

    // A comparison with null is false. Equality never comes here: C# lifts it only between values of one type.
    private static ConstantExpression ResultForNull(Expression node) =>
        node is BinaryExpression { IsLiftedToNull: false }
            ? Expression.Constant(false)
            : Expression.Constant(null, node.Type);
}
