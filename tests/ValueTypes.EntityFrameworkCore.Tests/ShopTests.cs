using System.Data.Common;

namespace ValueTypes.EntityFrameworkCore.Tests;

public class ShopTests
{
    // Before EF Core 10 it cannot sort plain decimals either.
    private static bool SqliteSortsDecimals => typeof(DbContext).Assembly.GetName().Version!.Major >= 10;

    [Theory]
    [Databases]
    public void Every_type_round_trips_on_its_bounds(Provider provider)
    {
        using var database = Empty(provider);
        Everything[] rows = [new(), Everything.Other];
        Change(database, shop => shop.AddRange(rows));
        using var shop = new Shop(database.Options);
        Assert.Equal(rows, shop.Everything.OrderBy(row => row.Id));
        Assert.Equal(
            2,
            shop.Everything.Single(row =>
                row.D.Value < 6
                && row.H.Value == 8
                && row.I.Value < 0.095f
                && row.K.Value < 1
                && row.Q.Value.Year == 2099
                && row.P.Value == Everything.LastGuid
            ).Id
        );
    }

    [Theory]
    [Databases]
    public void Keys_are_generated_and_flow_to_foreign_keys(Provider provider)
    {
        using var database = Empty(provider);
        Customer[] customers =
        [
            new() { Orders = { new() { Month = new(1) } } },
            new()
            {
                Orders =
                {
                    new() { Month = new(2) },
                    new RushOrder { Month = new(3), Level = new(1) },
                },
            },
        ];
        Change(database, shop => shop.AddRange(customers));
        Assert.Equal([1, 2], customers.Select(customer => customer.Id.Value).Order());
        Assert.Equal(
            3,
            customers.SelectMany(customer => customer.Orders).Select(order => order.Id.Value).Distinct().Count()
        );
        Assert.All(customers, customer =>
            Assert.All(customer.Orders, order => Assert.Equal(customer.Id, order.CustomerId))
        );

        Change(database, shop => shop.Remove(shop.Customers.Find(new CustomerId(2))!));
        var next = new Customer();
        Change(database, shop => shop.Add(next));
        Assert.Equal(3, next.Id.Value);
    }

    [Theory]
    [Databases]
    public void Queries_translate_to_SQL(Provider provider)
    {
        using var database = Stocked(provider);
        using var shop = new Shop(database.Options);
        var (orders, june, some, numbers) = (
            shop.Orders,
            new Month(6),
            new List<Month> { new(1), new(12) },
            new[] { 2, 13 }
        );
        Assert.Equal(6, orders.Count(order => order.Month.Value > 6));
        Assert.Equal(6, orders.Count(order => (int)order.Month > 6));
        Assert.Equal(5, orders.Count(order => order.Month < june));
        Assert.Equal(1, orders.Count(order => order.Month == new Month(3)));
        Assert.Equal(12, orders.Count(order => order.Month.Value + 20 > 13));
        Assert.Equal(2, orders.Count(order => some.Contains(order.Month)));
        Assert.Equal(1, orders.Count(order => numbers.Contains(order.Month.Value)));
        Assert.Equal(
            (9, 1),
            (orders.Count(order => order.Due == null), orders.Count(order => order.Due!.Value.Value == 2))
        );
        Assert.Equal(12, orders.Count(order => order.Code.Value.StartsWith("JF")));
        Assert.Equal(
            (6, 6),
            (orders.Count(order => order.Price > new Price(9.5m)), orders.Count(order => order.Price.Value > 9.5m))
        );
        if (provider != Provider.Sqlite || SqliteSortsDecimals)
        {
            Assert.Equal(Month.All, orders.OrderBy(order => order.Price).Select(order => order.Month));
            Assert.Equal(12, orders.OrderByDescending(order => order.Price.Value).First().Month.Value);
            Assert.Equal(
                (78, 6.5, 117m),
                (
                    orders.Sum(order => order.Month.Value),
                    orders.Average(order => order.Month.Value),
                    orders.Sum(order => order.Price.Value)
                )
            );
            Assert.Equal(
                (Month.MaxValue, new Price(18)),
                (orders.Max(order => order.Month), orders.Max(order => order.Price))
            );
        }

        Assert.Equal(
            12,
            orders.GroupBy(order => order.CustomerId).Select(group => group.Max(order => order.Month).Value).Single()
        );
        Assert.Equal(
            1,
            shop.Customers.Count(customer =>
                customer.Months.Contains(june)
                && customer.Visits.Any(visit => visit.Month.Value == 4)
                && customer.Season.Start.Value == 3
            )
        );
        Assert.Equal(
            1,
            orders.Where(order => order.Month == june).ExecuteUpdate(set => set.SetProperty(order => order.Due, june))
        );
        Assert.Throws<InvalidOperationException>(() => shop.Customers.Count(customer => customer.Legacy.Value == 1));
        Assert.DoesNotContain("CAST", orders.Where(order => order.CustomerId.Value == 1).ToQueryString());
    }

