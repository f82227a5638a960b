using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ValueTypes.EntityFrameworkCore.Tests.Harness;

/// <summary>Rewrites code on value types as the same code on their primitives.</summary>
public sealed class Twin : ExpressionVisitor
{
    private readonly Dictionary<ParameterExpression, ParameterExpression> _parameters = [];

    public static Type Of(Type type)
    {
        if (PrimitiveOf(Nullable.GetUnderlyingType(type) ?? type) is { IsValueType: false } reference)
        {
            return reference;
        }

        if (type.IsArray)
        {
            return Of(type.GetElementType()!).MakeArrayType();
        }

        return PrimitiveOf(type)
            ?? (
                type.IsGenericType
                    ? type.GetGenericTypeDefinition().MakeGenericType(Of(type.GenericTypeArguments))
                    : type
            );
    }

    /// <summary>A value type's JSON is its primitive's, so twins can be copied and compared through it.</summary>
    public static object? Copy(object? value, Type type) =>
        Of(type) == type ? value : JsonSerializer.Deserialize(Json(value), Of(type));

    public static string Json(object? value) =>
        JsonSerializer.Serialize(value is IQueryable query ? ((IEnumerable)query).Cast<object>().ToList() : value);

    protected override Expression VisitLambda<T>(Expression<T> node) =>
        Expression.Lambda(Of(node.Type), Visit(node.Body), node.Parameters.Select(Visit).Cast<ParameterExpression>());

    protected override Expression VisitParameter(ParameterExpression node)
    {
        _parameters.TryAdd(node, Expression.Parameter(Of(node.Type), node.Name));
        return _parameters[node];
    }

    protected override Expression VisitConstant(ConstantExpression node) =>
        Expression.Constant(Copy(node.Value, node.Type), Of(node.Type));

    protected override Expression VisitMember(MemberExpression node)
    {
        // A captured variable stays one, so that it is still a parameter in SQL.
        if (node is { Member: FieldInfo field, Expression: ConstantExpression closure })
        {
            var box = typeof(StrongBox<>).MakeGenericType(Of(node.Type));
            var value = Copy(field.GetValue(closure.Value), node.Type);
            return Expression.Field(Expression.Constant(Activator.CreateInstance(box, [value])), "Value");
        }

        var owner = Visit(node.Expression);
        if (owner is null)
        {
            return node;
        }

        var isUnwrapping = node.Member.Name == "Value" && owner.Type == Of(node.Type);
        return isUnwrapping ? owner : Expression.PropertyOrField(owner, node.Member.Name);
    }

    protected override Expression VisitNew(NewExpression node)
    {
        var arguments = Visit(node.Arguments);
        if (PrimitiveOf(node.Type) is not null)
        {
            return arguments[0];
        }

        var type = Of(node.Type);
        var constructor = type.GetConstructor([.. arguments.Select(argument => argument.Type)])!;
        return node.Members is null
            ? Expression.New(constructor, arguments)
            : Expression.New(constructor, arguments, node.Members.Select(member => type.GetProperty(member.Name)!));
    }

    protected override Expression VisitNewArray(NewArrayExpression node) =>
        Expression.NewArrayInit(Of(node.Type.GetElementType()!), Visit(node.Expressions));

    protected override Expression VisitUnary(UnaryExpression node)
    {
        var operand = Visit(node.Operand);
        var isNeedless = node.NodeType == ExpressionType.Convert && operand.Type == Of(node.Type);
        return isNeedless ? operand : Expression.MakeUnary(node.NodeType, operand, Of(node.Type), Kept(node.Method));
    }

    protected override Expression VisitBinary(BinaryExpression node) =>
        Expression.MakeBinary(
            node.NodeType,
            Visit(node.Left),
            Visit(node.Right),
            node.IsLiftedToNull,
            Kept(node.Method)
        );

    protected override Expression VisitConditional(ConditionalExpression node) =>
        Expression.Condition(Visit(node.Test), Visit(node.IfTrue), Visit(node.IfFalse));

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        var arguments = Visit(node.Arguments).ToArray();
        if (Visit(node.Object) is { } instance)
        {
            var generics = node.Method.IsGenericMethod ? Of(node.Method.GetGenericArguments()) : [];
            return Expression.Call(instance, node.Method.Name, generics, arguments);
        }

        var method = node.Method.IsGenericMethod
            ? node.Method.GetGenericMethodDefinition().MakeGenericMethod(Of(node.Method.GetGenericArguments()))
            : node.Method;
        return Expression.Call(method, arguments);
    }

    private static Type[] Of(Type[] types) => [.. types.Select(Of)];

    private static MethodInfo? Kept(MethodInfo? method) =>
        method is null || PrimitiveOf(method.DeclaringType!) is not null ? null : method;

    private static Type? PrimitiveOf(Type type) =>
        type.IsAssignableTo(typeof(IValueType)) ? type.GetProperty("Value")!.PropertyType : null;
}
