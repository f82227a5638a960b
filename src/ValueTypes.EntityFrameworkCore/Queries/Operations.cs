using System.Linq.Expressions;
using System.Numerics;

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

    // [Arithmetic] is the only rule that adds this interface.
    private static bool HasGeneratedOperators =>
        typeof(TSelf)
            .GetInterfaces()
            .Any(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IIncrementOperators<>));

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

        if (!IsPrimitive(method.GetParameters()[0].ParameterType))
        {
            return null;
        }

        return Lift(node.Type, [node.Operand], operands =>
            creation.From(operands[0], ConstructorPolicy, Expression.Call(method, operands))
        );
    }

    public Expression? Operate(BinaryExpression node)
    {
        var method = node.Method!;
        var types = method.GetParameters().Select(parameter => parameter.ParameterType).ToList();
        if (method.ReturnType != typeof(TSelf))
        {
            return null;
        }

        var isOnPrimitives = types.TrueForAll(type => type == typeof(TSelf) || IsPrimitive(type));
        if (HasGeneratedOperators && isOnPrimitives && Arithmetic(node.NodeType) is { } operation)
        {
            return Lift(node.Type, [node.Left, node.Right], operands =>
                creation.From(Compute(operation, operands), OperatorPolicy, Expression.Call(method, operands))
            );
        }

        // EF Core takes a hand-written operator for SQL's. That can be right only if nothing is corrected or stored.
        var mayBeLeftToEfCore = types[0] == types[1] && OperatorPolicy == ValuePolicy.Refuse;
        if (mayBeLeftToEfCore)
        {
            return creation.IsStored ? GuardHandWritten(node) : null;
        }

        return Lift(node.Type, [node.Left, node.Right], operands =>
            Creation<TSelf, T>.Refuse("this operator is hand-written", Expression.Call(method, operands))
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

    // SQLite would keep a float's short literal as a double, which can lie just beyond a bound.
    public Expression? Store(ConstantExpression node)
    {
        if (!target.IsSqlite || node.Value is not TSelf { IsInitialized: true, Value: float single })
        {
            return null;
        }

        var exact = Expression.Convert(Expression.Constant((double)single), typeof(float));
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
            return Expression.Condition(IsNull(instance), Expression.Constant(""), text);
        }

        var value = ValueOf(instance);
        return typeof(T) == typeof(string) ? value : Expression.Call(value, nameof(ToString), []);
    }

    private static BinaryExpression IsNull(Expression operand) =>
        Expression.Equal(operand, Expression.Constant(null, operand.Type));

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

    /// <summary>Gives null if an operand is null, as C# does for an operator on nullable values.</summary>
    private static Expression Lift(Type type, Expression[] operands, Func<Expression[], Expression> apply)
    {
        var plain = operands.Select(Casts.WithoutNullable).ToArray();
        var result = Casts.To(type, apply(plain));
        var tests = operands.Where(Casts.MayBeNull).Select(IsNull).ToList();
        return tests.Count == 0
            ? result
            : Expression.Condition(tests.Aggregate(Expression.OrElse), Expression.Constant(null, type), result);
    }

    private Expression GuardHandWritten(BinaryExpression node) => Lift(node.Type, [node.Left, node.Right], operands =>
        {
            var inSql = Expression.MakeBinary(node.NodeType, operands[0], operands[1], false, node.Method);
            return creation.From(ValueOf(inSql), ValuePolicy.Refuse, Expression.Call(node.Method!, operands));
        });
}
