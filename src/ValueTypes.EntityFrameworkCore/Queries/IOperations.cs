using System.Linq.Expressions;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Rewrites the members of one value type. Each method gives null for a node that is left as it is.</summary>
internal interface IOperations
{
    Expression? Construct(NewExpression node);

    Expression? Cast(UnaryExpression node);

    Expression? Operate(BinaryExpression node);

    Expression? Call(MethodCallExpression node);

    Expression? Store(ConstantExpression node);
}

internal sealed class OperationsFactory(QueryTarget target, bool isStored) : IValueTypeVisitor<IOperations>
{
    public IOperations Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => new Operations<TSelf, T>(new Creation<TSelf, T>(target, isStored), target);
}
