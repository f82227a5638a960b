using System.Linq.Expressions;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Spells out a value type's generated members in terms of its primitive.</summary>
internal sealed class Operations<TSelf, T>(Creation<TSelf, T> creation, QueryTarget target) : IOperations
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private static ValueRules<T> Rules => TSelf.Rules;

    private static ValuePolicy ConstructorPolicy =>
        Rules.MakesCorrections || Rules.Policy == ValuePolicy.Wrap ? Rules.Policy : ValuePolicy.Refuse;

    private static ValuePolicy OperatorPolicy =>
        Rules.Policy == ValuePolicy.Fallback ? ValuePolicy.Refuse : Rules.Policy;

    public Expression? Construct(NewExpression node) =>
        node.Arguments is [var value] && IsPrimitive(node.Constructor!.GetParameters()[0].ParameterType)
            ? creation.From(value, ConstructorPolicy, inCSharp: node)
            : null;

    public Expression? Cast(UnaryExpression node)
    {
        var method = node.Method!;
        if (IsPrimitive(method.ReturnType))
        {
            return node.IsLifted
                ? Markers.Call(nameof(Markers.ValueOrNull), [typeof(TSelf), typeof(T)], node.Operand)
                : ValueOf(node.Operand);
        }

        return Lifting.Apply(node, [node.Operand], operands =>
            creation.From(operands[0], ConstructorPolicy, Expression.Call(method, operands))
        );
    }

    public Expression? Operate(BinaryExpression node)
    {
        if (Arithmetic(node.NodeType) is not { } operation)
        {
            return null;
        }

        return Lifting.Apply(node, [node.Left, node.Right], operands =>
            creation.From(Compute(operation, operands), OperatorPolicy, Expression.Call(node.Method!, operands))
        );
    }

    public Expression? Call(MethodCallExpression node)
    {
        if (node is { Method.Name: nameof(ToString), Object: { } instance, Arguments: [] })
        {
            return PlainText<TSelf, T>.IsWrittenByToString ? TextOf(instance) : null;
        }

        if (node is { Method.Name: nameof(Nullable<>.GetValueOrDefault), Object: { } nullable })
        {
            var fallback = node.Arguments is [var given] ? given : Expression.Constant(default(TSelf));
            var isUnset = fallback is ConstantExpression { Value: TSelf { IsInitialized: false } };
            return isUnset ? null : Expression.Coalesce(nullable, fallback);
        }

        if (node is not { Object: null, Arguments: [var value] } || !IsPrimitive(value.Type))
        {
            return null;
        }

        return node.Method.Name switch
        {
            nameof(ValuePolicy.Clamp) when Rules.HasRange => creation.From(value, ValuePolicy.Clamp, node),
            nameof(ValuePolicy.Wrap) when Rules.HasRange => creation.From(value, ValuePolicy.Wrap, node),
            _ => null,
        };
    }

    // SQLite would store a float's short literal, which can lie just beyond a bound.
    public Expression? Store(ConstantExpression node)
    {
        if (!target.IsSqlite || node.Value is not TSelf { IsInitialized: true, Value: float single })
        {
            return null;
        }

        var exact = Casts.Exact(single);
        return Casts.To(node.Type, Markers.Call(nameof(Markers.Create), [typeof(TSelf), typeof(T)], exact));
    }

    private static bool IsPrimitive(Type type) => type == typeof(T);

    private static Expression ValueOf(Expression operand) =>
        operand switch
        {
            ConstantExpression { Value: TSelf constant } => Expression.Constant(constant.Value),
            _ when operand.Type == typeof(TSelf) => Expression.Property(operand, "Value"),
            _ => operand,
        };

    private static Expression TextOf(Expression instance)
    {
        if (instance.Type != typeof(TSelf))
        {
            // The ToString of a null is empty.
            var text = TextOf(Expression.Convert(instance, typeof(TSelf)));
            return Expression.Condition(Lifting.IsNull(instance), Expression.Constant(""), text);
        }

        var value = ValueOf(instance);
        return typeof(T) == typeof(string) ? value : Expression.Call(value, nameof(ToString), []);
    }

    private static ExpressionType? Arithmetic(ExpressionType operation) =>
        operation switch
        {
            ExpressionType.Add or ExpressionType.AddChecked => ExpressionType.Add,
            ExpressionType.Subtract or ExpressionType.SubtractChecked => ExpressionType.Subtract,
            ExpressionType.Multiply or ExpressionType.MultiplyChecked => ExpressionType.Multiply,
            ExpressionType.Divide => ExpressionType.Divide,
            _ => null,
        };

    // The operators work from the exact result, so one that is corrected must not overflow first.
    private static BinaryExpression Compute(ExpressionType operation, Expression[] operands)
    {
        var type = Type.GetTypeCode(typeof(T)) switch
        {
            >= TypeCode.SByte and <= TypeCode.UInt32 when OperatorPolicy != ValuePolicy.Refuse => typeof(long),
            >= TypeCode.SByte and <= TypeCode.UInt16 => typeof(int),
            _ => typeof(T),
        };
        return Expression.MakeBinary(
            operation,
            Casts.To(type, ValueOf(operands[0])),
            Casts.To(type, ValueOf(operands[1]))
        );
    }
}
