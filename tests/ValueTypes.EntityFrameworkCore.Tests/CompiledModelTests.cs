using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>The code that <c>dotnet ef dbcontext optimize</c> writes is compiled, and then used.</summary>
public class CompiledModelTests
{
    [Theory]
    [Databases]
    public void A_compiled_model_saves_queries_and_refuses_as_the_built_one_does(Provider provider)
    {
        using var designing = new Library(Database.Unconnected(provider).UseValueTypes().Options);
        var model = DesignTime.CompileModel(designing);
        using var database = new Database(provider, options => options.UseValueTypes());
        using var creating = new Library(database.Options);
        creating.Database.EnsureCreated();
        var options = new DbContextOptionsBuilder(database.Options).UseModel(model).Options;
        var everything = Everything.Other;
        using (var writing = new Library(options))
        {
            writing.Add(new Shelf { Name = new("AA"), Books = { NewBook(1), NewBook(2) } });
            writing.AddRange(new Shelf { Name = new("BB") }, everything);
            writing.SaveChanges();
        }

        using var library = new Library(options);
        var shelves = library.Set<Shelf>().Include(shelf => shelf.Books).OrderBy(shelf => shelf.Id.Value).ToList();

        Assert.Same(model, library.Model);
        Assert.Equal(["1 AA 2", "2 BB 0"], shelves.Select(shelf => $"{shelf.Id} {shelf.Name} {shelf.Books.Count}"));
        Assert.Equal(1, library.Set<Book>().Count(book => (book.Copies + 1).Value > 2));
        var hasList = model.FindEntityType(typeof(Book))!.FindProperty(nameof(Book.Months)) is not null;
        Assert.Equal(hasList ? [new(6)] : [], shelves[0].Books[0].Months);
        Assert.Equal(everything, library.Set<Everything>().Single());

        library.Add(new Shelf { Name = (new CountryCode[1])[0] });
        var failure = Assert.ThrowsAny<Exception>(() => library.SaveChanges());
        Assert.Contains("This CountryCode is unset", failure.GetBaseException().Message);

        static Book NewBook(int copies) => new() { Copies = new(copies), Months = [new(6)] };
    }

    [Fact]
    public void A_compiled_model_keeps_keys_that_ignore_case()
    {
        using var designing = new Library(Database.Unconnected(Provider.SqlServer).UseValueTypes().Options);
        var model = DesignTime.CompileModel(designing);
        using var library = new Library(
            Database.Unconnected(Provider.SqlServer).UseValueTypes().UseModel(model).Options
        );

        var country = library.Attach(new Country { Id = new("GB") }).Entity;

        Assert.Same(country, library.Find<Country>(new CountryCode("gb")));
    }
}

public sealed class Library(DbContextOptions options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Shelf>();
        modelBuilder.Entity<Country>();
        modelBuilder
            .Entity<Row<Month>>()
            .Property(row => row.Value)
            .HasConversion<Shifted>()
            .HasSentinel(Month.MinValue);
        modelBuilder.Entity<Everything>();
#if EF_CORE_8
        // This provider's converter for a list of any converted type cannot be written as source.
        if (Database.IsNpgsql())
        {
            modelBuilder.Entity<Book>().Ignore(book => book.Months);
        }
#endif
    }
}

public sealed class Shifted() : ValueConverter<Month, int>(month => month.Value - 1, index => Month.Clamp(index + 1));

public sealed class Shelf
{
    public IntKey Id { get; set; }
    public required CountryCode Name { get; set; }
    public List<Book> Books { get; set; } = [];
}

public sealed class Book
{
    public OrderId Id { get; set; }
    public IntKey ShelfId { get; set; }
    public required Count Copies { get; set; }
    public List<Month> Months { get; set; } = [];
}

public sealed class Country
{
    public CountryCode Id { get; set; }
}
