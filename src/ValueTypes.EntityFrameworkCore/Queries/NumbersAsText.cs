using System.Linq.Expressions;
using System.Numerics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Refuses SQL that orders or computes with a number in text, where "10" is less than "9".</summary>
internal sealed class NumbersAsText : ExpressionVisitor
{
    protected override Expression VisitExtension(Expression node)
    {
        if (node is ShapedQueryExpression shaped)
        {
            Visit(shaped.QueryExpression);
            return node;
        }

        if (UsedAsNumbers(node).Select(NumberInText).OfType<Type>().FirstOrDefault() is { } number)
        {
            throw new InvalidOperationException(
                $"The database holds this {number.Name} as text, so it cannot order it or compute with it. "
                    + "Load the rows and do it in C#, or store it as a number with HasConversion."
            );
        }

        return base.VisitExtension(node);
    }

    private static IEnumerable<SqlExpression> UsedAsNumbers(Expression node) =>
        node switch
        {
            OrderingExpression ordering => [ordering.Expression],
            SqlBinaryExpression { OperatorType: ExpressionType.Equal or ExpressionType.NotEqual } => [],
            SqlBinaryExpression binary => [binary.Left, binary.Right],
            SqlUnaryExpression { OperatorType: ExpressionType.Negate } negation => [negation.Operand],
            SqlFunctionExpression { Arguments: { } arguments } function when IsExtreme(function) => arguments,
            _ => [],
        };

    private static bool IsExtreme(SqlFunctionExpression function) =>
        function.Name.ToUpperInvariant() is "MIN" or "MAX" or "LEAST" or "GREATEST";

    private static Type? NumberInText(SqlExpression value)
    {
        if (value.TypeMapping?.Converter is not { } converter || converter.ProviderClrType != typeof(string))
        {
            return null;
        }

        var type = ValueTypeAdapter.Find(converter.ModelClrType)?.UnderlyingType ?? converter.ModelClrType;
        var textConverter = Conversions.TextConverterType(type);
        var isOurs = Conversions.IsOurs(converter) || converter.GetType() == textConverter;
        return isOurs && textConverter is not null && IsNumber(type) ? type : null;
    }

    private static bool IsNumber(Type type) =>
        Array.Exists(type.GetInterfaces(), contract => contract.Name == typeof(INumberBase<>).Name);
}
