using System.Linq.Expressions;
using Dapper;
using Domain;
using MessagePack;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using MongoDB.Bson;
using MongoDB.Bson.Serialization;
using Newtonsoft.Json;
using ValueTypes;

DapperValueTypes.Register();
Work();
await UseTheRest();

// In a method of its own, so that the domain's assembly loads only after Dapper has been set up.
static void Work()
{
    using var connection = new SqliteConnection("Data Source=:memory:");
    connection.Open();
    using var diary = new Diary(new DbContextOptionsBuilder().UseSqlite(connection).UseValueTypes().Options);
    diary.Database.EnsureCreated();
    diary.Add(new Entry { Month = new(7) });
    diary.SaveChanges();
    Console.WriteLine(
        JsonConvert.SerializeObject(
            connection.Query<Month>("SELECT Month FROM Entries"),
            new JsonSerializerSettings().UseValueTypes()
        )
    );
}

static async Task UseTheRest()
{
    BsonValueTypes.Register();
    var month = new Month(7);
    var packed = MessagePackSerializer.SerializeToJson(month, MessagePackSerializerOptions.Standard.UseValueTypes());
    Console.WriteLine($"{packed} {month.ToJson()} {string.Join(',', TestValues.Invalid<Month, int>())}");

    await using var renderer = new HtmlRenderer(
        new ServiceCollection().BuildServiceProvider(),
        NullLoggerFactory.Instance
    );
    var entry = new Entry { Month = month };
    Expression<Func<Month>> bound = () => entry.Month;
    var parameters = ParameterView.FromDictionary(
        new Dictionary<string, object?> { ["Value"] = month, ["ValueExpression"] = bound }
    );
    await renderer.Dispatcher.InvokeAsync(async () =>
        Console.WriteLine((await renderer.RenderComponentAsync<InputValue<Month>>(parameters)).ToHtmlString())
    );
}

internal sealed class Entry
{
    public OrderId Id { get; set; }

    public required Month Month { get; set; }
}

internal sealed class Diary(DbContextOptions options) : DbContext(options)
{
    public DbSet<Entry> Entries => Set<Entry>();
}
