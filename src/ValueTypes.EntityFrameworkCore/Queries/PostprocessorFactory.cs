using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Makes a query's SQL read as it would with primitives, after the provider has finished it.</summary>
internal sealed class PostprocessorFactory(
    IQueryTranslationPostprocessorFactory inner,
    QueryTranslationPostprocessorDependencies dependencies
) : IQueryTranslationPostprocessorFactory
{
    public static IQueryTranslationPostprocessorFactory Wrap(
        IQueryTranslationPostprocessorFactory inner,
        IServiceProvider services
    ) =>
        services.IsRelational()
            ? new PostprocessorFactory(inner, services.GetRequiredService<QueryTranslationPostprocessorDependencies>())
            : inner;

    public QueryTranslationPostprocessor Create(QueryCompilationContext queryCompilationContext) =>
        new Postprocessor(inner.Create(queryCompilationContext), dependencies, queryCompilationContext);

    private sealed class Postprocessor(
        QueryTranslationPostprocessor inner,
        QueryTranslationPostprocessorDependencies dependencies,
        QueryCompilationContext context
    ) : QueryTranslationPostprocessor(dependencies, context)
    {
        public override Expression Process(Expression query) =>
            Retyping.Tidy(new NumbersAsText().Visit(inner.Process(query)));
    }
}
