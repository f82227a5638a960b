using System.Data.Common;
using System.Linq.Expressions;
using static ValueTypes.EntityFrameworkCore.Tests.Harness.RowQueries;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary><c>ExecuteUpdate</c> stores only values that can be read again.</summary>
public class CheckedUpdateTests
{
    [Theory]
    [Databases(true)]
    [Databases(false)]
    public void An_update_that_breaks_a_rule_changes_no_row(Provider provider, bool checkConstraints)
    {
        AssertRefused<Code>(new("ABC"), row => (Code)(row.Value.Value + "99"));
        AssertRefused<Code>(new("ABC"), row => new Code(row.Value.Value + "-"));
        AssertRefused<Count>(new(1000), row => row.Value + 1);
        AssertRefused<Label>(new("a"), row => new Label(row.Value.Value.Replace("a", "\t")));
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
    public void An_update_cannot_overflow_in_SQLite()
    {
        AssertRefused<Tally>(new(int.MaxValue), row => row.Value + 1);
        AssertRefused<LongKey>(new(long.MaxValue - 1), row => new LongKey(row.Value.Value * 2));
        AssertRefused<Temperature_K>(new(1e308), row => new Temperature_K(row.Value.Value * 10));

        static void AssertRefused<T>(T stored, Expression<Func<Row<T>, T>> value)
        {
            using var database = With(Provider.Sqlite, stored);

            var failure = Assert.ThrowsAny<DbException>(() => Update(database, value));

            Assert.Contains("breaks the rules", failure.Message);
            Assert.Equal(stored, database.All<Row<T>>().Single().Value);
        }
    }

    [Theory]
    [Databases]
    public void A_float_is_clamped_onto_its_bound(Provider provider)
    {
        using var database = With(provider, new Ratio(0.5f));
        var highest = Ratio.MaxValue;

        var matches = database.Read(context =>
            context.Set<Row<Ratio>>().Count(row => Ratio.Clamp(row.Value.Value + 1) == highest)
        );
        Update<Ratio>(database, row => Ratio.Clamp(row.Value.Value - 1));

        Assert.Equal(1, matches);
        Assert.Equal(Ratio.MinValue, database.All<Row<Ratio>>().Single().Value);
    }

    [Fact]
    public void A_listed_word_with_an_accent_is_never_replaced_by_the_fallback()
    {
        using var database = With(Provider.Sqlite, new Saison("Été"));

        var refusal = Assert.Throws<InvalidOperationException>(() =>
            Update<Saison>(database, row => new Saison(row.Value.Value.Trim()))
        );

        Assert.Contains("only in ASCII letters", refusal.ToString());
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
}
