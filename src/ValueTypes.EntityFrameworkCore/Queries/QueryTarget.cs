namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>The database that a query is translated for.</summary>
internal sealed record QueryTarget(string Provider, bool HasCheckConstraints)
{
    public bool IsSqlite => Provider == Providers.Sqlite;

    /// <summary>Whether we know how to make a statement fail from within an expression.</summary>
    public bool CanFail => Provider is Providers.Sqlite or Providers.PostgreSql or Providers.SqlServer;

    /// <summary>Null for a provider that is not relational, which runs the types' own C#.</summary>
    public static QueryTarget? Of(IServiceProvider services) =>
        services.IsRelational() ? new(services.ProviderName(), services.WantsCheckConstraints()) : null;
}
