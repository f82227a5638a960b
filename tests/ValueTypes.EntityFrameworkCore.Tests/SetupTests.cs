using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.EntityFrameworkCore.Tests;

public class SetupTests
{
    // The package is built against EF Core 8, and a member that a later version dropped fails only when it is reached.
    [Fact]
    public void Every_member_that_the_package_calls_is_in_this_version_of_EF_Core()
    {
        var package = typeof(ValueTypesDbContextOptionsExtensions).Assembly;
        using var file = new PEReader(File.OpenRead(package.Location));
        var metadata = file.GetMetadataReader();
        var members = metadata
            .MemberReferences.Where(handle =>
                metadata.GetMemberReference(handle).Parent.Kind == HandleKind.TypeReference
            )
            .ToList();

        Assert.NotEmpty(package.GetTypes());
        Assert.NotEmpty(members);
        Assert.All(members, handle => package.ManifestModule.ResolveMember(MetadataTokens.GetToken(handle)));
    }

    [Fact]
    public void It_can_come_before_the_provider()
    {
        var options = new DbContextOptionsBuilder().UseValueTypes().UseSqlServer().Options;
        using var context = new LateKeys(options);

        Assert.Contains("IDENTITY(1000, 1)", context.Database.GenerateCreateScript());
        Assert.Contains("%", context.Set<Row<Hour>>().Where(row => row.Value + 1 == row.Value).ToQueryString());
    }

    [Fact]
    public void Queries_keep_their_meaning_when_another_library_replaces_the_preprocessor()
    {
        var options = new DbContextOptionsBuilder().UseSqlite().UseValueTypes();
        options.ReplaceService<IQueryTranslationPreprocessorFactory, PlainPreprocessors>();
        using var context = new LateKeys(options.Options);

        Assert.Contains("% 24", context.Set<Row<Hour>>().Where(row => row.Value + 1 == row.Value).ToQueryString());
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void An_internal_service_provider_works_once_it_has_the_services(bool comesFirst, bool checkConstraints)
    {
        var services = comesFirst
            ? new ServiceCollection().AddEntityFrameworkValueTypes().AddEntityFrameworkSqlite()
            : new ServiceCollection().AddEntityFrameworkSqlite().AddEntityFrameworkValueTypes();
        using var provider = services.BuildServiceProvider(validateScopes: true);
        var options = new DbContextOptionsBuilder().UseSqlite().UseInternalServiceProvider(provider);
        using var context = new LateKeys(options.UseValueTypes(checkConstraints).Options);

        var script = context.Database.GenerateCreateScript();

        Assert.Contains("sqlite_sequence", script);
        Assert.Equal(checkConstraints, script.Contains("CHECK", StringComparison.Ordinal));
    }

    [Fact]
    public void Without_them_it_says_what_to_call()
    {
        using var provider = new ServiceCollection().AddEntityFrameworkSqlite().BuildServiceProvider();
        var options = new DbContextOptionsBuilder().UseSqlite().UseInternalServiceProvider(provider).UseValueTypes();

        var refusal = Assert.Throws<InvalidOperationException>(() => new LateKeys(options.Options).Model);

        Assert.Contains("AddEntityFrameworkValueTypes()", refusal.Message);
    }

    [Fact]
    public void SQL_Server_warns_of_a_decimal_with_no_scale_as_it_does_for_the_twin()
    {
        Assert.Single(Warnings<decimal>());
        Assert.Contains("[DecimalPlaces]", Assert.Single(Warnings<VDecimal>()));
        Assert.Empty(Warnings<Price>());

        static List<string> Warnings<T>()
        {
            var warnings = new List<string>();
            var options = Database.Unconnected(Provider.SqlServer).UseValueTypes();
            options.LogTo(warnings.Add, [SqlServerEventId.DecimalTypeDefaultWarning]);
            using var context = new TestContext(options.Options, Models.Rows<T>);
            _ = context.Model;
            return warnings;
        }
    }

    [Theory]
    [Databases]
    public void A_built_in_conversion_applies_to_the_primitive(Provider provider)
    {
        using var database = Database.Create(provider, model =>
            model.Entity<Row<Month>>().ToTable("Rows").Property(row => row.Value).HasConversion<string>()
        );

        database.Save(context => context.Add(new Row<Month> { Value = new(2) }));

        var text = database.Read(context =>
            context.Database.SqlQuery<string>($"""SELECT "Value" FROM "Rows" """).ToList()
        );
        Assert.Equal(["2"], text);
        Assert.Equal(1, database.Read(context => context.Set<Row<Month>>().Count(row => row.Value.Value == 2)));
    }

    [Fact]
    public void In_memory_a_list_is_mapped_and_an_unset_value_is_refused()
    {
        using var database = Database.Create(Provider.InMemory, model =>
        {
            model.Entity<Book>();
            model.Entity<Row<Month>>();
        });
        database.Save(context =>
            context.Add(
                new Book
                {
                    ShelfId = new(1),
                    Copies = new(1),
                    Months = [new(6)],
                }
            )
        );
        database.Save(context =>
            context.Set<Book>().Single(book => book.Copies + 1 == new Count(2)).Months.Add(new(7))
        );

        var failure = Assert.ThrowsAny<Exception>(() => database.Save(context => context.Add(new Row<Month>())));

        Assert.Equal([new(6), new(7)], database.All<Book>().Single().Months);
        Assert.Contains("This Month is unset", failure.GetBaseException().Message);
        Assert.Empty(database.All<Row<Month>>());
    }

    private sealed class PlainPreprocessors(
        QueryTranslationPreprocessorDependencies core,
        RelationalQueryTranslationPreprocessorDependencies relational
    ) : IQueryTranslationPreprocessorFactory
    {
        public QueryTranslationPreprocessor Create(QueryCompilationContext queryCompilationContext) =>
            new RelationalQueryTranslationPreprocessor(core, relational, queryCompilationContext);
    }

    private sealed class LateKeys(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            Models.Family<LateKey>(modelBuilder);
            Models.Rows<Hour>(modelBuilder);
        }
    }
}
