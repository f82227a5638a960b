using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Trip = ValueTypes.EntityFrameworkCore.Tests.Trip<ValueTypes.EntityFrameworkCore.Tests.Offer>;

namespace ValueTypes.EntityFrameworkCore.Tests;

// The places in a model where such a value can be.
public partial class CompositeTests
{
    [Theory]
    [Databases]
    public void They_are_found_in_subclasses_and_in_other_complex_types(Provider provider)
    {
        using var database = Database.Create(provider, model =>
        {
            model.Entity<SpecialTrip>().ComplexProperty(trip => trip.Part);
            Trips(model);
        });
        database.Save(context =>
            context.Add(
                new SpecialTrip
                {
                    Offer = Spring,
                    Part = new() { Size = Summer.Stay },
                }
            )
        );

        Assert.Equal(Summer.Stay, database.All<SpecialTrip>().Single().Part.Size);
        Assert.Contains(
            "Stay is unset",
            Failure(() => database.Save(context => context.Add(new SpecialTrip { Offer = Spring, Part = new() })))
        );
    }

    [Theory]
    [Databases]
    public void They_are_found_in_owned_types(Provider provider)
    {
        using var database = Database.Create(provider, model =>
            model.Entity<Row<Part<Offer>>>().OwnsOne(row => row.Value)
        );
        database.Save(context => context.Add(new Row<Part<Offer>> { Value = new() { Size = Spring } }));

        Assert.Equal(Spring, database.All<Row<Part<Offer>>>().Single().Value.Size);
    }

    [Fact]
    public void A_conversion_of_the_users_own_wins()
    {
        using var database = Database.Create(Provider.Sqlite, model =>
            model.Entity<Row<Stay>>().Property(row => row.Value).HasConversion(stay => stay.Start, start => new(start))
        );
        database.Save(context => context.Add(new Row<Stay> { Value = new(May) }));

        Assert.Equal(new(May), database.Read(Only).Value);
    }

    [Theory]
    [Databases]
    public void A_snapshot_and_a_compiled_model_hold_them(Provider provider)
    {
        using var designing = new Agency(Database.Unconnected(provider).UseValueTypes().Options);
        var differ = designing.GetService<IMigrationsModelDiffer>();
        Assert.Empty(differ.GetDifferences(DesignTime.Snapshot(designing), DesignTime.Current(designing)));

        using var database = new Database(provider, options => options.UseValueTypes());
        using var creating = new Agency(database.Options);
        creating.Database.EnsureCreated();
        var receipt = new Receipt(DateTime.UnixEpoch, 7, DayOfWeek.Friday, new("https://a.org"));
        creating.AddRange(
            new Trip { Offer = Spring },
            new Row<Receipt> { Value = receipt },
            new Row<Wide> { Value = new(7) }
        );
        creating.SaveChanges();
        using var compiled = new Agency(
            new DbContextOptionsBuilder(database.Options).UseModel(DesignTime.CompileModel(designing)).Options
        );

        Assert.Equal(Spring, compiled.Set<Trip>().Single().Offer);
        Assert.Equal(receipt, compiled.Set<Row<Receipt>>().Single().Value);
        Assert.Equal(new(7), compiled.Set<Row<Wide>>().Single().Value);
    }

#if EF_CORE_10
    [Theory]
    [Databases]
    public void A_nullable_one_is_read_back(Provider provider)
    {
        Extension?[] values = [null, new(1, null), new(2, Spring.Stay)];
        using var database = RowQueries.With(provider, values);

        Assert.Equal(values, database.All<Row<Extension?>>().Select(row => row.Value).OrderBy(value => value?.Number));
        Assert.Equal(1, database.Read(context => context.Set<Row<Extension?>>().Count(row => row.Value == null)));
    }

    [Theory]
    [Databases]
    public void A_nullable_one_is_set_and_cleared(Provider provider)
    {
        using var database = RowQueries.With<Stay?>(provider, [null]);
        using var context = database.Open();
        var rows = context.Set<Row<Stay?>>();

        database.Save(other => other.Set<Row<Stay?>>().Single().Value = Spring.Stay);
        Assert.Equal(Spring.Stay, rows.AsNoTracking().Single().Value);

        database.Save(other => other.Set<Row<Stay?>>().Single().Value = null);
        Assert.Null(rows.AsNoTracking().Single().Value);
    }

    [Theory]
    [Databases]
    public void A_JSON_column_holds_one_that_is_not_nested(Provider provider)
    {
        using var database = Database.Create(provider, InJson<Stay>);
        database.Save(context => context.Add(new Row<Stay> { Value = Spring.Stay }));
        database.Save(context => Only(context).Value = new(May, July));

        Assert.Equal(new(May, July), database.Read(Only).Value);
        Assert.Contains("Map Offer to columns", Failure(() => Database.Script(provider, InJson<Offer>)));

        static void InJson<T>(ModelBuilder model) =>
            model.Entity<Row<T>>().ComplexProperty(typeof(T), "Value").ToJson();
    }
#else
    [Fact]
    public void A_nullable_one_is_refused_with_the_remedy()
    {
        Assert.Contains("needs EF Core 10", Failure(() => Database.Script(Provider.Sqlite, Models.Rows<Stay?>)));
        Assert.Contains("needs EF Core 10", Failure(() => Database.Script(Provider.Sqlite, Models.Rows<Extension>)));
    }
#endif
}

public sealed class Agency(DbContextOptions options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Trip>().ToTable("Trips");
        modelBuilder.Entity<Row<Receipt>>().ToTable("Receipts");
        modelBuilder.Entity<Row<Wide>>().ToTable("Numbers");
    }
}
