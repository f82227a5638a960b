using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace ValueTypes.EntityFrameworkCore.Tests.Harness;

/// <summary>An empty database of its own for one test.</summary>
public sealed class Database : IDisposable
{
    /// <summary>A server on which the tests may create and drop databases. Without it only SQLite is tested.</summary>
    private static readonly string? Server = Environment.GetEnvironmentVariable("VALUETYPES_POSTGRES");

    private readonly string _name = $"valuetypes_{Guid.NewGuid():N}";
    private readonly Provider _provider;
    private readonly SqliteConnection? _sqlite;
    private Action<ModelBuilder> _model = _ => { };

    public Database(Provider provider, Action<DbContextOptionsBuilder> configure)
    {
        _provider = provider;
        var options = Unconnected(provider);
        switch (provider)
        {
            case Provider.Sqlite:
                _sqlite = new("Data Source=:memory:");
                _sqlite.Open();
                options.UseSqlite(_sqlite);
                break;
            case Provider.PostgreSql:
                options.UseNpgsql(new NpgsqlConnectionStringBuilder(Server) { Database = _name }.ToString());
                break;
            case Provider.InMemory:
                options.UseInMemoryDatabase(_name);
                break;
        }

        configure(options);
        Options = options.Options;
    }

    public static Provider[] Providers =>
        string.IsNullOrEmpty(Server) ? [Provider.Sqlite] : [Provider.Sqlite, Provider.PostgreSql];

    public DbContextOptions Options { get; }

    public static DbContextOptionsBuilder Unconnected(Provider provider)
    {
        var options = new DbContextOptionsBuilder()
            .ReplaceService<IModelCacheKeyFactory, TestContext.CacheKeys>()
            .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.ManyServiceProvidersCreatedWarning));
        return provider switch
        {
            Provider.Sqlite => options.UseSqlite(),
            Provider.PostgreSql => options.UseNpgsql(),
            Provider.SqlServer => options.UseSqlServer(),
            _ => options,
        };
    }

    /// <summary>A database that has the tables of a model.</summary>
    public static Database Create(Provider provider, Action<ModelBuilder> model, bool checkConstraints = true)
    {
        var database = new Database(provider, options => options.UseValueTypes(checkConstraints)) { _model = model };
        try
        {
            database.Read(context => context.Database.EnsureCreated());
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    public static TestContext Offline(Provider provider, Action<ModelBuilder> model) =>
        new(Unconnected(provider).UseValueTypes().Options, model);

    public static string Script(Provider provider, Action<ModelBuilder> model)
    {
        using var context = Offline(provider, model);
        return context.Database.GenerateCreateScript();
    }

    public TestContext Open() => new(Options, _model);

    public void Save(Action<DbContext> change)
    {
        using var context = Open();
        change(context);
        context.SaveChanges();
    }

    public T Read<T>(Func<DbContext, T> read)
    {
        using var context = Open();
        return read(context);
    }

    public List<T> All<T>()
        where T : class => Read(context => context.Set<T>().ToList());

    public void Dispose()
    {
        if (_provider == Provider.PostgreSql)
        {
            using var context = new DbContext(Options);
            context.Database.EnsureDeleted();
        }

        _sqlite?.Dispose();
    }
}
