using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// SQL cannot throw from an expression. But a database fails the whole statement, and quotes the text, when it is asked
/// to read a sentence as a number; SQLite does so when asked to read one as a JSON path.
/// </summary>
internal static class Failure
{
    /// <summary>The value, unless the test is true and the statement fails with the message.</summary>
    public static Expression When(Expression test, string message, Expression value, QueryTarget target)
    {
        var readsAsZero = target.IsSqlite ? "$" : "0";
        var text = Expression.Condition(test, Expression.Constant(message), Expression.Constant(readsAsZero));
        return Markers.Call(nameof(Markers.UnlessFailed), [value.Type], value, text, Expression.Constant(0));
    }

    /// <summary>The SQL for the marker that <see cref="When"/> makes.</summary>
    public static SqlExpression Translate(
        List<SqlExpression> arguments,
        RelationalTypeMapping? boolean,
        string provider
    )
    {
        var (value, text, zero) = (arguments[0], arguments[1], arguments[2]);
        SqlExpression read =
            provider == Providers.Sqlite
                ? new SqlFunctionExpression(
                    "json_extract",
                    [zero, text],
                    false,
                    [false, false],
                    zero.Type,
                    zero.TypeMapping
                )
                : new SqlUnaryExpression(ExpressionType.Convert, text, zero.Type, zero.TypeMapping);
        var isZero = new SqlBinaryExpression(ExpressionType.Equal, read, zero, typeof(bool), boolean);
        return new CaseExpression([new CaseWhenClause(isZero, value)]);
    }
}
