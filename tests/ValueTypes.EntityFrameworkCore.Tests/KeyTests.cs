using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>Keys whose rules give them no plain twin.</summary>
public class KeyTests
{
    [Fact]
    public void A_temporary_key_is_never_legal_however_many_there_are_and_stays_out_of_the_entity()
    {
        using var context = Database.Offline(Provider.Sqlite, Models.Family<ShortKey>);
        for (var i = 0; i < 40_000; i++)
        {
            var entry = context.Add(new Parent<ShortKey>());

            Assert.False(ShortKey.IsValid(entry.Property(parent => parent.Id).CurrentValue.Value));
            Assert.False(entry.Entity.Id.IsInitialized);
            entry.State = EntityState.Detached;
        }
    }

    [Fact]
    public void A_text_key_from_the_database_has_a_temporary_value_whatever_its_rules()
    {
        using var database = Database.Create(Provider.Sqlite, model =>
            model.Entity<Item<Code>>().Property(item => item.Id).HasDefaultValueSql("'AB1'")
        );

        database.Save(context => context.Add(new Item<Code>()));

        Assert.Equal("AB1", database.All<Item<Code>>().Single().Id.Value);
    }

    [Theory]
    [Databases]
    public void A_key_starts_at_its_first_legal_value(Provider provider) =>
        Assert.Equal("[1000,1001]", FirstKeys<LateKey>(provider, _ => { }));

    [PostgreSqlFact]
    public void So_does_a_key_from_a_sequence_and_a_start_of_your_own_wins()
    {
        string First(Action<PropertyBuilder<LateKey>> configure) => FirstKeys(Provider.PostgreSql, configure);

        Assert.Equal("[1000,1001]", First(key => key.UseSerialColumn()));
        Assert.Equal("[1000,1001]", First(key => NpgsqlPropertyBuilderExtensions.UseSequence(key)));
        Assert.Equal("[1000,1001]", First(key => NpgsqlPropertyBuilderExtensions.UseHiLo(key)));
        Assert.Equal("[5000,5001]", First(key => key.HasIdentityOptions(startValue: 5000)));
        Assert.Equal("[10,20]", FirstKeys<SteppedKey>(Provider.PostgreSql, _ => { }));
    }

    [Fact]
    public void SQL_Server_starts_its_identity_there() =>
        Assert.Contains("IDENTITY(1000, 1)", Database.Script(Provider.SqlServer, Models.Family<LateKey>));

    [Fact]
    public void SQLite_cannot_count_in_steps_and_says_so() =>
        Assert.Contains(
            "ValueGeneratedNever()",
            Assert.Throws<InvalidOperationException>(() => FirstKeys<SteppedKey>(Provider.Sqlite, _ => { })).Message
        );

    [Theory]
    [Databases]
    public void The_row_whose_key_is_the_default_is_updated_and_removed(Provider provider)
    {
        using var database = Database.Create(provider, Models.Owners<DefaultedKey, Month>);
        database.Save(context => context.AddRange(Owner(1, size: 3), Owner(1, size: 4)));

        database.Save(context => context.Update(Owner(1, size: 5)));
        Assert.Equal([(1, 5), (2, 4)], Stored());

        database.Save(context => context.Remove(Owner(1, size: 5)));
        Assert.Equal([(2, 4)], Stored());

        static Owner<DefaultedKey, Month> Owner(int id, int size) =>
            new()
            {
                Id = new(id),
                Part = new() { Size = new(size) },
            };

        IEnumerable<(int, int)> Stored() =>
            database.All<Owner<DefaultedKey, Month>>().Select(row => (row.Id.Value, row.Part!.Size.Value)).Order();
    }

    [Theory]
    [Databases]
    public async Task A_key_that_links_to_that_row_is_added_and_removed(Provider provider)
    {
        using var database = Database.Create(provider, model =>
        {
            Models.Family<DefaultedKey>(model);
            model
                .Entity<Child<DefaultedKey>>()
                .Ignore(child => child.Id)
                .HasKey(child => new { child.ParentId, child.Name });
        });
        database.Save(context => context.Add(new Parent<DefaultedKey>()));
        using var adding = database.Open();

        adding.Add(Link("a"));
        await adding.AddAsync(Link("b"));
        adding.Add(new Parent<DefaultedKey> { Children = { new() { Name = "a" } } });
        await adding.SaveChangesAsync();
        database.Save(context => context.Remove(Link("a")));

        Assert.Equal(
            ["1b", "2a"],
            database.All<Child<DefaultedKey>>().Select(link => $"{link.ParentId}{link.Name}").Order()
        );

        static Child<DefaultedKey> Link(string name) => new() { ParentId = new(1), Name = name };
    }

