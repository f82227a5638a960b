using Domain;
using Microsoft.EntityFrameworkCore;
using ValueTypes;

using var diary = new Diary();
#if !IN_MEMORY
diary.Database.OpenConnection();
#endif
diary.Database.EnsureCreated();
diary.Add(new Entry { Level = new(3), Months = [new(7)] });
diary.Add(new Entry { Level = new(4) });
diary.SaveChanges();
#if !IN_MEMORY
diary.Set<Entry>().ExecuteUpdate(set => set.SetProperty(entry => entry.Level, entry => entry.Level * 1));
#endif

var found = diary.Set<Entry>().AsNoTracking().Single(entry => (entry.Level + 1).Value == 4);
var efCore = typeof(DbContext).Assembly.GetName().Version!.Major;
Console.WriteLine($".NET {Environment.Version.Major}, EF Core {efCore}: entry {found.Id}, month {found.Months[0]}");

[ValueType<int>, AtLeast(1)]
internal readonly partial struct EntryId;

internal sealed class Entry
{
    public EntryId Id { get; set; }

    public required Level Level { get; set; }

    public List<Month> Months { get; set; } = [];
}

internal sealed class Diary : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
#if IN_MEMORY
        optionsBuilder.UseValueTypes().UseInMemoryDatabase("diary");
#else
        optionsBuilder.UseValueTypes().UseSqlite("Data Source=:memory:");
#endif

    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Entry>();
}
