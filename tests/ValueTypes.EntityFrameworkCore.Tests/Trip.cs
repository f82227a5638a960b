namespace ValueTypes.EntityFrameworkCore.Tests;

[ValueType]
public readonly partial struct Stay
{
    /// <summary>EF Core would prefer this constructor, and set the end unchecked.</summary>
    public Stay(DateOnly start)
        : this(start, start) { }

    public DateOnly Start { get; }
    public DateOnly End { get; }

    private string? Validate() => Start <= End ? null : "It ends before it starts.";
}

[ValueType]
public readonly partial struct Fare
{
    [InRange(0, 9999), DecimalPlaces(2)]
    public decimal Amount { get; }

    [Trim, UpperCase, LengthInRange(3, 3)]
    public string Currency { get; }

    public Month Month { get; }

    public string? Note { get; }
}

[ValueType]
public readonly partial struct Offer
{
    public Stay Stay { get; }
    public Fare Fare { get; }

    [InRange(1, 4)]
    public int? Guests { get; }
}

[ValueType]
public readonly partial struct Receipt
{
    [Utc]
    public DateTime At { get; }

    public Int128 Serial { get; }
    public DayOfWeek Day { get; }
    public Uri Link { get; }
}

[ValueType]
public readonly partial struct Extension
{
    public int Number { get; }
    public Stay? Stay { get; }
}

public class Trip<TOffer>
{
    public int Id { get; set; }
    public string Name { get; set; } = "";
    public required TOffer Offer { get; set; }
}

public sealed class SpecialTrip : Trip<Offer>
{
    public required Part<Stay> Part { get; set; }
}

public sealed class PlainOffer
{
    public required PlainStay Stay { get; set; }
    public required PlainFare Fare { get; set; }
    public int? Guests { get; set; }
}

public sealed record PlainStay(DateOnly Start, DateOnly End);

public sealed record PlainFare(decimal Amount, string Currency, int Month, string? Note);