    [Fact]
    public void In_a_graph_that_key_is_new_if_it_must_be_and_is_refused_if_it_may_be_stored()
    {
        using var database = Database.Create(Provider.Sqlite, Models.Family<DefaultedKey>);
        var parent = new Parent<DefaultedKey> { Id = new(2), Children = { new() } };
        database.Save(context => context.Add(new Parent<DefaultedKey> { Id = new(2) }));
        database.Save(context => context.Update(parent));

        var refusal = Assert.Throws<InvalidOperationException>(() => database.Save(context => context.Update(parent)));
        database.Save(context => context.UpdateRange(parent.Children[0], parent));

        Assert.Contains("Call Add, Update or Attach", refusal.Message);
        Assert.Equal(2, Assert.Single(database.All<Child<DefaultedKey>>()).ParentId.Value);
    }

    [Theory]
    [Databases]
    [InlineData(Provider.InMemory)]
    public void Items_of_an_owned_collection_are_numbered(Provider provider)
    {
        using var database = Database.Create(provider, Models.Owners<IntKey, IntKey>);
        var owner = new Owner<IntKey, IntKey>
        {
            Items =
            {
                new() { Name = "a" },
                new() { Name = "b" },
            },
        };
        database.Save(context => context.Add(owner));

        owner.Items.Insert(0, new() { Name = "c" });
        database.Save(context => context.Update(owner));
        database.Save(context =>
            context
                .Set<Owner<IntKey, IntKey>>()
                .Single()
                .Items.AddRange([new() { Name = "e" }, new() { Id = new(7), Name = "d" }])
        );

        var items = database.All<Owner<IntKey, IntKey>>().Single().Items;
        Assert.Equal(["1a", "2b", "3c", "7d", "8e"], items.Select(item => $"{item.Id}{item.Name}").Order());
    }

    [PostgreSqlFact]
    public void The_database_numbers_them_if_it_is_asked_to()
    {
        using var database = Database.Create(Provider.PostgreSql, model =>
            model
                .Entity<Owner<IntKey, IntKey>>()
                .Ignore(owner => owner.Part)
                .OwnsMany(owner => owner.Items, items => items.Property(item => item.Id).ValueGeneratedOnAdd())
        );
        Owner<IntKey, IntKey>[] owners = [new() { Items = { new(), new() } }, new() { Items = { new() } }];

        database.Save(context => context.AddRange(owners));

        Assert.Equal([1, 2, 3], owners.SelectMany(owner => owner.Items).Select(item => item.Id.Value).Order());
    }

    [Theory]
    [Databases]
    public void Items_get_Guids(Provider provider)
    {
        using var database = Database.Create(provider, Models.Owners<IntKey, OrderId>);

        database.Save(context => context.Add(new Owner<IntKey, OrderId> { Items = { new(), new() } }));

        Assert.Equal(2, database.All<Owner<IntKey, OrderId>>().Single().Items.DistinctBy(item => item.Id).Count());
    }

    [Theory]
    [Databases]
    public void Keys_that_differ_in_case_are_joined_where_the_database_joins_them(Provider provider)
    {
        using var database = Database.Create(provider, model =>
        {
            Models.Family<CountryCode>(model);
            if (provider == Provider.PostgreSql)
            {
                model.HasCollation("nocase", locale: "und-u-ks-level2", provider: "icu", deterministic: false);
            }

            model.Entity<Parent<CountryCode>>().Property(parent => parent.Id).UseCollation("nocase");
            model.Entity<Child<CountryCode>>().Property(child => child.ParentId).UseCollation("nocase");
        });
        database.Save(context =>
            context.AddRange(
                new Child<CountryCode> { Id = new("aa"), ParentId = new("gb") },
                new Parent<CountryCode> { Id = new("GB") }
            )
        );

        var country = database.Read(context =>
            context.Set<Parent<CountryCode>>().Include(row => row.Children).Single()
        );

        Assert.Single(country.Children);
    }

    [Theory]
    [Databases]
    public void And_stay_apart_where_it_does_not(Provider provider)
    {
        using var database = Database.Create(provider, Models.Family<CountryCode>);

        database.Save(context =>
            context.AddRange(new Parent<CountryCode> { Id = new("GB") }, new Parent<CountryCode> { Id = new("gb") })
        );

        Assert.Equal(2, database.All<Parent<CountryCode>>().Select(row => row.Id.Value).Distinct().Count());
    }

    [Fact]
    public void On_SQL_Server_every_text_key_ignores_case_as_its_twin_does()
    {
        Assert.True(Joins<string>("GB", "gb"));
        Assert.True(Joins<Document>(new("GB"), new("gb")));

        static bool Joins<TKey>(TKey key, TKey foreignKey)
        {
            using var context = Database.Offline(Provider.SqlServer, Models.Family<TKey>);
            var parent = context.Attach(new Parent<TKey> { Id = key }).Entity;
            context.Attach(new Child<TKey> { Id = key, ParentId = foreignKey });
            return parent.Children.Count == 1;
        }
    }

    private static string FirstKeys<TKey>(Provider provider, Action<PropertyBuilder<TKey>> configure)
    {
        using var database = Database.Create(provider, model =>
            configure(model.Entity<Item<TKey>>().ToTable("It's \"items\"").Property(item => item.Id))
        );
        Item<TKey>[] items = [new(), new()];
        database.Save(context => context.AddRange(items));
        return Twin.Json(items.Select(item => item.Id));
    }
}
