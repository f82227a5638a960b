namespace ValueTypes.Libraries.Tests.Blazor;

[ValueType<int>, InRange(-12, 20, MaxExclusive = true), MultipleOf(5)]
public readonly partial struct Fives;

[ValueType<decimal>, InRange(0, "0.999", MinExclusive = true), DecimalPlaces(2)]
public readonly partial struct Share;

[ValueType<decimal>, AtLeast("0.06"), MultipleOf("0.025"), DecimalPlaces(2)]
public readonly partial struct Nickels;

[ValueType<DateOnly>, InRange("2024-02-28", "2024-04-01", MinExclusive = true, MaxExclusive = true)]
public readonly partial struct LeapSpring;

[ValueType<decimal>, OneOf("0.5", "1.5")]
public readonly partial struct Dose;

[ValueType<string>, OneOf("<b>bold</b>", "\"quoted\"")]
public readonly partial struct Markup;

[ValueType<string>(Sensitive = true), OneOf("open", "sesame")]
public readonly partial struct Password;

[ValueType<bool>, OneOf(true, Message = "Accept the terms.")]
public readonly partial struct Terms;

[ValueType<FileAccess>]
public readonly partial struct Access;

[ValueType<Suit>]
public readonly partial struct BlackSuit
{
    private static string? Validate(Suit value) => value == Suit.Hearts ? "It is red." : null;
}

[ValueType<DateOnly>]
public readonly partial struct AnyDay;

[ValueType<DateOnly>, OneOf("1789-07-14")]
public readonly partial struct Revolution;
