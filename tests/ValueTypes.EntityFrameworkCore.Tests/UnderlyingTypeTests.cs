using System.Linq.Expressions;
using System.Numerics;

namespace ValueTypes.EntityFrameworkCore.Tests;

[ValueType<bool>]
public readonly partial struct Consent;

[ValueType<DayOfWeek>]
public readonly partial struct AnyDay;

[ValueType<DayOfWeek>, OneOf(DayOfWeek.Saturday, DayOfWeek.Sunday)]
public readonly partial struct Weekend;

[ValueType<FileShare>]
public readonly partial struct Sharing;

[ValueType<Uri>]
public readonly partial struct Link;

[ValueType<BigInteger>]
public readonly partial struct Big;

[ValueType<Int128>]
public readonly partial struct Wide;

[ValueType<DateTime>, Utc, AtLeast("1970-01-01")]
public readonly partial struct UtcStamp;

[ValueType<DateTimeOffset>, Utc]
public readonly partial struct UtcMoment;

[ValueType<string>, UpperCase, OneOf("GB", "FR")]
public readonly partial struct Capitals;

/// <summary>Underlying types beyond numbers, text and times, and the rules for case and UTC.</summary>
public class UnderlyingTypeTests
{
    [Theory]
    [InlineData(Provider.Sqlite)]
    [InlineData(Provider.PostgreSql)]
    [InlineData(Provider.SqlServer)]
    public void Columns_and_keys_are_those_of_the_twin(Provider provider)
    {
        Assert.Equal(Database.Script(provider, Models.Rows<bool>), Database.Script(provider, Models.Rows<Consent>));
        Assert.Equal(Database.Script(provider, Models.Rows<Uri>), Database.Script(provider, Models.Rows<Link?>));
        Assert.Equal(
            Database.Script(provider, Models.Rows<FileShare>),
            Database.Script(provider, Models.Rows<Sharing>)
        );
        Assert.Equal(Database.Script(provider, Models.Rows<string>), Database.Script(provider, Models.Rows<Wide?>));

        var unconstrained = Database.Unconnected(provider).UseValueTypes(checkConstraints: false).Options;
        using var days = new TestContext(unconstrained, Models.Family<AnyDay>);
        Assert.Equal(Database.Script(provider, Models.Family<DayOfWeek>), days.Database.GenerateCreateScript());
        Assert.Contains("IN (0, 1, 2, 3, 4, 5, 6)", Database.Script(provider, Models.Rows<AnyDay>));
    }

    [Theory]
    [Databases]
    public void Each_is_read_back_and_found_by_its_value(Provider provider)
    {
        var uri = new Uri("https://a.org/a%20b");
        var huge = BigInteger.Pow(10, 40);
        var wide = Int128.MaxValue;
        var noon = new DateTime(2021, 4, 30, 12, 0, 0, DateTimeKind.Utc);
        var moment = new DateTimeOffset(noon);

        AssertFinds<Consent>(provider, new(true), new(false), row => row.Value.Value);
        AssertFinds<Consent>(provider, new(false), new(true), row => !row.Value.Value);
        AssertFinds<AnyDay>(provider, new(DayOfWeek.Friday), new(DayOfWeek.Sunday), row =>
            row.Value.Value > DayOfWeek.Monday
        );
        AssertFinds<Weekend>(provider, new(DayOfWeek.Sunday), new(DayOfWeek.Saturday), row =>
            row.Value.Value == DayOfWeek.Sunday
        );
        AssertFinds<Sharing>(provider, new(FileShare.Read | FileShare.Delete), new(FileShare.None), row =>
            row.Value.Value.HasFlag(FileShare.Delete)
        );
        AssertFinds<Link>(provider, new(uri), Link.Parse("/b"), row => row.Value.Value == uri);
        AssertFinds<Big>(provider, new(huge), new(9), row => row.Value.Value == huge);
        AssertFinds<Wide>(provider, new(wide), new(-9), row => row.Value.Value == wide);
        AssertFinds<UtcStamp>(provider, new(noon), UtcStamp.MinValue, row => row.Value.Value >= noon);
        AssertFinds<UtcMoment>(provider, new(moment), new(DateTimeOffset.UnixEpoch), row => row.Value.Value == moment);
        AssertFinds<Capitals>(provider, new("gb"), new("fr"), row => row.Value.Value == "GB");
    }

    [Theory]
    [Databases]
    public void An_enum_can_be_stored_by_name(Provider provider)
    {
        using var database = Database.Create(provider, model =>
            model.Entity<Row<Weekend>>().Property(row => row.Value).HasConversion<string>()
        );
        database.Save(context => context.Add(new Row<Weekend> { Value = new(DayOfWeek.Sunday) }));

        Assert.Equal(
            1,
            database.Read(context => context.Set<Row<Weekend>>().Count(row => row.Value.Value == DayOfWeek.Sunday))
        );
    }

    [Theory]
    [Databases]
    public void A_number_in_text_is_never_ordered_as_text(Provider provider)
    {
        using var database = RowQueries.With<Wide>(provider, new(9), new(10));
        using var context = database.Open();
        var rows = context.Set<Row<Wide>>();
        var nine = new Wide(9);
        Action[] queries =
        [
            () => _ = rows.OrderBy(row => row.Value).ToList(),
            () => _ = rows.Count(row => row.Value > nine),
            () => _ = rows.Count(row => row.Value.Value > nine.Value),
            () => _ = rows.Max(row => row.Value),
            () => RowQueries.Update<Wide>(database, row => new Wide(row.Value.Value + row.Value.Value)),
        ];

        Assert.All(queries, query =>
            Assert.Contains("as text", Assert.Throws<InvalidOperationException>(query).Message)
        );
    }

    [Theory]
    [Databases]
    public void ExecuteUpdate_computes_only_valid_values(Provider provider)
    {
        using var days = RowQueries.With<AnyDay>(provider, new AnyDay(DayOfWeek.Friday));
        using var consents = RowQueries.With<Consent>(provider, new Consent(true));
        using var capitals = RowQueries.With<Capitals>(provider, new Capitals("GB"));

        NextDay();
        RowQueries.Update<Consent>(consents, row => new Consent(!row.Value.Value));

        Assert.Contains("rules of AnyDay", Assert.ThrowsAny<Exception>(NextDay).Message);
        Assert.Equal(DayOfWeek.Saturday, days.All<Row<AnyDay>>().Single().Value.Value);
        Assert.False(consents.All<Row<Consent>>().Single().Value.Value);
        Assert.Contains(
            "its case",
            Assert
                .ThrowsAny<Exception>(() => RowQueries.Update<Capitals>(capitals, row => new Capitals(row.Remark!)))
                .ToString()
        );

        void NextDay() => RowQueries.Update<AnyDay>(days, row => new AnyDay(row.Value.Value + 1));
    }

    private static void AssertFinds<T>(Provider provider, T wanted, T other, Expression<Func<Row<T>, bool>> filter)
    {
        using var database = RowQueries.With(provider, wanted, other);

        Assert.Equal(wanted, database.Read(context => context.Set<Row<T>>().Single(filter)).Value);
        Assert.Contains(other, database.All<Row<T>>().Select(row => row.Value));
    }
}
