using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>Each way that EF Core has of making keys and mapping inheritance, with a value type and without.</summary>
public partial class KeyTwinTests
{
    private static readonly string[] Everywhere = ["convention", "TPH", "TPT", "split"];
    private static readonly string[] OnServers = ["TPC", "sequence", "hi-lo"];

    public static TheoryData<Provider, string> Runnable => Cases(Database.Providers);

    public static TheoryData<Provider, string> Scripted =>
        Cases([Provider.Sqlite, Provider.PostgreSql, Provider.SqlServer]);

    [Theory]
    [MemberData(nameof(Runnable))]
    public void Rows_get_the_keys_of_their_twins(Provider provider, string strategy) =>
        Assert.Equal(Live<int>(provider, strategy), Live<IntKey>(provider, strategy));

    [Theory]
    [Databases]
    [InlineData(Provider.InMemory)]
    public void So_do_keys_of_other_sizes(Provider provider)
    {
        Assert.Equal(Live<short>(provider, "convention"), Live<ShortKey>(provider, "convention"));
        Assert.Equal(Live<long>(provider, "convention"), Live<LongKey>(provider, "convention"));
    }

    [Fact]
    public void So_does_an_unsigned_key() =>
        Assert.Equal(Live<uint>(Provider.Sqlite, "convention"), Live<UIntKey>(Provider.Sqlite, "convention"));

    [Theory]
    [MemberData(nameof(Scripted))]
    public void The_schema_is_the_twins_but_for_its_checks(Provider provider, string strategy)
    {
        var plain = Database.Script(provider, Model<int>(provider, strategy));

        var script = Database.Script(provider, Model<IntKey>(provider, strategy));

        // A key that another table shares is never given out again, though its twin's can be.
        if (provider == Provider.Sqlite && strategy is "TPT" or "split")
        {
            (plain, script) = (plain.Replace(" AUTOINCREMENT", ""), script.Replace(" AUTOINCREMENT", ""));
        }

        Assert.Contains("CHECK", script);
        Assert.Equal(plain.Replace("<int>", ""), Check().Replace(script, "").Replace("<IntKey>", ""));
    }

    [Fact]
    public async Task Rows_that_are_added_asynchronously_get_keys()
    {
        using var database = Database.Create(Provider.Sqlite, Models.Family<OrderId>);
        await using var context = database.Open();

        await context.AddAsync(new Parent<OrderId> { Children = { new() } });
        await context.SaveChangesAsync();

        Assert.Equal(database.All<Parent<OrderId>>().Single().Id, database.All<Child<OrderId>>().Single().ParentId);
    }

    [Theory]
    [InlineData(Provider.Sqlite)]
    [InlineData(Provider.PostgreSql)]
    [InlineData(Provider.SqlServer)]
    public void Guids_are_made_in_the_providers_order(Provider provider)
    {
        var plain = NewGuids<Guid>(provider);

        var wrapped = NewGuids<OrderId>(provider);

        Assert.Equal(wrapped.Count, wrapped.Distinct().Count());
        Assert.Equal(DescribeOrder(plain), DescribeOrder(wrapped));
    }

    [Theory]
    [Databases]
    public void A_pooled_context_keeps_the_order_of_rows_and_their_parents(Provider provider)
    {
        using var database = Database.Create(provider, Models.Family<ShortKey>);
        var options = new DbContextOptions<Pooled>(database.Options.Extensions.ToDictionary(found => found.GetType()));
        var pool = new PooledDbContextFactory<Pooled>(options, poolSize: 1);
        for (var lease = 0; lease < 3; lease++)
        {
            using var context = pool.CreateDbContext();
            Parent<ShortKey>[] parents = [new() { Name = $"{lease}a" }, new() { Name = $"{lease}b" }];
            context.AddRange(parents);
            var childOfStored = context.Add(new Child<ShortKey> { ParentId = new(9999) });
            Assert.All(parents, parent => Assert.Empty(parent.Children));
            childOfStored.State = EntityState.Detached;
            context.SaveChanges();
        }

        var names = database.All<Parent<ShortKey>>().OrderBy(parent => parent.Id).Select(parent => parent.Name);
        Assert.Equal(["0a", "0b", "1a", "1b", "2a", "2b"], names);
    }

