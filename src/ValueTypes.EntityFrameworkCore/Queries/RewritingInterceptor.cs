using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// Rewrites queries when <c>ReplaceService</c> has taken our <see cref="PreprocessorFactory"/> away. It is the second
/// choice, because it comes before the query filters are applied.
/// </summary>
internal sealed class RewritingInterceptor(IServiceProvider services) : IQueryExpressionInterceptor
{
    public Expression QueryCompilationStarting(Expression queryExpression, QueryExpressionEventData eventData)
    {
        var options = services.GetRequiredService<IDbContextOptions>();
        var replaced = options.FindExtension<CoreOptionsExtension>()?.ReplacedServices?.Keys ?? [];
        var isDisplaced = replaced.Any(service => service.Item1 == typeof(IQueryTranslationPreprocessorFactory));
        return isDisplaced && QueryTarget.Of(services) is { } target
            ? new QueryRewriter(target, context: null).Visit(queryExpression)
            : queryExpression;
    }
}
