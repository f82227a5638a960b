using Trip = ValueTypes.EntityFrameworkCore.Tests.Trip<ValueTypes.EntityFrameworkCore.Tests.Offer>;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>Values with several members, as complex types.</summary>
public partial class CompositeTests
{
    private static readonly DateOnly May = new(2021, 5, 1);
    private static readonly DateOnly June = new(2021, 6, 1);
    private static readonly DateOnly July = new(2021, 7, 1);
    private static readonly Offer Spring = new(new(May, June), new(9.5m, "gbp", new(5), null), 2);
    private static readonly Offer Summer = new(new(June, July), new(20, "EUR", new(7), "late"), null);
#pragma warning disable VT1007 // It is here to be refused.
    private static readonly Stay Unset = Activator.CreateInstance<Stay>();
#pragma warning restore VT1007

    [Theory]
    [Databases]
    public void They_are_stored_and_queried_with_no_configuration(Provider provider)
    {
        using var database = Stocked(provider);
        using var context = database.Open();
        var trips = context.Set<Trip>().OrderBy(trip => trip.Offer.Stay.Start);
        var stay = Summer.Stay;

        Assert.Equal([Spring, Summer], trips.ToList().Select(trip => trip.Offer));
        Assert.Equal([Spring, Summer], trips.AsNoTracking().Select(trip => trip.Offer));
        Assert.Equal([Spring.Stay, Summer.Stay], trips.AsNoTracking().Select(trip => trip.Offer.Stay));
        Assert.Equal(2, trips.Single(trip => trip.Offer.Fare.Month.Value > 6).Id);
        Assert.Equal(2, trips.Single(trip => trip.Offer.Stay == stay).Id);
        Assert.False(context.ChangeTracker.HasChanges());
    }

    [Theory]
    [Databases]
    public void The_table_is_that_of_the_twin_with_the_members_rules(Provider provider)
    {
        using var values = new TestContext(Database.Unconnected(provider).UseValueTypes(false).Options, Trips);
        var plain = Database.Script(provider, model =>
        {
            var offer = model
                .Entity<Trip<PlainOffer>>()
                .ToTable("Trips")
                .ComplexProperty(trip => trip.Offer)
                .IsRequired();
            var fare = offer.ComplexProperty(part => part.Fare);
            offer.ComplexProperty(part => part.Stay);
            fare.Property(part => part.Amount).HasPrecision(6, 2);
            fare.Property(part => part.Currency).HasMaxLength(3);
        });
        using var database = Stocked(provider);

        Assert.Equal(plain, values.Database.GenerateCreateScript());
        Assert.Contains("CK_Trips_Offer_Guests", Failure(() => Run(database, "\"Offer_Guests\" = 5")));
        Assert.Contains("CK_Trips_Offer_Fare_Amount", Failure(() => Run(database, "\"Offer_Fare_Amount\" = -1")));
    }

    [Theory]
    [Databases]
    public void A_stored_row_that_fails_the_hook_is_refused(Provider provider)
    {
        using var database = Stocked(provider);
        Run(database, "\"Offer_Stay_End\" = '2020-01-01'");

        Assert.Equal("Stay is not valid: It ends before it starts.", Failure(() => database.All<Trip>()));
    }

    [Theory]
    [Databases]
    public void Reloading_reads_and_refuses_as_a_query_does(Provider provider)
    {
        using var database = Stocked(provider);
        using var context = database.Open();
        var entry = context.Entry(context.Find<Trip>(1)!);

        Run(database, "\"Offer_Stay_End\" = '2021-07-01'");
        entry.Reload();
        Run(database, "\"Offer_Stay_End\" = '2020-01-01'");

        Assert.Equal("Stay is not valid: It ends before it starts.", Failure(entry.Reload));
        Assert.Equal(new(May, July), entry.Entity.Offer.Stay);
    }

    [Theory]
    [Databases]
    public void An_unset_or_broken_value_is_not_saved(Provider provider)
    {
        using var database = Database.Create(provider, Models.Rows<Stay>);
        database.Save(context => context.Add(new Row<Stay> { Value = Spring.Stay }));

        Assert.Contains("Stay is unset", Failure(() => database.Save(context => context.Add(new Row<Stay>()))));
        Assert.Contains("Stay is unset", Failure(() => database.Save(context => Only(context).Value = Unset)));
        Assert.Equal("Stay is not valid: It ends before it starts.", Failure(() => database.Save(StartLate)));

        database.Save(context => context.Attach(new Row<Stay> { Id = 1 }).Entity.Remark = "stub");
        Assert.Equal(Spring.Stay, database.Read(Only).Value);

        static void StartLate(DbContext context) =>
            context.Entry(Only(context)).ComplexProperty(row => row.Value).Property(stay => stay.Start).CurrentValue =
                July;
    }