    [Theory]
    [Databases]
    public void The_database_itself_refuses_what_the_rules_do(Provider provider)
    {
        using var database = Stocked(provider);
        Change(database, shop => shop.Add(new Everything()));
        using var shop = new Shop(database.Options);
        string[] orders =
        [
            "\"order \"\"month\"\"\" = 13",
            "\"Due\" = 0",
            "\"Price\" = 0",
            "\"Code\" = 'AB'",
            "\"Code\" = 'ABCDE'",
            "\"Level\" = 11",
        ];
        string[] others =
        [
            "\"C\" = 0",
            "\"D\" = 7",
            "\"G\" = 0",
            "\"I\" = 0.2",
            "\"L\" = '    '",
            "\"N\" = 'its'",
            "\"Q\" = '1999-12-31'",
            "\"T\" = '2021-01-01'",
        ];
        var updates = orders
            .Select(change => "UPDATE \"Orders\" SET " + change)
            .Concat(others.Select(change => "UPDATE \"Everything\" SET " + change))
            .Concat(["UPDATE \"Customers\" SET \"Season_Start\" = 0", "UPDATE \"Customers\" SET \"Home_Code\" = 'A'"]);
        Assert.All(updates, sql =>
            Assert.Matches(
                "(?i)check constraint|too long",
                Assert.ThrowsAny<DbException>(() => shop.Database.ExecuteSqlRaw(sql)).Message
            )
        );
    }

    [Theory]
    [Databases]
    public void Without_constraints_a_bad_stored_value_fails_on_reading_or_follows_the_policy(Provider provider)
    {
        using var database = Stocked(provider, checkConstraints: false);
        using var shop = new Shop(database.Options);
        shop.Database.ExecuteSqlRaw("UPDATE \"Orders\" SET \"Count\" = 99");
        Assert.Equal(8, shop.Orders.AsNoTracking().First().Count.Value);
        shop.Database.ExecuteSqlRaw("UPDATE \"Orders\" SET \"Due\" = 13");
        Assert.Equal(
            "Month must be from 1 to 12, but was 13.",
            Assert.Throws<InvalidValueException>(() => shop.Orders.ToList()).Message
        );
    }

    [Theory]
    [Databases]
    public void An_unset_value_is_never_saved_and_a_change_of_case_is(Provider provider)
    {
        using var database = Stocked(provider);
        var failure = Assert.ThrowsAny<Exception>(() =>
            Change(database, shop => shop.Add(new Customer { Orders = { new() { Month = (new Month[1])[0] } } }))
        );
        Assert.Contains("This Month is unset", failure.GetBaseException().Message);
        Change(database, shop => shop.Orders.First().Code = new("jfk"));
        using var shop = new Shop(database.Options);
        Assert.Equal((1, 1), (shop.Customers.Count(), shop.Orders.Count(order => order.Code.Value == "jfk")));
    }

    [Theory]
    [InlineData(Provider.Sqlite, "Sqlite:Autoincrement")]
    [InlineData(Provider.PostgreSql, "IdentityByDefaultColumn")]
    public void A_migration_has_the_rules_and_names_only_primitives(Provider provider, string generated)
    {
        using var shop = new Shop(Database.Unconnected(provider).UseValueTypes().Options);

        var migration = DesignTime.ScaffoldMigration(shop);

        Assert.All(
            [
                """CheckConstraint("CK_Orders_Due", "\"Due\" >= 1 AND \"Due\" <= 12")""",
                "maxLength: 4",
                "precision: 9, scale: 2",
                "Due = table.Column<int>",
            ],
            code => Assert.Contains(code, migration.MigrationCode)
        );
        Assert.Contains(generated, migration.MigrationCode.Split("name: \"Customers\"")[1].Split("constraints:")[0]);
        Assert.DoesNotContain("Property<Month", migration.SnapshotCode);
        Assert.DoesNotContain("TemporaryKeys", migration.SnapshotCode);
        Assert.DoesNotContain("KeyGeneratorFactory", migration.SnapshotCode);
    }

    private static Database Empty(Provider provider, bool checkConstraints = true)
    {
        var database = new Database(provider, options => options.UseValueTypes(checkConstraints));
        using var shop = new Shop(database.Options);
        shop.Database.EnsureCreated();
        return database;
    }

    private static Database Stocked(Provider provider, bool checkConstraints = true)
    {
        var database = Empty(provider, checkConstraints);
        var customer = new Customer
        {
            Months = [new(6)],
            Home = new(new("SEA")),
            Visits = [new(new(4))],
        };
        customer.Orders.AddRange(
            Month.All.Select(month => new Order
            {
                Month = month,
                Due = month.Value < 4 ? month : null,
                Price = new(month.Value * 1.5m),
            })
        );
        Change(database, shop => shop.Add(customer));
        return database;
    }

    private static void Change(Database database, Action<Shop> change)
    {
        using var shop = new Shop(database.Options);
        change(shop);
        shop.SaveChanges();
    }
}
