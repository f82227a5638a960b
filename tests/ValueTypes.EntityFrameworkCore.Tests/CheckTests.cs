using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>A constraint can always be created, and never refuses a valid value.</summary>
public class CheckTests
{
    [Theory]
    [Databases]
    public void A_column_that_siblings_share_admits_the_values_of_each(Provider provider)
    {
        using var database = Database.Create(provider, Siblings<Month, Day>);
        using var withPlain = Database.Create(provider, Siblings<Month, int>);

        database.Save(context => context.AddRange(new First<Month>(new(12)), new Second<Day>(new(31))));
        withPlain.Save(context => context.Add(new Second<int>(99)));

        AssertRefuses(database, """UPDATE "Shapes" SET "Size" = 32""");
    }

    [Theory]
    [Databases]
    public void Numbers_stored_as_text_are_not_compared_as_text(Provider provider)
    {
        AssertStores(provider, "text", [.. Month.All]);
        AssertStores<LateKey>(provider, "varchar(4)", new(1000), new(9999));
        AssertStores<Sides>(provider, "text", new(4), new(20));
        AssertStores<Rate>(provider, "text", new(2), new(10));
        AssertStores<Heading>(provider, "text", new(4), new(359));
    }

    [Theory]
    [Databases]
    public void A_float_on_its_bound_can_be_seeded(Provider provider)
    {
        using var database = Database.Create(provider, model =>
            model
                .Entity<Row<Ratio>>()
                .ToTable("Rows")
                .HasData(new { Id = 1, Value = Ratio.MinValue }, new Row<Ratio> { Id = 2, Value = Ratio.MaxValue })
        );

        Assert.Equal([Ratio.MinValue, Ratio.MaxValue], database.All<Row<Ratio>>().Select(row => row.Value).Order());
        AssertRefuses(database, """UPDATE "Rows" SET "Value" = 0.09""");
    }

    [PostgreSqlFact]
    public void PostgreSQLs_own_types_can_be_used()
    {
        AssertStores(Provider.PostgreSql, "jsonb", new Document("{}"));
        AssertStores(Provider.PostgreSql, "json", new Document("{}"));
        AssertStores(Provider.PostgreSql, "xml", new Document("<a/>"));
        AssertStores(Provider.PostgreSql, "money", Price.MinValue, Price.MaxValue);
        AssertStores(Provider.PostgreSql, "timestamptz", new Everything().T);
    }

    [PostgreSqlFact]
    public void The_system_column_xmin_can_be_a_row_version()
    {
        using var database = Database.Create(Provider.PostgreSql, model =>
            model.Entity<Row<UIntKey>>().Property(row => row.Value).IsRowVersion()
        );

        database.Save(context => context.Add(new Row<UIntKey>()));

        Assert.True(database.All<Row<UIntKey>>().Single().Value.IsInitialized);
        Assert.Contains("xmin", database.Read(context => context.Set<Row<UIntKey>>().ToQueryString()));
    }

    [Theory]
    [Databases]
    public void Columns_that_a_later_convention_renames_are_checked(Provider provider)
    {
        using var database = new Database(provider, options => options.UseValueTypes());
        using var context = new RenamingContext(database.Options);
        context.Database.EnsureCreated();

        context.Add(new Row<Month> { Value = new(12) });
        context.SaveChanges();

        AssertRefuses(database, """UPDATE "Rows" SET "the_Value" = 13""");
    }

    [Theory]
    [Databases]
    public void Long_names_stay_distinct_in_bytes(Provider provider)
    {
        const string table = "ОченьДлинноеНазваниеТаблицыДанных";
        using var database = Database.Create(provider, model => model.Entity<Child<IntKey>>().ToTable(table));

        database.Save(context => context.Add(new Child<IntKey> { ParentId = new(1) }));

        AssertRefuses(database, $"""UPDATE "{table}" SET "Id" = 0""");
        AssertRefuses(database, $"""UPDATE "{table}" SET "ParentId" = 0""");
    }

    [Theory]
    [Databases]
    public void A_column_that_is_split_off_is_checked(Provider provider)
    {
        using var database = Database.Create(provider, Split<Month>);

        database.Save(context => context.Add(new Row<Month> { Value = new(12) }));

        AssertRefuses(database, """UPDATE "Values" SET "Value" = 13""");
    }

    [Fact]
    public void SQL_Server_gets_no_bound_that_a_time_of_day_cannot_hold() =>
        Assert.Contains("CHECK ([Value] >= '00:01:00')", Database.Script(Provider.SqlServer, Models.Rows<Shift>));

    [Fact]
    public void SQL_Server_gets_one_name_for_each_constraint_under_TPC()
    {
        var script = Database.Script(Provider.SqlServer, model =>
        {
            model.Entity<Parent<IntKey>>().UseTpcMappingStrategy().ToTable("Parents").Ignore(row => row.Children);
            model.Entity<SpecialParent<IntKey>>().ToTable("Specials");
        });

        var names = Regex.Matches(script, @"CK_\w+").Select(match => match.Value);
        Assert.Equal(["CK_Parents_Id", "CK_Specials_Extra", "CK_Specials_Id"], names.Order());
    }

    internal static void Split<T>(ModelBuilder model) =>
        model.Entity<Row<T>>().ToTable("Rows").SplitToTable("Values", table => table.Property(row => row.Value));

    internal static void Siblings<TFirst, TSecond>(ModelBuilder model)
    {
        model.Entity<Shape>().ToTable("Shapes");
        model.Entity<First<TFirst>>().Property(shape => shape.Size).HasColumnName("Size");
        model.Entity<Second<TSecond>>().Property(shape => shape.Size).HasColumnName("Size");
    }

    private static void AssertStores<T>(Provider provider, string storeType, params T[] values)
    {
        using var database = Database.Create(provider, model =>
            model.Entity<Row<T>>().Property(row => row.Value).HasColumnType(storeType)
        );

        database.Save(context => context.AddRange(values.Select(value => new Row<T> { Value = value })));

        Assert.Equal(values, database.All<Row<T>>().OrderBy(row => row.Id).Select(row => row.Value));
    }

    private static void AssertRefuses(Database database, string sql)
    {
        var failure = Assert.ThrowsAny<DbException>(() =>
            database.Read(context => context.Database.ExecuteSqlRaw(sql))
        );
        Assert.Contains("check constraint", failure.Message, StringComparison.OrdinalIgnoreCase);
    }

    public abstract record Shape
    {
        public int Id { get; set; }
    }

    public sealed record First<T>(T Size) : Shape;

    public sealed record Second<T>(T Size) : Shape;

    private sealed class RenamingContext(DbContextOptions options) : TestContext(options, Models.Rows<Month>)
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
            configurationBuilder.Conventions.Add(_ => new Renaming());
    }

    private sealed class Renaming : IModelFinalizingConvention
    {
        public void ProcessModelFinalizing(
            IConventionModelBuilder modelBuilder,
            IConventionContext<IConventionModelBuilder> context
        )
        {
            foreach (var property in modelBuilder.Metadata.GetEntityTypes().SelectMany(type => type.GetProperties()))
            {
                property.Builder.HasColumnName("the_" + property.Name);
            }
        }
    }
}
