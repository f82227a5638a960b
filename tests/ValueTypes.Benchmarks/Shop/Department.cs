// One part of an application that uses value types throughout. AnalyzerCost builds many copies of it.
using System.Text;
using ValueTypes;

namespace Shop.Department;

[ValueType<int>, InRange(1, 999_999)]
public readonly partial struct ProductId;

public sealed record Product(ProductId Id, Name Name, Money Price, Weight Weight);

public sealed record Review(ProductId Product, CustomerId Author, Rating Rating, string Text);

public sealed record Line(Product Product, Quantity Quantity)
{
    public Money Total => new(Product.Price.Value * Quantity.Value);

    public Weight Weight => new(Product.Weight.Value * Quantity.Value);
}

public sealed record LineRequest(int Product, int Quantity);

public sealed record OrderRequest(string Customer, int? Discount, List<LineRequest> Lines);

public sealed record OrderSummary(Guid Id, int Customer, string Status, decimal Total);

public sealed record Page<T>(IReadOnlyList<T> Items, PageNumber Number, PageNumber Last);

public interface IStore
{
    Task<Product?> FindProduct(ProductId id, CancellationToken cancellation);

    Task<List<Order>> OrdersOf(CustomerId customer, CancellationToken cancellation);

    Task Save(Order order, CancellationToken cancellation);
}

public sealed class Order(OrderId id, CustomerId customer, DateOnly placed)
{
    private readonly List<Line> _lines = [];

    public OrderId Id => id;

    public CustomerId Customer => customer;

    public Month Month => new(placed.Month);

    public Status Status { get; private set; } = new("new");

    public Percent Discount { get; set; } = new(0);

    public IReadOnlyList<Line> Lines => _lines;

    public Money Total => Pricing.Discounted(new(_lines.Sum(line => line.Total.Value)), Discount);

    public void Add(Product product, Quantity quantity)
    {
        var index = _lines.FindIndex(line => line.Product.Id == product.Id);
        if (index < 0)
        {
            _lines.Add(new(product, quantity));
            return;
        }

        _lines[index] = _lines[index] with { Quantity = _lines[index].Quantity + quantity };
    }

    public void Pay(Money amount)
    {
        if (Status.Value != "new" || amount < Total)
        {
            throw new InvalidOperationException($"Order {Id} cannot be paid with {amount}.");
        }

        Status = new("paid");
    }
}

public static class Pricing
{
    private static readonly int[] Discounts = [0, 5, 10, 20];

    public static Money Discounted(Money price, Percent discount) =>
        new(Math.Round(price.Value * (100 - discount.Value) / 100, 2));

    public static Percent ForLoyalty(int orders) => new(Discounts[Math.Clamp(orders / 10, 0, 3)]);

    public static Money Shipping(Order order)
    {
        var kilograms = order.Lines.Sum(line => line.Weight.Value);
        return kilograms switch
        {
            < 1 => new(2.90m),
            < 20 => new(6.90m),
            _ => new(24m),
        };
    }
}

public sealed class Warehouse
{
    private readonly Dictionary<ProductId, Stock> _stock = [];

    public Stock Level(ProductId product) => _stock.TryGetValue(product, out var level) ? level : new(0);

    public void Receive(ProductId product, Quantity quantity) =>
        _stock[product] = new(Level(product).Value + quantity.Value);

    public bool TryReserve(Line line)
    {
        var level = Level(line.Product.Id);
        if (line.Quantity.Value > level.Value)
        {
            return false;
        }

        _stock[line.Product.Id] = new(level.Value - line.Quantity.Value);
        return true;
    }

    public IEnumerable<ProductId> RunningLow(Stock limit) =>
        _stock.Where(pair => pair.Value < limit).OrderBy(pair => pair.Value).Select(pair => pair.Key);
}

public sealed class OrderService(IStore store, Warehouse warehouse, TimeProvider clock, TextWriter log)
{
    private static readonly PageSize DefaultSize = new(20);

    public async Task<List<string>> Place(OrderRequest request, CancellationToken cancellation)
    {
        if (!CustomerId.TryParse(request.Customer, out var customer))
        {
            return ["The customer is not known."];
        }

        var problems = new List<string>();
        var order = new Order(new(Guid.NewGuid()), customer, DateOnly.FromDateTime(clock.GetUtcNow().Date));
        foreach (var line in request.Lines)
        {
            if (!ProductId.TryCreate(line.Product, out var id) || !Quantity.TryCreate(line.Quantity, out var quantity))
            {
                problems.Add($"The line for {line.Product} is not valid.");
            }
            else if (await store.FindProduct(id, cancellation) is { } product)
            {
                order.Add(product, quantity);
            }
        }

        var earlier = await store.OrdersOf(customer, cancellation);
        order.Discount = request.Discount is >= 0 and <= 50 and var asked
            ? new(asked)
            : Pricing.ForLoyalty(earlier.Count);
        problems.AddRange(order.Lines.Where(line => !warehouse.TryReserve(line)).Select(SoldOut));
        if (problems.Count == 0)
        {
            await Save(order, cancellation);
        }

        return problems;
    }

    public async Task<Page<OrderSummary>> List(CustomerId customer, PageNumber page, PageSize? size)
    {
        var orders = await store.OrdersOf(customer, CancellationToken.None);
        var each = (size ?? DefaultSize).Value;
        var items = orders.Skip((page.Value - 1) * each).Take(each).Select(Summarize).ToList();
        return new(items, page, new(Math.Max(1, (orders.Count + each - 1) / each)));
    }

    private static string SoldOut(Line line) => $"{line.Product.Name} is sold out.";

    private static OrderSummary Summarize(Order order) =>
        new(order.Id.Value, order.Customer.Value, order.Status.Value, order.Total.Value);

    private async Task Save(Order order, CancellationToken cancellation)
    {
        try
        {
            await store.Save(order, cancellation);
            await log.WriteLineAsync($"Saved {order.Id} for {order.Customer}.");
        }
        catch (IOException exception)
        {
            await log.WriteLineAsync($"Could not save {order.Id}: {exception.Message}");
            throw;
        }
    }
}

public static class Reports
{
    public static Month Next(Month month) => IsLast(month) ? new(1) : new(month.Value + 1);

    public static Dictionary<Month, Money> ByMonth(IReadOnlyList<Order> orders)
    {
        var totals = new Dictionary<Month, Money>();
        for (var number = 1; number <= 12; number++)
        {
            var month = new Month(number);
            totals[month] = new(orders.Where(order => order.Month == month).Sum(order => order.Total.Value));
        }

        return totals;
    }

    public static IEnumerable<(ProductId Product, double Stars)> BestRated(IEnumerable<Review> reviews) =>
        from review in reviews
        group review by review.Product into product
        let stars = product.Average(review => review.Rating.Value)
        where stars >= 4
        orderby stars descending
        select (product.Key, stars);

    public static string Receipt(Order order)
    {
        var text = new StringBuilder().AppendLine($"Order {order.Id}");
        foreach (var line in order.Lines)
        {
            text.AppendLine($"{line.Quantity} x {line.Product.Name.Value.PadRight(40)} {line.Total}");
        }

        if (order.Discount.Value > 0)
        {
            text.AppendLine($"Less {order.Discount}%");
        }

        return text.AppendLine($"Total {order.Total + Pricing.Shipping(order)}").ToString();
    }

    private static bool IsLast(Month month) => month.Value == 12;
}
