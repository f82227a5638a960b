using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Query;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.Composites;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// Turns what a query does with value types into the same work on their primitives, which EF Core can translate.
/// Left alone, it would take a cast for a CAST and an operator for SQL's, whatever the type's rules.
/// </summary>
internal sealed class QueryRewriter(QueryTarget target, QueryCompilationContext? context) : ExpressionVisitor
{
    private static readonly HashSet<string> PassResultsOn =
    [
        nameof(Enumerable.ToList),
        nameof(Enumerable.ToArray),
        nameof(Enumerable.AsEnumerable),
        nameof(Queryable.AsQueryable),
        nameof(Queryable.First),
        nameof(Queryable.FirstOrDefault),
        nameof(Queryable.Single),
        nameof(Queryable.SingleOrDefault),
        nameof(Queryable.Last),
        nameof(Queryable.LastOrDefault),
    ];

    private Place _place = Place.Result;

    private enum Place
    {
        /// <summary>The last projection, where EF Core runs in C# what it does not translate.</summary>
        Result,

        /// <summary>A filter, an ordering or the like, which must be SQL.</summary>
        Sql,

        /// <summary>A value that <c>ExecuteUpdate</c> stores.</summary>
        Update,
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        if (node.Method.Name == "ExecuteUpdate" && node.Arguments is [var source, var setters])
        {
            new UpdateGuard(context).Visit(setters);
            return node.Update(null, [VisitIn(Place.Sql, source), VisitIn(Place.Update, setters)]);
        }

        if (ListIndexing.ValueAfterElement(node) is { } reordered)
        {
            return Visit(reordered);
        }

        if (_place == Place.Result && IsQueryOperator(node.Method))
        {
            var arguments = node.Arguments.Select((argument, index) => VisitIn(PlaceOf(node.Method, index), argument));
            return node.Update(null, [.. arguments]);
        }

        var call = (MethodCallExpression)base.VisitMethodCall(node);
        if (_place == Place.Result)
        {
            return call;
        }

        return OperationsOf(call.Object?.Type ?? call.Method.DeclaringType)?.Call(call) ?? call;
    }

    protected override Expression VisitNew(NewExpression node)
    {
        if (_place != Place.Result && IsConstantValue(node))
        {
            return VisitConstant(Evaluate(node));
        }

        var creation = (NewExpression)base.VisitNew(node);
        return _place == Place.Result ? creation : OperationsOf(node.Type)?.Construct(creation) ?? creation;
    }

    protected override Expression VisitNewArray(NewArrayExpression node)
    {
        var array = (NewArrayExpression)base.VisitNewArray(node);
        return _place == Place.Result ? Reloading.WithChecks(array) : array;
    }

    protected override Expression VisitUnary(UnaryExpression node)
    {
        if (IsConstantValue(node))
        {
            return VisitConstant(Evaluate(node));
        }

        if (HandWritten.IsOperator(node.Method))
        {
            return VisitOperator(node, node.Method!, [node.Operand]);
        }

        var unary = (UnaryExpression)base.VisitUnary(node);
        var isCast = unary.NodeType is ExpressionType.Convert or ExpressionType.ConvertChecked;
        return isCast ? OperationsOf(unary.Method?.DeclaringType)?.Cast(unary) ?? unary : unary;
    }

    protected override Expression VisitBinary(BinaryExpression node)
    {
        if (HandWritten.IsOperator(node.Method) || WouldFallBackOnReading(node))
        {
            return VisitOperator(node, node.Method!, [node.Left, node.Right]);
        }

        var visited = base.VisitBinary(node);
        return visited is BinaryExpression binary
            ? OperationsOf(binary.Method?.DeclaringType)?.Operate(binary) ?? binary
            : visited;
    }

    protected override Expression VisitConstant(ConstantExpression node) =>
        _place == Place.Update ? OperationsOf(node.Type)?.Store(node) ?? node : node;

    // EF Core leaves some of these unevaluated. C# makes them under every rule, hooks included.
    private static bool IsConstantValue(Expression node) =>
        ValueTypeAdapter.Find(node.Type) is not null && IsConstant(node);

    private static bool IsConstant(Expression node) =>
        node switch
        {
            ConstantExpression => true,
            NewExpression creation => creation.Arguments.All(IsConstant),
            UnaryExpression { NodeType: ExpressionType.Convert } cast => IsConstant(cast.Operand),
            _ => false,
        };

    private static ConstantExpression Evaluate(Expression node)
    {
        var boxed = Expression.Lambda<Func<object?>>(Expression.Convert(node, typeof(object)));
        return Expression.Constant(boxed.Compile(preferInterpretation: true)(), node.Type);
    }

    private static bool IsQueryOperator(MethodInfo method) =>
        method.DeclaringType == typeof(Queryable) || method.DeclaringType == typeof(Enumerable);

    private static Place PlaceOf(MethodInfo queryOperator, int argument)
    {
        var isResult =
            queryOperator.Name == nameof(Queryable.Select)
                ? argument == 1
                : argument == 0 && PassResultsOn.Contains(queryOperator.Name);
        return isResult ? Place.Result : Place.Sql;
    }

    // Reading corrects a result that the operator itself refuses.
    private bool WouldFallBackOnReading(BinaryExpression node) =>
        _place == Place.Result
        && node.Method is { IsSpecialName: true }
        && ValueTypeAdapter.Find(node.Type)?.Rules.Policy == ValuePolicy.Fallback;

    private Expression VisitOperator(Expression node, MethodInfo method, Expression[] operands)
    {
        var rewritten = Lifting.Apply(node, operands, plain =>
        {
            var formula = _place == Place.Result ? null : OperatorBody.Read(method, plain);
            return formula ?? HandWritten.InCSharp(method, plain);
        });
        return Visit(rewritten);
    }

    private Expression VisitIn(Place place, Expression node)
    {
        var outer = _place;
        _place = place;
        var visited = Visit(node);
        _place = outer;
        return visited;
    }

    private IOperations? OperationsOf(Type? type) =>
        type is null
            ? null
            : ValueTypeAdapter.Find(type)?.Accept(new OperationsFactory(target, _place == Place.Update));
}
