using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace ValueTypes.Integration.Tests.Data;

/// <summary>An empty database of its own for one test.</summary>
public sealed class Database : IDisposable
{
    /// <summary>A server on which the tests may create and drop databases. Without it only SQLite is tested.</summary>
    private static readonly string? Server = Environment.GetEnvironmentVariable("VALUETYPES_POSTGRES");

    private readonly bool _checkConstraints;

    public Database(string provider, bool checkConstraints = true)
    {
        _checkConstraints = checkConstraints;
        Connection =
            provider == "SQLite"
                ? new SqliteConnection("Data Source=:memory:")
                : new NpgsqlConnection(
                    new NpgsqlConnectionStringBuilder(Server) { Database = $"valuetypes_{Guid.NewGuid():N}" }.ToString()
                );
        if (Connection is SqliteConnection)
        {
            Connection.Open();
        }

        using var shop = Open();
        shop.Database.EnsureCreated();
    }

    public static TheoryData<string> Providers => string.IsNullOrEmpty(Server) ? ["SQLite"] : ["SQLite", "PostgreSQL"];

    public DbConnection Connection { get; }

    public Shop Open()
    {
        var options = new DbContextOptionsBuilder<Shop>().UseValueTypes(_checkConstraints);
        return new(
            (Connection is SqliteConnection ? options.UseSqlite(Connection) : options.UseNpgsql(Connection)).Options
        );
    }

    public void Dispose()
    {
        using (var shop = Open())
        {
            shop.Database.EnsureDeleted();
        }

        Connection.Dispose();
    }
}

public sealed class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    public DbSet<Customer> Customers => Set<Customer>();

    public DbSet<Order> Orders => Set<Order>();

    public DbSet<Everything> Everything => Set<Everything>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<RushOrder>();
        modelBuilder.Entity<Customer>().OwnsOne(customer => customer.Home);
        modelBuilder.Entity<Customer>().OwnsMany(customer => customer.Visits, visits => visits.ToJson());
        modelBuilder.Entity<Customer>().ComplexProperty(customer => customer.Season);
        modelBuilder
            .Entity<Customer>()
            .Property(customer => customer.Legacy)
            .HasConversion(day => day.Value - 1, index => Day.Clamp(index + 1));
        modelBuilder.Entity<Order>().Property(order => order.Month).HasColumnName("order \"month\"");
    }
}

public sealed class Customer
{
    public CustomerId Id { get; set; }

    public List<Order> Orders { get; } = [];

    public List<Month> Months { get; set; } = [];

    public Place? Home { get; set; }

    public List<Visit> Visits { get; set; } = [];

    public Season Season { get; set; } = new(new(3));

    public Day Legacy { get; set; } = new(1);
}

public sealed record Place(AirportCode Code);

public sealed record Visit(Month Month);

public sealed record Season(Month Start);

public class Order
{
    public OrderId Id { get; set; }

    public CustomerId CustomerId { get; set; }

    public required Month Month { get; set; }

    public Month? Due { get; set; }

    public Price Price { get; set; } = new(1);

    public ClampedCount Count { get; set; }

    public AirportCode Code { get; set; } = new("JFK");
}

public sealed class RushOrder : Order
{
    public required Level Level { get; set; }
}
