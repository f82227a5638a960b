using Dapper;
using Domain;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Newtonsoft.Json;
using ValueTypes;

DapperValueTypes.Register();
Work();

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

internal sealed class Entry
{
    public OrderId Id { get; set; }

    public required Month Month { get; set; }
}

internal sealed class Diary(DbContextOptions options) : DbContext(options)
{
    public DbSet<Entry> Entries => Set<Entry>();
}
