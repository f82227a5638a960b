using System.Data.Common;
using System.Linq.Expressions;
using static ValueTypes.EntityFrameworkCore.Tests.Harness.RowQueries;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>An operator of the user's own gives the result of C#, or is refused. It is never taken for SQL's.</summary>
public class HandWrittenOperatorTests
{
    [Theory]
    [Databases]
    public void A_plain_formula_gives_the_result_of_CSharp(Provider provider) =>
        AssertAsInCSharp<Percent>(
            provider,
            [new(0), new(30), new(80)],
            row => -row.Value,
            row => row.Value * row.Value,
            row => row.Value + row.Value
        );

    [Theory]
    [Databases]
    public void So_do_casts_and_operators_that_mix_types(Provider provider)
    {
        using var database = With<Percent>(provider, new(0), new(30), new(80));
        var (cold, price) = (new Temperature_K(300), new Price(2.5m));

        AssertFiltersAsInCSharp<Percent>(
            database,
            row => (double)row.Value < 0.5,
            row => (long)row.Value == 30,
            row => row.Value >= 0.3,
            row => row.Value == 30,
            row => row.Value != 30,
            row => row.Value <= row.Id / 4.0,
            row => row.Value - new Percent(50) < 0,
            row => row.Value * price > 100,
            row => (Temperature_K)row.Value > cold
        );
    }

    [Theory]
    [Databases]
    public void They_treat_null_as_CSharp_does(Provider provider)
    {
        using var database = With<Percent?>(provider, null, new(30), new(80));
        double? none = null;

        AssertFiltersAsInCSharp<Percent?>(
            database,
            row => row.Value >= 0.5,
            row => !(row.Value <= 0.5),
            row => row.Value >= none,
            row => -row.Value == null,
            row => (double?)row.Value > 0.5
        );
    }

    [Fact]
    public void Any_other_is_refused_in_a_filter_and_runs_in_CSharp_in_a_projection()
    {
        using var database = With(Provider.Sqlite, new Percent(0));
        using var context = database.Open();
        var rows = context.Set<Row<Percent>>();

        var refusal = Assert.Throws<InvalidOperationException>(() =>
            rows.Count(row => (row.Value / row.Value).Value > 0)
        );

        Assert.Contains("hand-written operator of Percent. Work with .Value", refusal.Message);
        Assert.Equal(new Percent(100), rows.Select(row => row.Value / row.Value).Single());
        Assert.Equal(new Temperature_K(273.15), rows.Select(row => (Temperature_K)row.Value).Single());
    }

    [Theory]
    [Databases]
    public void An_update_checks_the_result(Provider provider)
    {
        using var database = With(provider, new Percent(80));

        var failure = Assert.ThrowsAny<DbException>(() => Update<Percent>(database, row => row.Value % 500));

        Assert.Contains("breaks the rules of Percent", failure.Message);
    }

    private static void AssertFiltersAsInCSharp<T>(
        Database database,
        params Expression<Func<Row<T>, bool>>[] filters
    ) =>
        Assert.All(filters, filter =>
            Assert.Equal(
                database.All<Row<T>>().Where(filter.Compile()).Select(row => row.Id).Order(),
                database.Read(context => context.Set<Row<T>>().Where(filter).Select(row => row.Id).ToList()).Order()
            )
        );
}
