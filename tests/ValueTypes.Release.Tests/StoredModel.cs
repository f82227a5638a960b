using Microsoft.EntityFrameworkCore;

namespace ValueTypes.Release.Tests;

/// <summary>
/// A model with each kind of key, inheritance and nesting. Release 0.1.0 wrote the schemas and snapshots in Version1
/// from it, so it never changes.
/// </summary>
public abstract class StoredContext : DbContext
{
    public DbSet<StoredRow> Rows => Set<StoredRow>();

    public DbSet<Customer> Customers => Set<Customer>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var customer = modelBuilder.Entity<Customer>();
        customer.OwnsOne(owner => owner.Home);
        customer.OwnsMany(owner => owner.Visits, visits => visits.ToJson());
        customer.ComplexProperty(owner => owner.Season);
        customer
            .Property(owner => owner.Shifted)
            .HasConversion(month => month.Value - 1, index => StoredInt.Clamp(index + 1));

        modelBuilder.Entity<RushOrder>();
        modelBuilder.Entity<Order>().Property(order => order.Month).HasColumnName("order \"month\"");
        modelBuilder.Entity<Order>().Property(order => order.Total).HasPrecision(12, 4);

        modelBuilder.Entity<Vehicle>().UseTptMappingStrategy();
        modelBuilder.Entity<Truck>();

        modelBuilder.Entity<Department>().HasData(new Department { Id = new(7), Floor = new(2) });
        modelBuilder.Entity<Setting>();
        modelBuilder.Entity<Country>().HasKey(country => country.Code);
        modelBuilder.Entity<Line>().HasKey(line => new { line.OrderId, line.Number });
    }
}

public sealed class SqliteContext(System.Data.Common.DbConnection connection) : StoredContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(connection).UseValueTypes();
}

public sealed class PostgresContext : StoredContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseNpgsql().UseValueTypes();
}

public sealed class SqlServerContext : StoredContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlServer().UseValueTypes();
}

public sealed class Customer
{
    public LongKey Id { get; set; }
    public List<Order> Orders { get; } = [];
    public List<StoredInt> Months { get; set; } = [];
    public Place? Home { get; set; }
    public List<Visit> Visits { get; set; } = [];
    public required Season Season { get; set; }
    public required StoredInt Shifted { get; set; }
}

public sealed record Place(StoredString Name);

public sealed record Visit(StoredDate Date, StoredPrice Spent);

public sealed record Season(StoredInt Start);

public class Order
{
    public StoredGuid Id { get; set; }
    public LongKey CustomerId { get; set; }
    public required StoredInt Month { get; set; }
    public StoredPrice? Total { get; set; }
}

public sealed class RushOrder : Order
{
    public required StoredByte Priority { get; set; }
}

public class Vehicle
{
    public IntKey Id { get; set; }
    public required StoredByte Wheels { get; set; }
}

public sealed class Truck : Vehicle
{
    public required StoredUShort Load { get; set; }
}

public sealed class Department
{
    public ShortKey Id { get; set; }
    public required StoredInt Floor { get; set; }
}

public sealed class Setting
{
    public DefaultedKey Id { get; set; }
    public StoredCount Count { get; set; }
}

public sealed class Country
{
    public required StoredChoice Code { get; set; }
}

public sealed class Line
{
    public StoredGuid OrderId { get; set; }
    public required ShortKey Number { get; set; }
}
