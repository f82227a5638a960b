using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Newtonsoft.Json;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace ValueTypes.Release.Tests;

/// <summary>Reads what release 0.1.0 stored, and writes the same again.</summary>
public class StoredDataTests
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static TheoryData<string> Providers => ["Sqlite", "Postgres", "SqlServer"];

    [Fact]
    public void System_Text_Json_is_unchanged()
    {
        var stored = Stored("row.json");

        Assert.Equal(StoredRow.Sample, JsonSerializer.Deserialize<StoredRow>(stored));
        Assert.Equal(stored, JsonSerializer.Serialize(StoredRow.Sample, Indented));
    }

    [Fact]
    public void Newtonsoft_Json_is_unchanged()
    {
        var stored = Stored("row.newtonsoft.json");
        var settings = new JsonSerializerSettings { Formatting = Formatting.Indented }.UseValueTypes();

        Assert.Equal(StoredRow.Sample, JsonConvert.DeserializeObject<StoredRow>(stored, settings));
        Assert.Equal(stored, JsonConvert.SerializeObject(StoredRow.Sample, settings).ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Text_is_unchanged() => Assert.All(StoredMembers("row.txt"), member =>
        {
            var converter = TypeDescriptor.GetConverter(member.Value.GetType());
            Assert.Equal(member.Value, converter.ConvertFromInvariantString(member.Text));
            Assert.Equal(member.Text, member.Value.ToString());
        });

    [Fact]
    public void Dictionary_keys_are_unchanged() => Assert.All(StoredMembers("keys.txt"), member =>
        {
            var type = typeof(Dictionary<,>).MakeGenericType(member.Value.GetType(), typeof(int));
            var dictionary = (IDictionary)JsonSerializer.Deserialize(member.Text, type)!;
            Assert.Equal(member.Value, Assert.Single(dictionary.Keys));
            Assert.Equal(member.Text, JsonSerializer.Serialize(dictionary, type));
        });

    [Theory]
    [MemberData(nameof(Providers))]
    public void The_schema_is_unchanged(string provider)
    {
        using var connection = new SqliteConnection();
        using var context = Open(provider, connection);

        var schema = context.Database.GenerateCreateScript().ReplaceLineEndings("\n").TrimEnd();

        Assert.Equal(Stored($"schema.{provider}.sql"), schema);
    }

    [Theory]
    [MemberData(nameof(Providers))]
    public void A_model_snapshot_shows_no_pending_change(string provider)
    {
        using var connection = new SqliteConnection();
        using var context = Open(provider, connection);

        Assert.False(context.Database.HasPendingModelChanges());
    }

    [Fact]
    public void Rows_are_read_whole()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = Stored("schema.Sqlite.sql") + Stored("rows.Sqlite.sql");
        command.ExecuteNonQuery();
        using var context = new SqliteContext(connection);

        Assert.Equal(StoredRow.Sample, context.Rows.Single());

        var customer = context.Customers.Include(stored => stored.Orders).Single();
        Assert.Equal([1, 12], customer.Months.Select(month => month.Value));
        Assert.Equal([new Visit(StoredRow.Sample.Date, StoredRow.Sample.Price)], customer.Visits);
        Assert.Equal(new Place(new("Oslo")), customer.Home);
        Assert.Equal(new Season(new(3)), customer.Season);
        Assert.Equal(1, customer.Shifted.Value);
        Assert.Equal(9, Assert.IsType<RushOrder>(Assert.Single(customer.Orders)).Priority.Value);
    }

    private static string Stored(string file) =>
        Repository.Read($"tests/ValueTypes.Release.Tests/Version1/{file}").TrimEnd();

    /// <summary>Pairs each "Member=text" line of a file with that member of the sample.</summary>
    private static IEnumerable<(object Value, string Text)> StoredMembers(string file)
    {
        foreach (var line in Stored(file).Split('\n'))
        {
            var parts = line.Split('=', 2);
            var property = typeof(StoredRow).GetProperty(parts[0], BindingFlags.Public | BindingFlags.Instance)!;
            yield return (property.GetValue(StoredRow.Sample)!, parts[1]);
        }
    }

    private static StoredContext Open(string provider, SqliteConnection connection) =>
        provider switch
        {
            "Sqlite" => new SqliteContext(connection),
            "Postgres" => new PostgresContext(),
            _ => new SqlServerContext(),
        };
}
