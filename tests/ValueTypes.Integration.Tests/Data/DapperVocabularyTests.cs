using System.Data.Common;
using System.Numerics;
using Dapper;

namespace ValueTypes.Integration.Tests.Data;

/// <summary>Values with several members, and underlying types beyond numbers, text and times.</summary>
public partial class DapperVocabularyTests
{
    public DapperVocabularyTests() => DapperValueTypes.Register();

    [Theory]
    [MemberData(nameof(Database.Providers), MemberType = typeof(Database))]
    public void Each_type_is_stored_as_its_twin_or_else_as_text(string provider)
    {
        using var database = new Database(provider);
        var connection = database.Connection;
        var huge = "1" + new string('0', 40);

        AssertStored(connection, new Consent(true), true);
        AssertStored(connection, new Consent(false), false);
        AssertStored(connection, new AnyDay(DayOfWeek.Friday), DayOfWeek.Friday);
        AssertStored(connection, Link.Parse("https://a.org/a%20b"), "https://a.org/a%20b");
        AssertStored(connection, Big.Parse(huge), huge);
        AssertStored(connection, new Stamp(DateTime.UnixEpoch), DateTime.UnixEpoch);
        AssertStored(connection, new Moment(DateTimeOffset.UnixEpoch), DateTimeOffset.UnixEpoch);
        Assert.Equal("GB", connection.QuerySingle<Capitals>("SELECT 'gb'").Value);
        Assert.Throws<InvalidValueException>(() => connection.QuerySingle<AnyDay>("SELECT 99"));
    }

    [Theory]
    [MemberData(nameof(Database.Providers), MemberType = typeof(Database))]
    public void A_null_is_sent_as_its_twin_is(string provider)
    {
        using var database = new Database(provider);

        Assert.All([Fault<Consent>(), Fault<AnyDay>(), Fault<Link>(), Fault<Big>()], Assert.Null);

        // Dapper names no type for a null time, and PostgreSQL needs one here.
        Assert.Equal(Fault<DateTime>(), Fault<Stamp>());
        Assert.Equal(Fault<DateTimeOffset>(), Fault<Moment>());

        string? Fault<T>()
            where T : struct =>
            Record
                .Exception(() =>
                    Assert.True(
                        database.Connection.ExecuteScalar<bool>("SELECT @absent IS NULL", new { absent = (T?)null })
                    )
                )
                ?.Message;
    }

    [Fact]
    public void A_value_with_several_members_is_refused_with_a_remedy_that_works()
    {
        const string sql = "SELECT 1 AS Low, 2 AS High";
        using var database = new Database("SQLite");
        var connection = database.Connection;

        Assert.Contains("Query a tuple", Failure(() => connection.QuerySingle<Interval>(sql)));
        Assert.Contains("Query a tuple", Failure(() => connection.QuerySingle<Interval?>(sql)));
        Assert.Contains("takes the columns", Failure(() => connection.QuerySingle<Settable>(sql)));
        Assert.Contains("takes the columns", Failure(() => connection.QuerySingle<Marked>(sql)));
        Assert.Equal(new(1, 2), connection.QuerySingle<Constructed>(sql).Interval);
        Assert.Equal(3, connection.ExecuteScalar<int>("SELECT @Low + @High", new Interval(1, 2)));

        static string Failure(Action query) => Assert.Throws<InvalidOperationException>(query).Message;
    }

    private static void AssertStored<T, TTwin>(DbConnection connection, T value, TTwin twin)
    {
        var stored = connection.ExecuteScalar("SELECT @value", new { value });

        Assert.Equal(connection.ExecuteScalar("SELECT @twin", new { twin }), stored);
        Assert.Equal(value, connection.QuerySingle<T>("SELECT @value", new { value }));
    }

    [ValueType<bool>]
    public readonly partial struct Consent;

    [ValueType<DayOfWeek>]
    public readonly partial struct AnyDay;

    [ValueType<Uri>]
    internal readonly partial struct Link;

    [ValueType<BigInteger>]
    public readonly partial struct Big;

    [ValueType<DateTime>, Utc]
    public readonly partial struct Stamp;

    [ValueType<DateTimeOffset>, Utc]
    public readonly partial struct Moment;

    [ValueType<string>, UpperCase]
    public readonly partial struct Capitals;

    [ValueType]
    public readonly partial struct Interval
    {
        public long Low { get; }
        public long High { get; }
    }

    public sealed class Settable
    {
        public required Interval Interval { get; set; }
    }

    [method: ExplicitConstructor]
    public sealed class Marked(long low, long high)
    {
        public Interval Interval { get; } = new(low, high);
    }

    public sealed class Constructed(long low, long high)
    {
        public Interval Interval { get; } = new(low, high);
    }
}
