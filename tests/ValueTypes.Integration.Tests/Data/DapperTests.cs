using Dapper;

namespace ValueTypes.Integration.Tests.Data;

public class DapperTests
{
    public DapperTests() => DapperValueTypes.Register();

    [Theory]
    [MemberData(nameof(Database.Providers), MemberType = typeof(Database))]
    public void Every_type_is_a_parameter_and_a_result(string provider)
    {
        using var database = new Database(provider);
        var names = typeof(Everything)
            .GetProperties()
            .Select(property => property.Name)
            .Where(name => name != nameof(Everything.Other))
            .ToList();
        Everything[] rows = [new(), Everything.Other];
        database.Connection.Execute(
            $"INSERT INTO \"Everything\" (\"{string.Join("\", \"", names)}\") VALUES (@{string.Join(", @", names)})",
            rows
        );

        Assert.Equal(rows, database.Connection.Query<Everything>("SELECT * FROM \"Everything\" ORDER BY \"Id\""));
        using var shop = database.Open();
        Assert.Equal(rows, shop.Everything.OrderBy(row => row.Id));
    }

    [Theory]
    [MemberData(nameof(Database.Providers), MemberType = typeof(Database))]
    public void Scalars_nulls_and_records_follow_the_rules(string provider)
    {
        using var database = new Database(provider);
        var connection = database.Connection;
        Assert.Equal(new(7), connection.ExecuteScalar<Month>("SELECT @month + 1", new { month = new Month(6) }));
        Assert.Equal(new(new(7)), connection.QuerySingle<Visit>("SELECT 7 AS \"Month\""));
        Assert.Null(connection.QuerySingle<Month?>("SELECT NULL"));
        Assert.Equal(8, connection.QuerySingle<ClampedCount>("SELECT 99999999999").Value);
        Assert.Equal(
            ValueErrorCode.Missing,
            Assert.Throws<InvalidValueException>(() => connection.QuerySingle<Month>("SELECT NULL")).Error.Code
        );
        Assert.Equal(
            ValueErrorCode.Malformed,
            Assert.Throws<InvalidValueException>(() => connection.QuerySingle<Month>("SELECT 7.5")).Error.Code
        );
        Assert.Equal(
            "Month must be from 1 to 12, but was 13.",
            Assert
                .ThrowsAny<Exception>(() => connection.QuerySingle<Visit>("SELECT 13 AS \"Month\""))
                .GetBaseException()
                .Message
        );
        Assert.Throws<InvalidOperationException>(() =>
            connection.Execute("SELECT @month", new { month = (new Month[1])[0] })
        );
    }

    [Theory]
    [MemberData(nameof(Database.Providers), MemberType = typeof(Database))]
    public void A_null_parameter_has_the_primitives_type(string provider)
    {
        using var database = new Database(provider);
        var filter = new { month = (Month?)null, id = (OrderId?)null };
        Assert.True(database.Connection.ExecuteScalar<bool>("SELECT @month IS NULL AND @id IS NULL", filter));
    }

    [Fact]
    public void Where_Dapper_skips_handlers_the_fault_is_loud_and_the_documented_remedy_works()
    {
        using var database = new Database("SQLite");
        var connection = database.Connection;
        var visit = connection.QuerySingle<Visit>("SELECT NULL AS Month");
        Assert.Throws<InvalidOperationException>(() => visit.Month.Value);

        Month[] months = [new(6), new(7)];
        Assert.ThrowsAny<Exception>(() => connection.ExecuteScalar<bool>("SELECT 7 IN @months", new { months }));
        Assert.True(
            connection.ExecuteScalar<bool>("SELECT 7 IN @months", new { months = months.Select(month => month.Value) })
        );
    }
}
