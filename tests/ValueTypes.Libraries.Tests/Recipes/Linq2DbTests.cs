using LinqToDB;
using LinqToDB.Data;
using LinqToDB.DataProvider.SQLite;
using LinqToDB.Mapping;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public sealed class Linq2DbTests : IDisposable
{
    private static readonly MappingSchema Schema = CreateSchema();

    private readonly DataConnection _database = new(
        new DataOptions().UseSQLite("Data Source=:memory:", SQLiteProvider.Microsoft).UseMappingSchema(Schema)
    );

    public void Dispose() => _database.Dispose();

    [Fact]
    public void A_row_is_stored_as_its_twin_is()
    {
        var typed = Store(Typed, "Typed");
        Store(Twin, "Twin");

        Assert.Equal(ColumnsOf("Twin"), ColumnsOf("Typed"));
        Assert.Equal(
            1,
            _database.Execute<int>("select count(*) from (select * from Typed intersect select * from Twin)")
        );
        Assert.Equal(Typed, typed.TableName("Twin").Single());
    }

    [Fact]
    public void A_query_compares_whole_values()
    {
        var table = Store(Typed, "Typed");
        var june = new Month(6);
        Month[] summer = [new(7), new(8)];

        Assert.Equal(
            new Month(7),
            table.Where(row => row.Month > june && summer.Contains(row.Month)).Select(row => row.Month).Single()
        );
        Assert.Empty(table.Where(row => row.Some == june || row.None != null));
    }

    [Fact]
    public void A_time_in_UTC_is_read_back() =>
        Assert.Equal(Noon, Store(Boxed(new UtcStamp(Noon)), "Stamps").Single().Item.Value);

    [Fact]
    public void An_invalid_or_null_value_is_refused()
    {
        Store(Invalid, "Invalid");
        Store(Boxed<int?>(null), "Nulls");

        AssertRefused(MonthRefusal, () => Store(Typed, "Typed").TableName("Invalid").Single());
        AssertRefused("required", () => _database.GetTable<Box<Month>>().TableName("Nulls").Single());
    }

    [Fact]
    public void A_value_with_several_members_is_refused() =>
        AssertRefused("several members", () => Store(Boxed(new DateRange(First, Last)), "Ranges"));

    private static MappingSchema CreateSchema()
    {
        var schema = new MappingSchema();
        schema.AddMetadataReader(new ValueTypeColumns());
        return schema;
    }

    private ITable<T> Store<T>(T row, string name)
        where T : class
    {
        var table = _database.CreateTable<T>(name);
        _database.Insert(row, name);
        return table;
    }

    private List<string> ColumnsOf(string table) =>
        [.. _database.Query<string>($"select name || ' ' || type from pragma_table_info('{table}')")];
}
