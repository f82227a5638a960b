using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>
/// <c>Reload</c> reads a row as an array of columns, and sets each member with no constructor. Reading the whole values
/// beside that array makes it refuse what any other query would.
/// </summary>
internal static class Reloading
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static Expression WithChecks(NewArrayExpression columns)
    {
        if (columns.Type != typeof(object[]))
        {
            return columns;
        }

        var values = columns.Expressions.Select(OutermostComposite).OfType<Expression>();
        return values
            .Distinct<Expression>(ExpressionEqualityComparer.Instance)
            .Aggregate((Expression)columns, (row, value) =>
                Expression.Call(typeof(Reloading), nameof(Beside), [value.Type], row, value)
            );
    }

    public static object[] Beside<T>(object[] columns, T value)
    {
        _ = value;
        return columns;
    }

    private static (Expression Owner, string Name)? AsProperty(Expression node) =>
        node switch
        {
            UnaryExpression { NodeType: ExpressionType.Convert } cast => AsProperty(cast.Operand),
            MethodCallExpression { Arguments: [var owner, ConstantExpression { Value: string name }] } call
                when call.Method.DeclaringType == typeof(EF) => (owner, name),
            _ => null,
        };

    private static Expression? OutermostComposite(Expression column)
    {
        if (AsProperty(column) is not var (owner, _))
        {
            return null;
        }

        var holder = AsMemberAccess(owner);
        var isComposite = holder is not null && CompositeAdapter.Find(holder.Type) is not null;
        return OutermostComposite(owner) ?? (isComposite ? holder : null);
    }

    // EF Core projects a complex type only from a member access.
    private static Expression? AsMemberAccess(Expression node)
    {
        if (AsProperty(node) is not var (owner, name))
        {
            return node is UnaryExpression cast && cast.Type == typeof(object) ? cast.Operand : node;
        }

        var holder = AsMemberAccess(owner);
        var member = holder?.Type.GetMember(name, MemberTypes.Property | MemberTypes.Field, Instance).FirstOrDefault();
        return member is null ? null : Expression.MakeMemberAccess(holder, member);
    }
}