    [Theory]
    [Databases]
    public void Changes_to_different_members_do_not_mix(Provider provider)
    {
        using var database = Database.Create(provider, Models.Rows<Stay>);
        database.Save(context => context.Add(new Row<Stay> { Value = new(May, July) }));
        using var late = database.Open();
        Only(late).Value = new(May, May);

        database.Save(context => Only(context).Value = new(June, July));
        late.SaveChanges();

        Assert.Equal(new(May, May), database.Read(Only).Value);
    }

    [Theory]
    [Databases]
    public void ExecuteUpdate_sets_a_member_only_if_no_rule_can_break(Provider provider)
    {
        using var database = Stocked(provider);
        using var context = database.Open();
        var trips = context.Set<Trip>();

        trips.ExecuteUpdate(set => set.SetProperty(trip => trip.Offer.Fare.Note, trip => trip.Name + "!"));

        Assert.Contains(
            "Set the whole Stay",
            Failure(() => trips.ExecuteUpdate(set => set.SetProperty(trip => trip.Offer.Stay.End, May)))
        );
        Assert.Contains(
            "Set the whole Fare",
            Failure(() => trips.ExecuteUpdate(set => set.SetProperty(trip => trip.Offer.Fare.Currency, "   ")))
        );
        Assert.All(database.All<Trip>(), trip => Assert.Equal("!", trip.Offer.Fare.Note));
    }

    // EF Core 8 cannot set any complex type whole.
#if !EF_CORE_8
    [Theory]
    [Databases]
    public void ExecuteUpdate_sets_a_whole_value_only_if_it_is_valid(Provider provider)
    {
        using var database = Stocked(provider);
        using var context = database.Open();
        var trips = context.Set<Trip>();

        trips.ExecuteUpdate(set => set.SetProperty(trip => trip.Offer, Spring));
        trips.ExecuteUpdate(set => set.SetProperty(trip => trip.Offer.Fare, trip => trip.Offer.Fare));
        Assert.All(database.All<Trip>(), trip => Assert.Equal(Spring, trip.Offer));
        SetStay(Summer.Stay);

        Assert.Contains("Stay is unset", Failure(() => SetStay(Unset)));
        Assert.Contains(
            "cannot make a Stay",
            Failure(() =>
                trips.ExecuteUpdate(set =>
                    set.SetProperty(
                        trip => trip.Offer.Stay,
                        trip => new Stay(trip.Offer.Stay.End, trip.Offer.Stay.Start)
                    )
                )
            )
        );
        Assert.All(database.All<Trip>(), trip => Assert.Equal(Summer.Stay, trip.Offer.Stay));

        void SetStay(Stay stay) => trips.ExecuteUpdate(set => set.SetProperty(trip => trip.Offer.Stay, stay));
    }
#endif

    [Theory]
    [Databases]
    public void Members_of_other_types_are_read_back(Provider provider)
    {
        var receipt = new Receipt(DateTime.UnixEpoch, ulong.MaxValue, DayOfWeek.Friday, new("https://a.org/a%20b"));
        using var database = RowQueries.With(provider, receipt);

        Assert.Equal(receipt, database.All<Row<Receipt>>().Single().Value);
    }

    private static void Trips(ModelBuilder model) => model.Entity<Trip>().ToTable("Trips");

    private static Row<Stay> Only(DbContext context) => context.Set<Row<Stay>>().Single();

    private static string Failure(Action action) => Assert.ThrowsAny<Exception>(action).GetBaseException().Message;

    private static void Run(Database database, string assignment)
    {
        var sql = $"UPDATE \"Trips\" SET {assignment}";
        database.Read(context => context.Database.ExecuteSqlRaw(sql));
    }

    private static Database Stocked(Provider provider)
    {
        var database = Database.Create(provider, Trips);
        database.Save(context =>
            context.AddRange(new Trip { Id = 1, Offer = Spring }, new Trip { Id = 2, Offer = Summer })
        );
        return database;
    }
}
