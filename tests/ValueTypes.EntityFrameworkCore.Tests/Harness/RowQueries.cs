using System.Linq.Expressions;
#if !EF_CORE_10
using Microsoft.EntityFrameworkCore.Query;
#endif

namespace ValueTypes.EntityFrameworkCore.Tests.Harness;

/// <summary>Queries and updates on a table that has one value in each row.</summary>
public static class RowQueries
{
    public static Database With<T>(Provider provider, params T[] values)
    {
        var database = Database.Create(provider, Models.Rows<T>);
        database.Save(context => context.AddRange(values.Select(value => new Row<T> { Value = value })));
        return database;
    }

    public static void Update<T>(Database database, Expression<Func<Row<T>, T>> value)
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

    public static void AssertAsInCSharp<T>(Provider provider, T[] values, params Expression<Func<Row<T>, T>>[] sums)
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
