using Orleans;
using ProtoBuf;

namespace ValueTypes.Libraries.Tests.Recipes;

/// <summary>One shape for a row of value types and for its twin, so that the two differ in nothing else.</summary>
[ProtoContract, GenerateSerializer]
public sealed record Row<TMonth, TCode, TPrice, TId, TSuit>
    where TMonth : struct
{
    [ProtoMember(1), Id(0)]
    public TMonth Month { get; set; }

    [ProtoMember(2), Id(1)]
    public TMonth? Some { get; set; }

    [ProtoMember(3), Id(2)]
    public TMonth? None { get; set; }

    [ProtoMember(4), Id(3)]
    public TCode? Code { get; set; }

    [ProtoMember(5), Id(4)]
    public TPrice? Price { get; set; }

    [ProtoMember(6), Id(5)]
    public TId? Order { get; set; }

    [ProtoMember(7), Id(6)]
    public TSuit? Suit { get; set; }
}

[ProtoContract, GenerateSerializer]
public sealed record Box<T>
{
    [ProtoMember(1), Id(0)]
    public T? Item { get; set; }
}

internal static class Rows
{
    public const string MonthRefusal = "Month must be from 1 to 12, but was 13.";
    public const string RangeRefusal = "It ends before it starts.";

    public static readonly DateOnly First = new(2024, 5, 1);
    public static readonly DateOnly Last = new(2024, 5, 9);
    public static readonly DateTime Noon = new(2024, 5, 1, 12, 0, 0, DateTimeKind.Utc);

    private static readonly Guid Order = new("6f9619ff-8b86-d011-b42d-00c04fc964ff");

    public static Type[] AllTypes { get; } = typeof(Month).Assembly.GetTypes();

    public static Row<Month, AirportCode, Price, OrderId, Trump> Typed =>
        new()
        {
            Month = new(7),
            Some = new(8),
            Code = new("LHR"),
            Price = new(9.5m),
            Order = new(Order),
            Suit = new(Suit.Hearts),
        };

    public static Row<int, string, decimal, Guid, Suit> Twin =>
        new()
        {
            Month = 7,
            Some = 8,
            Code = "LHR",
            Price = 9.5m,
            Order = Order,
            Suit = Suit.Hearts,
        };

    public static Row<int, string, decimal, Guid, Suit> Invalid => Twin with { Month = 13 };

    public static Box<T> Boxed<T>(T item) => new() { Item = item };

    /// <summary>Libraries wrap exceptions as they like, so the reason may be at any depth.</summary>
    public static void AssertRefused(string reason, Func<object?> read) =>
        Assert.Contains(reason, Assert.ThrowsAny<Exception>(read).GetBaseException().Message);
}
