using System.Linq.Expressions;
using static ValueTypes.EntityFrameworkCore.Tests.Harness.RowQueries;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>Values that a query makes. Their policies have no twin, so C# gives the expected result.</summary>
public class ComputedValueTests
{
    [Theory]
    [Databases]
    public void Wrapping_gives_the_result_of_CSharp(Provider provider)
    {
        var (two, huge) = (new Hour(2), int.MaxValue);
        AssertAsInCSharp<Hour>(
            provider,
            [new(0), new(1), new(22), new(23)],
            row => row.Value + two,
            row => row.Value - 50,
            row => row.Value * huge,
            row => new Hour(row.Value.Value + 12),
            row => (Hour)(row.Id - 3),
            row => Hour.Clamp(row.Value.Value + 1)
        );
    }

    [Theory]
    [Databases]
    public void Clamping_gives_the_result_of_CSharp(Provider provider) =>
        AssertAsInCSharp<Volume>(
            provider,
            [new(10), new(100), new(250)],
            row => row.Value + row.Value,
            row => row.Value - 95,
            row => row.Value * 200 / 3,
            row => new Volume((byte)row.Id)
        );

    [Theory]
    [Databases]
    public void A_fallback_gives_the_result_of_CSharp(Provider provider) =>
        AssertAsInCSharp<Difficulty>(
            provider,
            [new("Easy"), new("Hard")],
            row => new Difficulty(row.Value.Value.Replace("Easy", "hARD")),
            row => (Difficulty)row.Value.Value.Replace("Hard", "?")
        );

#if EF_CORE_10
    [Theory]
    [Databases]
    public void A_value_in_a_complex_JSON_column_is_queried_and_updated(Provider provider)
    {
        using var database = Database.Create(provider, model =>
            model.Entity<Row<Extent<Hour>>>().ComplexProperty(row => row.Value, extent => extent.ToJson())
        );
        database.Save(context => context.Add(new Row<Extent<Hour>> { Value = new() { Width = new(23) } }));

        database.Read(context =>
            context
                .Set<Row<Extent<Hour>>>()
                .Where(row => row.Value.Width.Value > 22)
                .ExecuteUpdate(set => set.SetProperty(row => row.Value.Width, row => row.Value.Width + 2))
        );

        Assert.Equal(new Hour(1), database.All<Row<Extent<Hour>>>().Single().Value.Width);
    }
#endif

    [Fact]
    public void A_query_filter_wraps_too()
    {
        using var database = Database.Create(Provider.Sqlite, model =>
            model.Entity<Row<Hour>>().HasQueryFilter(row => row.Value + 2 == new Hour(1))
        );

        database.Save(context => context.Add(new Row<Hour> { Value = new(23) }));

        Assert.Single(database.All<Row<Hour>>());
    }

    [Fact]
    public void What_SQL_cannot_compute_is_refused_in_a_filter_and_run_in_CSharp_in_a_projection()
    {
        using var database = With<Heading>(Provider.Sqlite, new Heading(350));
        using var context = database.Open();
        var rows = context.Set<Row<Heading>>();

        var refusal = Assert.Throws<InvalidOperationException>(() => rows.Count(row => (row.Value + 20).Value < 90));

        Assert.Contains("SQL would not wrap it exactly. Work with .Value", refusal.Message);
        Assert.Equal(new Heading(10), rows.Select(row => row.Value + 20).Single());
    }

    [Theory]
    [Databases]
    public void A_value_that_needs_no_row_is_made_in_CSharp_with_its_hooks(Provider provider)
    {
        using var database = With(provider, new Login("ann"));
        var name = "BOB";

        Update<Login>(database, row => new Login("Bob"));

        using var context = database.Open();
        var rows = context.Set<Row<Login>>();
        Assert.Equal(1, rows.Count(row => row.Value == new Login("BoB") && row.Value == (Login)"bOb"));
        Assert.Equal(1, rows.Count(row => row.Value == new Login(name) && row.Value == (Login)name));
        Assert.Equal("bobx", rows.Select(row => new Login(row.Value.Value + "X")).Single().Value);
    }

    [Fact]
    public void A_hand_written_ToString_is_never_taken_for_the_primitives()
    {
        using var database = With<Ticket>(Provider.Sqlite, new Ticket(7));
        using var context = database.Open();
        var rows = context.Set<Row<Ticket>>();

        Assert.Throws<InvalidOperationException>(() => rows.Count(row => row.Value.ToString() == "7"));
        Assert.Equal("T-7", rows.Select(row => row.Value.ToString()).Single());
    }

    [Fact]
    public void An_operator_in_a_projection_does_not_fall_back()
    {
        using var database = With(Provider.Sqlite, new Tally(1));
        using var context = database.Open();

        Assert.Throws<InvalidValueException>(() => context.Set<Row<Tally>>().Select(row => row.Value - 2).Single());
    }

    [Fact]
    public void A_conversion_of_your_own_is_seen_through_only_if_it_stores_the_primitive()
    {
        Assert.Equal(1, CountJanuary(month => month.Value, stored => Month.Clamp(stored)));
        Assert.Throws<InvalidOperationException>(() =>
            CountJanuary(month => month.Value - 1, stored => Month.Clamp(stored + 1))
        );

        static int CountJanuary(Expression<Func<Month, int>> write, Expression<Func<int, Month>> read)
        {
            using var database = Database.Create(Provider.Sqlite, model =>
                model.Entity<Row<Month>>().Property(row => row.Value).HasConversion(write, read)
            );
            database.Save(context => context.Add(new Row<Month> { Value = new(1) }));
            return database.Read(context => context.Set<Row<Month>>().Count(row => (int)row.Value == 1));
        }
    }
}
