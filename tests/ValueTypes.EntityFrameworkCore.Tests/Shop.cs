namespace ValueTypes.EntityFrameworkCore.Tests;

public sealed class Shop(DbContextOptions options) : DbContext(options)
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
