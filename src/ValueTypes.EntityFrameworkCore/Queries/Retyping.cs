using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// Gives SQL another .NET type, and leaves its meaning as it is. The new type goes on a function with no name, which is
/// written as a pair of parentheses. EF Core can then still infer a list's mapping from what is inside.
/// </summary>
internal static class Retyping
{
    // Public since EF Core 9. Without it a column keeps its parentheses.
    private static readonly ConstructorInfo? ColumnConstructor = typeof(ColumnExpression).GetConstructor([
        typeof(string),
        typeof(string),
        typeof(Type),
        typeof(RelationalTypeMapping),
        typeof(bool),
    ]);

    public static SqlExpression Apply(SqlExpression value, Type type, RelationalTypeMapping mapping) =>
        new SqlFunctionExpression("", [Inside(value)], nullable: true, [true], type, mapping);

    /// <summary>Takes the parentheses out of a finished query, wherever the type has done its work.</summary>
    public static Expression Tidy(Expression query) => new Tidier().Visit(query);

    private static SqlExpression Inside(SqlExpression value) =>
        value is SqlFunctionExpression { Name: "", Arguments: [var inner] } ? inner : value;

    private sealed class Tidier : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node)
        {
            if (node is ShapedQueryExpression shaped)
            {
                var query = Visit(shaped.QueryExpression);
                return query == shaped.QueryExpression ? shaped : shaped.UpdateQueryExpression(query);
            }

            return base.VisitExtension(node) switch
            {
                SqlFunctionExpression { Name: "", Arguments: [ColumnExpression column] } retyped => Bare(
                    column,
                    retyped
                ),
                SqlBinaryExpression test when test.Type == typeof(bool) => test.Update(
                    Inside(test.Left),
                    Inside(test.Right)
                ),
                var other => other,
            };
        }

        private static SqlExpression Bare(ColumnExpression column, SqlExpression retyped)
        {
            object?[] arguments =
            [
                column.Name,
                column.TableAlias,
                retyped.Type,
                retyped.TypeMapping,
                column.IsNullable,
            ];
            return (SqlExpression?)ColumnConstructor?.Invoke(arguments)
                ?? new SqlFunctionExpression(
                    "",
                    [column],
                    column.IsNullable,
                    [true],
                    retyped.Type,
                    retyped.TypeMapping
                );
        }
    }
}
