using Microsoft.EntityFrameworkCore.Infrastructure;

namespace ValueTypes.EntityFrameworkCore.Tests.Harness;

/// <summary>A context whose model is written in the test that uses it.</summary>
public class TestContext(DbContextOptions options, Action<ModelBuilder> model) : DbContext(options)
{
    private Action<ModelBuilder> Build => model;

    protected override void OnModelCreating(ModelBuilder modelBuilder) => model(modelBuilder);

    public sealed class CacheKeys : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) =>
            (context.GetType(), (context as TestContext)?.Build, designTime);
    }
}