    private static TheoryData<Provider, string> Cases(Provider[] providers)
    {
        var cases = new TheoryData<Provider, string>();
        foreach (var provider in providers)
        {
            string[] strategies = provider switch
            {
                Provider.Sqlite => Everywhere,
                Provider.PostgreSql => [.. Everywhere, .. OnServers, "serial", "always"],
                _ => [.. Everywhere, .. OnServers],
            };
            Array.ForEach(strategies, strategy => cases.Add(provider, strategy));
        }

        return cases;
    }

    private static Action<ModelBuilder> Model<TKey>(Provider provider, string strategy) =>
        model =>
        {
            Models.Family<TKey>(model);
            var parents = model.Entity<Parent<TKey>>();
            var key = parents.Property(parent => parent.Id);
            _ = (strategy, provider) switch
            {
                ("TPH", _) => Inherit(parents.UseTphMappingStrategy(), "Parents"),
                ("TPT", _) => Inherit(parents.UseTptMappingStrategy(), "Specials"),
                ("TPC", _) => Inherit(parents.UseTpcMappingStrategy(), "Specials"),
                ("split", _) => parents.SplitToTable("Names", table => table.Property(parent => parent.Name)),
                ("sequence", Provider.SqlServer) => SqlServerPropertyBuilderExtensions.UseSequence(key, "Keys"),
                ("sequence", _) => NpgsqlPropertyBuilderExtensions.UseSequence(key, "Keys"),
                ("hi-lo", Provider.SqlServer) => SqlServerPropertyBuilderExtensions.UseHiLo(key, "Keys"),
                ("hi-lo", _) => NpgsqlPropertyBuilderExtensions.UseHiLo(key, "Keys"),
                ("serial", _) => key.UseSerialColumn(),
                ("always", _) => key.UseIdentityAlwaysColumn(),
                _ => (object)key,
            };

            object Inherit(object root, string table)
            {
                var special = model.Entity<SpecialParent<TKey>>().ToTable(table);
                if (strategy == "TPH")
                {
                    special.HasDiscriminator<string>("Kind").HasValue("special");
                    parents.HasDiscriminator<string>("Kind").HasValue("plain");
                }

                return root;
            }
        };

    private static string Live<TKey>(Provider provider, string strategy)
    {
        using var database = Database.Create(provider, Model<TKey>(provider, strategy));
        var isInherited = strategy.StartsWith("TP", StringComparison.Ordinal);
        var last = isInherited
            ? new SpecialParent<TKey> { Extra = JsonSerializer.Deserialize<TKey>("7")! }
            : new Parent<TKey>();
        Parent<TKey>[] parents =
        [
            new()
            {
                Name = "a",
                Children =
                {
                    new() { Name = "a1" },
                    new() { Name = "a2" },
                },
            },
            new() { Name = "b", Children = { new() { Name = "b1" } } },
            last,
        ];
        database.Save(context => context.AddRange(parents));

        parents[0].Children.Add(new() { Name = "a3" });
        parents[0].Children[0].Name = "changed";
        database.Save(context => context.Update(parents[0]));
        database.Save(context => context.Remove(parents[1]));
        database.Save(context => context.Add(new Parent<TKey> { Name = "d" }));

        return Twin.Json(
            database.Read(context =>
                context
                    .Set<Parent<TKey>>()
                    .Include(parent => parent.Children.OrderBy(child => child.Id))
                    .OrderBy(parent => parent.Id)
                    .ToList()
            )
        );
    }

    private static List<Guid> NewGuids<TKey>(Provider provider)
    {
        using var context = Database.Offline(provider, Models.Family<TKey>);
        var parents = Enumerable.Range(0, 40).Select(_ => new Parent<TKey>()).ToList();
        context.AddRange(parents);
        return JsonSerializer.Deserialize<List<Guid>>(Twin.Json(parents.Select(parent => parent.Id)))!;
    }

    private static string DescribeOrder(List<Guid> guids)
    {
        var inSqlServerOrder = guids.OrderBy(guid => new System.Data.SqlTypes.SqlGuid(guid));
        return guids.SequenceEqual(inSqlServerOrder) ? "sequential" : $"version {guids[0].ToString()[14]}";
    }

    [GeneratedRegex(@",\s+CONSTRAINT \S+ CHECK \(.*\)")]
    private static partial Regex Check();

    public sealed class Pooled(DbContextOptions<Pooled> options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) => Models.Family<ShortKey>(modelBuilder);
    }
}
