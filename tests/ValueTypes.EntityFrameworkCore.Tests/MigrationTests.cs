using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace ValueTypes.EntityFrameworkCore.Tests;

public class MigrationTests
{
    [Theory]
    [InlineData(Provider.Sqlite)]
    [InlineData(Provider.PostgreSql)]
    [InlineData(Provider.SqlServer)]
    public void A_model_does_not_differ_from_its_own_snapshot(Provider provider)
    {
        using var context = Database.Offline(provider, model =>
        {
            Models.Family<LateKey>(model);
            Models.Owners<DefaultedKey, IntKey>(model);
            CheckTests.Split<Month>(model);
            model.Entity<Item<ShortKey>>().HasData(new Item<ShortKey> { Id = new(7) });
            model.Entity<Item<CountryCode>>().HasData(new Item<CountryCode> { Id = new("GB") });
            model.Entity<Item<LongKey>>().Property(item => item.Id).HasConversion<int>();
            model.Entity<Everything>().Property(row => row.E).HasDefaultValue(new Month(3));
        });
        using var shop = new Shop(Database.Unconnected(provider).UseValueTypes().Options);

        AssertMatchesItsSnapshot(context);
        AssertMatchesItsSnapshot(shop);
    }

    [Fact]
    public void The_check_of_a_split_column_follows_its_rules()
    {
        using var before = Database.Offline(Provider.PostgreSql, CheckTests.Split<Month>);
        using var after = Database.Offline(Provider.PostgreSql, CheckTests.Split<Day>);
        var (differ, snapshot) = (after.GetService<IMigrationsModelDiffer>(), DesignTime.Snapshot(before));

        var operations = differ.GetDifferences(snapshot, DesignTime.Current(after));

        Assert.True(differ.HasDifferences(snapshot, DesignTime.Current(after)));
        Assert.Collection(
            operations,
            first => Assert.Equal("CK_Values_Value", Assert.IsType<DropCheckConstraintOperation>(first).Name),
            second => Assert.EndsWith("<= 31", Assert.IsType<AddCheckConstraintOperation>(second).Sql)
        );
    }

    [Fact]
    public void A_snapshot_without_that_check_has_no_pending_change_and_gets_it_with_its_next_migration()
    {
        using var before = Database.Offline(Provider.PostgreSql, CheckTests.Split<int>);
        using var after = Database.Offline(Provider.PostgreSql, CheckTests.Split<Month>);
        var (differ, snapshot) = (after.GetService<IMigrationsModelDiffer>(), DesignTime.Current(before));

        Assert.False(differ.HasDifferences(snapshot, DesignTime.Current(after)));
        Assert.IsType<AddCheckConstraintOperation>(
            Assert.Single(differ.GetDifferences(snapshot, DesignTime.Current(after)))
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_table_that_SQLite_rebuilds_keeps_the_start_of_its_keys(int rows)
    {
        using var database = Database.Create(Provider.Sqlite, model => model.Entity<Item<LateKey>>().ToTable("Items"));
        database.Save(context => context.AddRange(Enumerable.Range(0, rows).Select(_ => new Item<LateKey>())));
        using var context = database.Open();
        var change = new AddCheckConstraintOperation
        {
            Table = "Items",
            Name = "Any",
            Sql = "1 = 1",
        };

        var commands = context
            .GetService<IMigrationsSqlGenerator>()
            .Generate([change], DesignTime.Snapshot(context).Model);
        foreach (var command in commands)
        {
            context.Database.ExecuteSqlRaw(command.CommandText);
        }

        var item = context.Add(new Item<LateKey>()).Entity;
        context.SaveChanges();

        Assert.Equal(1000 + rows, item.Id.Value);
    }

    // Each of these worked in release 0.1.0, which wrote this SQL.
    [Fact]
    public void A_constraint_that_was_right_keeps_its_text()
    {
        Assert.Contains(
            """CHECK ("Size" >= 1 AND "Size" <= 31)""",
            Database.Script(Provider.PostgreSql, CheckTests.Siblings<Day, Month>)
        );
        Assert.Contains(
            """CHECK ("Value" >= 0.10000000149011612 AND "Value" <= 0.699999988079071)""",
            Database.Script(Provider.Sqlite, Models.Rows<Ratio>)
        );
        Assert.Contains(
            """CHECK ("Value" >= '1000' AND "Value" <= '9999')""",
            Database.Script(Provider.PostgreSql, model =>
                model.Entity<Row<LateKey>>().Property(row => row.Value).HasColumnType("text")
            )
        );
        Assert.Contains(
            "CHECK ([ParentId] >= 1000 AND [ParentId] <= 9999)",
            Database.Script(Provider.SqlServer, model =>
            {
                Models.Family<LateKey>(model);
                model
                    .Entity<Parent<LateKey>>()
                    .Property(row => row.Id)
                    .HasColumnType("varchar(4)")
                    .ValueGeneratedNever();
            })
        );
        Assert.DoesNotContain("IDENTITY", Database.Script(Provider.SqlServer, Models.Owners<OrderId, IntKey>));
    }

    private static void AssertMatchesItsSnapshot(DbContext context)
    {
        var differ = context.GetService<IMigrationsModelDiffer>();
        var snapshot = DesignTime.Snapshot(context);

        Assert.Empty(differ.GetDifferences(snapshot, DesignTime.Current(context)));
        Assert.False(differ.HasDifferences(snapshot, DesignTime.Current(context)));
    }
}
