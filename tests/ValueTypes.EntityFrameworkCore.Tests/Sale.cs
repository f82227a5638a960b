global using Sale = ValueTypes.EntityFrameworkCore.Tests.Sale<
    ValueTypes.EntityFrameworkCore.Tests.IntKey,
    Domain.Month,
    ValueTypes.EntityFrameworkCore.Tests.Count,
    Domain.Price,
    ValueTypes.EntityFrameworkCore.Tests.Code,
    Domain.ThisCentury
>;

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>A row with a value in each place that EF Core can keep one.</summary>
public class Sale<TId, TMonth, TCount, TPrice, TCode, TDate>
    where TMonth : struct
    where TCount : struct
{
    public TId Id { get; set; } = default!;
    public required TMonth Month { get; set; }
    public TMonth? Due { get; set; }
    public required TCount Count { get; set; }
    public TCount? Spare { get; set; }
    public required TPrice Price { get; set; }
    public required TCode Code { get; set; }
    public required TDate Date { get; set; }
    public List<TMonth> Months { get; set; } = [];
    public required Part<TMonth> Owned { get; set; }
    public required Extent<TCount> Complex { get; set; }
    public List<Note<TMonth>> Json { get; set; } = [];

    public static void Configure(ModelBuilder model)
    {
        var sales = model.Entity<Sale<TId, TMonth, TCount, TPrice, TCode, TDate>>().ToTable("Sales");
        sales.Property(sale => sale.Price).HasPrecision(9, 2);
        sales.Property(sale => sale.Code).HasMaxLength(4).IsRequired();
        sales.OwnsOne(sale => sale.Owned);
        sales.ComplexProperty(sale => sale.Complex);
        sales.OwnsMany(sale => sale.Json, notes => notes.ToJson());
    }
}

public class Extent<T>
{
    public required T Width { get; set; }
}

public class Note<T>
{
    public required T Month { get; set; }
}
