using System.Linq.Expressions;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// EF Core prepares <c>list[0].Value</c> as <c>list.Select(x => x.Value).ElementAt(0)</c>, and then no longer sees an
/// index into a column, for which it has short SQL.
/// </summary>
internal static class ListIndexing
{
    /// <summary>Puts <c>.Value</c> back after the index. Null for any other call.</summary>
    public static Expression? ValueAfterElement(MethodCallExpression call)
    {
        if (!IsQueryable(call, nameof(Queryable.ElementAt)) || call.Arguments[0] is not MethodCallExpression select)
        {
            return null;
        }

        if (!IsQueryable(select, nameof(Queryable.Select)) || Unwrapping(select.Arguments[1]) is not { } value)
        {
            return null;
        }

        var elementAt = call.Method.GetGenericMethodDefinition().MakeGenericMethod(value.Expression!.Type);
        return value.Update(Expression.Call(elementAt, select.Arguments[0], call.Arguments[1]));
    }

    private static bool IsQueryable(MethodCallExpression call, string name) =>
        call.Method.DeclaringType == typeof(Queryable) && call.Method.Name == name;

    private static MemberExpression? Unwrapping(Expression selector)
    {
        if (selector is not UnaryExpression { Operand: LambdaExpression { Body: MemberExpression member } lambda })
        {
            return null;
        }

        var isOnElement = member.Expression == lambda.Parameters[0] && member.Member.Name == "Value";
        return isOnElement && ValueTypeAdapter.Find(member.Expression!.Type) is not null ? member : null;
    }
}
