using System.Linq.Expressions;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>A built-in conversion, such as <c>HasConversion&lt;string&gt;()</c>, on a value type.</summary>
public class ConversionTests
{
    [Theory]
    [Databases]
    public void Value_is_compared_and_read_through_the_conversion(Provider provider)
    {
        var id = Guid.Parse("abcdefab-1234-1234-1234-abcdefabcdef");
        var time = new DateTime(2020, 1, 2, 0, 0, 0, DateTimeKind.Utc);
        var span = TimeSpan.FromHours(1);

        AssertFound<OrderId, Guid, string>(new(id), row => row.Value.Value, id);
        AssertFound<OrderId, Guid, byte[]>(new(id), row => row.Value.Value, id);
        AssertFound<Instant, DateTime, long>(new(time), row => row.Value.Value, time);
        AssertFound<Shift, TimeSpan, long>(new(span), row => row.Value.Value, span);
        AssertFound<Price, decimal, double>(new(9.5m), row => row.Value.Value, 9.5m);

        void AssertFound<TSelf, T, TStored>(TSelf stored, Expression<Func<Row<TSelf>, T>> value, T expected)
        {
            using var database = Database.Create(provider, model =>
                model.Entity<Row<TSelf>>().Property(row => row.Value).HasConversion<TStored>()
            );
            database.Save(context => context.Add(new Row<TSelf> { Value = stored }));
            using var context = database.Open();
            var values = context.Set<Row<TSelf>>().Select(value);

            Assert.Equal(1, values.Count(found => found!.Equals(expected)));
            Assert.Equal(expected, values.Single());
        }
    }

    [Theory]
    [Databases]
    public void A_converted_key_is_still_generated(Provider provider)
    {
        Assert.Equal([1000, 1001], Keys<LateKey, long>().Select(key => key.Value).Order());
        Assert.Equal(2, Keys<OrderId, string>().Distinct().Count());

        List<TKey> Keys<TKey, TStored>()
        {
            using var database = Database.Create(provider, model =>
            {
                Models.Family<TKey>(model);
                model.Entity<Parent<TKey>>().Property(parent => parent.Id).HasConversion<TStored>();
            });
            database.Save(context => context.AddRange(new Parent<TKey> { Children = { new() } }, new Parent<TKey>()));
            return database.All<Parent<TKey>>().ConvertAll(parent => parent.Id);
        }
    }
}
