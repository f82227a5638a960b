using System.Linq.Expressions;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Converts expressions, with no more casts than are needed, since each can become a CAST.</summary>
internal static class Casts
{
    public static Expression To(Type type, Expression value)
    {
        if (value.Type == type)
        {
            return value;
        }

        if (value is ConstantExpression { Value: { } constant } && Integers.IsInteger(type))
        {
            return Expression.Constant(Integers.FromNumber(Integers.ToNumber(constant), type));
        }

        return Expression.Convert(value, type);
    }

    /// <summary>A float's own literal is short, and a database reads it as a double that is only near it.</summary>
    public static Expression Exact(float value) =>
        Expression.Convert(Expression.Constant((double)value), typeof(float));

    public static Expression WithoutNullable(Expression value)
    {
        var type = Nullable.GetUnderlyingType(value.Type) ?? value.Type;
        return value switch
        {
            UnaryExpression { NodeType: ExpressionType.Convert } cast when IsLifting(cast) => cast.Operand,
            ConstantExpression { Value: { } constant } => Expression.Constant(constant, type),
            _ => To(type, value),
        };
    }

    public static bool MayBeNull(Expression value) =>
        value switch
        {
            UnaryExpression { NodeType: ExpressionType.Convert } cast when IsLifting(cast) => false,
            ConstantExpression { Value: not null } => false,
            _ => Nullable.GetUnderlyingType(value.Type) is not null,
        };

    private static bool IsLifting(UnaryExpression cast) => Nullable.GetUnderlyingType(cast.Type) == cast.Operand.Type;
}
