using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Rewrites a query after the provider has prepared it, when its query filters are part of it.</summary>
internal sealed class PreprocessorFactory(
    IQueryTranslationPreprocessorFactory inner,
    QueryTranslationPreprocessorDependencies dependencies,
    QueryTarget target
) : IQueryTranslationPreprocessorFactory
{
    public static IQueryTranslationPreprocessorFactory Wrap(
        IQueryTranslationPreprocessorFactory inner,
        IServiceProvider services
    ) =>
        QueryTarget.Of(services) is { } target
            ? new PreprocessorFactory(
                inner,
                services.GetRequiredService<QueryTranslationPreprocessorDependencies>(),
                target
            )
            : inner;

    public QueryTranslationPreprocessor Create(QueryCompilationContext queryCompilationContext) =>
        new Preprocessor(inner.Create(queryCompilationContext), target, dependencies, queryCompilationContext);

    private sealed class Preprocessor(
        QueryTranslationPreprocessor inner,
        QueryTarget target,
        QueryTranslationPreprocessorDependencies dependencies,
        QueryCompilationContext context
    ) : QueryTranslationPreprocessor(dependencies, context)
    {
        public override Expression Process(Expression query) =>
            new QueryRewriter(target, QueryCompilationContext).Visit(inner.Process(query));
    }
}
