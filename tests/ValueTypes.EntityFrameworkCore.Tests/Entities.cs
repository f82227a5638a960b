namespace ValueTypes.EntityFrameworkCore.Tests;

// Generic, so that one test can make each with a value type and with its primitive.

public class Row<T>
{
    public int Id { get; set; }
    public string? Remark { get; set; }
    public T Value { get; set; } = default!;
}

public class Parent<TKey>
{
    public TKey Id { get; set; } = default!;
    public string Name { get; set; } = "";
    public string? Remark { get; set; }
    public List<Child<TKey>> Children { get; set; } = [];
}

public class SpecialParent<TKey> : Parent<TKey>
{
    public TKey Extra { get; set; } = default!;
}

public class Child<TKey>
{
    public TKey Id { get; set; } = default!;
    public TKey ParentId { get; set; } = default!;
    public string Name { get; set; } = "";
}

public class Owner<TKey, TItem>
{
    public TKey Id { get; set; } = default!;
    public Part<TItem>? Part { get; set; }
    public List<Item<TItem>> Items { get; set; } = [];
}

public class Part<T>
{
    public T Size { get; set; } = default!;
}

public class Item<TKey>
{
    public TKey Id { get; set; } = default!;
    public string Name { get; set; } = "";
}

public static class Models
{
    public static void Family<TKey>(ModelBuilder model)
    {
        var parents = model.Entity<Parent<TKey>>().ToTable("Parents");
        parents.HasMany(parent => parent.Children).WithOne().HasForeignKey(child => child.ParentId);
        model.Entity<Child<TKey>>().ToTable("Children");
    }

    public static void Rows<T>(ModelBuilder model) => model.Entity<Row<T>>().ToTable("Rows");

    public static void Owners<TKey, TItem>(ModelBuilder model)
    {
        var owners = model.Entity<Owner<TKey, TItem>>().ToTable("Owners");
        owners.OwnsOne(owner => owner.Part);
        owners.OwnsMany(owner => owner.Items).ToTable("Items").WithOwner().HasForeignKey("OwnerId");
    }
}
