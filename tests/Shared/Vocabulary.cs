using System.Numerics;
using ValueTypes;

namespace Domain;

public enum Suit
{
    Clubs,
    Hearts = 5,
    Spades,
}

[ValueType<Suit>]
public readonly partial struct Trump;

[ValueType<bool>]
public readonly partial struct Consent;

[ValueType<Uri>]
public readonly partial struct Link;

[ValueType<Int128>]
public readonly partial struct Wide;

[ValueType<BigInteger>]
public readonly partial struct Huge
{
    private static string? Validate(BigInteger value) => value.Sign < 0 ? "It is negative." : null;
}

[ValueType<DateTime>, Utc]
public readonly partial struct UtcStamp;

[ValueType<DateTimeOffset>, Utc]
public readonly partial struct UtcInstant;

[ValueType<string>, Trim, UpperCase, Matches("[A-Z]{2}")]
public readonly partial struct Nation;

[ValueType<int>, InRange(1, 8, Message = "Book {min} to {max} seats, not {value}.")]
public readonly partial struct SeatCount;

[ValueType]
public readonly partial struct DateRange
{
    public DateOnly Start { get; }

    public DateOnly End { get; }

    private string? Validate() => Start <= End ? null : "It ends before it starts.";
}

[ValueType]
public readonly partial struct Fare
{
    [AtLeast(0)]
    public decimal NetAmount { get; }

    public Month Month { get; }

    [Trim, UpperCase, Matches("[A-Z]{2}")]
    public string Country { get; }

    [InRange(1, 4)]
    public int? Guests { get; }

    public Suit Suit { get; }
}

[ValueType]
public readonly partial struct Visit
{
    public DateRange Dates { get; }

    [Utc]
    public DateTime Booked { get; }
}

public sealed record PlainRange(DateOnly Start, DateOnly End);

public sealed record PlainFare(decimal NetAmount, int Month, string Country, int? Guests, Suit Suit);
