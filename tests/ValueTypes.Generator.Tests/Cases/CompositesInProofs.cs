// With ValueTypesRequireProof
public enum Suit { Clubs, Hearts }

[ValueType] public partial struct Date { [InRange(1, 12)] public int Month { get; } public Day Day { get; } public long Any { get; } }
[ValueType] public partial struct Span { public int A { get; } private string? Validate() => A > 0 ? null : "No."; }
[ValueType] public partial struct Point { public double X { get; } }
[ValueType<Suit>] public partial struct Card;
[ValueType<bool>] public partial struct Consent;
[ValueType<Uri>] public partial struct Link;
[ValueType<Int128>] public partial struct Wide;

public class Proofs
{
    Month FromMember(Date date) => new(date.Month);
    Month FromOther(Date date) => new((int)date.Any); // error VT1003
    Date Guarded(int month, Day day, long any) => month is >= 1 and <= 12 ? new(month, day, any) : new(1, day, any);
    Date Unguarded(int month, Day day) => new(month, day, 0); // error VT1003
    Span Hooked() => new(1); // error VT1003
    Span? Tried(int a) => Span.TryCreate(a, out var span) ? span : null;
    Point MayBeNaN(double x) => new(x); // error VT1003
    Card Named() => new(Suit.Hearts);
    Card AnyNumber(Suit suit) => new(suit); // error VT1003
    Card? Defined(Suit suit) => Enum.IsDefined(suit) ? new(suit) : null;
    Consent Either(bool answer) => new(answer);
    Link MayBeNull(Uri address) => new(address); // error VT1003
    Wide Any(Int128 number) => new(number);
}
