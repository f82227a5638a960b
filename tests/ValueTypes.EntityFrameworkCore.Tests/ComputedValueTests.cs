using System.Data.Common;
using System.Linq.Expressions;
#if !EF_CORE_10
using Microsoft.EntityFrameworkCore.Query;
#endif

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

    [Theory]
    [Databases(true)]
    [Databases(false)]
    public void An_update_that_breaks_a_rule_changes_no_row(Provider provider, bool checkConstraints)
    {
        AssertRefused<Code>(new("ABC"), row => (Code)(row.Value.Value + "99"));
        AssertRefused<Code>(new("ABC"), row => new Code(row.Value.Value + "-"));
        AssertRefused<Count>(new(1000), row => row.Value + 1);
        AssertRefused<Sides>(new(4), row => (Sides)(row.Value.Value + row.Id));
        AssertRefused<VUShort>(new(5), row => (VUShort)(ushort)(row.Value.Value + 1));

        void AssertRefused<T>(T stored, Expression<Func<Row<T>, T>> value)
        {
            using var database = Database.Create(provider, Models.Rows<T>, checkConstraints);
            database.Save(context => context.Add(new Row<T> { Value = stored }));

            var failure = Assert.ThrowsAny<DbException>(() => Update(database, value));

            Assert.Contains($"breaks the rules of {typeof(T).Name}", failure.Message);
            Assert.Equal(stored, database.All<Row<T>>().Single().Value);
        }
    }

    [Theory]
    [Databases]
    public void Too_many_decimal_places_are_rounded_as_the_column_does_or_refused(Provider provider)
    {
        using var database = With(provider, new Price(9.99m));

        var failure = Record.Exception(() => Update<Price>(database, row => (Price)(row.Value.Value * 1.175m)));

        Assert.Equal(provider == Provider.Sqlite, failure is DbException);
        Assert.Equal(provider == Provider.Sqlite ? 9.99m : 11.74m, database.All<Row<Price>>().Single().Value.Value);
    }

    [Fact]
    public void An_update_that_a_hook_would_have_to_check_is_refused()
    {
        using var database = With(Provider.Sqlite, new Even(2));

        var refusal = Assert.Throws<InvalidOperationException>(() =>
            Update<Even>(database, row => (Even)(row.Value.Value + 1))
        );

        Assert.Contains("cannot run the Validate hook", refusal.ToString());
    }

    [Fact]
    public void An_update_cannot_reach_past_the_rules_through_Value()
    {
        using var database = With(Provider.Sqlite, new Even(2));
        using var context = database.Open();

        Assert.Throws<InvalidOperationException>(() =>
            context.Set<Row<Even>>().ExecuteUpdate(set => set.SetProperty(row => row.Value.Value, 3))
        );

        Assert.Equal(2, database.All<Row<Even>>().Single().Value.Value);
    }

    [Theory]
    [Databases]
    public void An_update_can_store_a_float_on_its_bound(Provider provider)
    {
        using var database = With(provider, new Ratio(0.5f));

        Update<Ratio>(database, row => new Ratio(0.1f));

        Assert.Equal(Ratio.MinValue, database.All<Row<Ratio>>().Single().Value);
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

    private static Database With<T>(Provider provider, params T[] values)
    {
        var database = Database.Create(provider, Models.Rows<T>);
        database.Save(context => context.AddRange(values.Select(value => new Row<T> { Value = value })));
        return database;
    }

    private static void Update<T>(Database database, Expression<Func<Row<T>, T>> value)
    {
        using var context = database.Open();
#if EF_CORE_10
        context.Set<Row<T>>().ExecuteUpdate(set => set.SetProperty(row => row.Value, value));
#else
        // Before EF Core 10 the setters are one expression, in which the value must be written out.
        Func<Row<T>, T> placeholder = null!;
        Expression<Func<SetPropertyCalls<Row<T>>, SetPropertyCalls<Row<T>>>> setters = set =>
            set.SetProperty(row => row.Value, placeholder);
        var call = (MethodCallExpression)setters.Body;
        var body = call.Update(call.Object, [call.Arguments[0], value]);
        context.Set<Row<T>>().ExecuteUpdate(setters.Update(body, setters.Parameters));
#endif
    }

    private static void AssertAsInCSharp<T>(Provider provider, T[] values, params Expression<Func<Row<T>, T>>[] sums)
    {
        using var database = With(provider, values);
        Assert.All(sums, sum =>
        {
            var before = database.All<Row<T>>().OrderBy(row => row.Id).ToList();
            var expected = before.Select(sum.Compile()).ToList();
            using var context = database.Open();
            var computed = context.Set<Row<T>>().Select(sum);

            // Counting makes the database compare them, so reading cannot be what corrects them.
            Assert.All(expected, value =>
                Assert.Equal(
                    expected.Count(other => other!.Equals(value)),
                    computed.Count(found => found!.Equals(value))
                )
            );

            Update(database, sum);
            Assert.Equal(expected, database.All<Row<T>>().OrderBy(row => row.Id).Select(row => row.Value));
            database.Save(restoring => restoring.UpdateRange(before));
        });
    }
}
