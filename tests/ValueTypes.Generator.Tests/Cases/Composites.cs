public enum Suit { Clubs, Hearts, Spades }

[ValueType]
public readonly partial struct Money
{
    [AtLeast(0)] public decimal Value { get; }
    [NotBlank] public string? Note { get; }
    public Month? Result { get; }
    public Money(decimal value) : this(value, null, null) { }
    public bool IsFree => Value == 0;
}

[ValueType] public partial struct Empty; // error VT0002
[ValueType] public partial struct Settable { public int A { get; init; } } // error VT0016: get-only
[ValueType] public partial struct Listing { public int A { get; } public List<int> B { get; } } // error VT0016
[ValueType] public partial struct Hidden { public int A { get; } private int B { get; } } // error VT0016
[ValueType] public partial struct Extra { public int A { get; } public readonly int B; } // error VT0009
[ValueType, AtLeast(0)] public partial struct Ruled { public int A { get; } } // error VT0007
[ValueType] public partial struct Misruled { [NotBlank] public int A { get; } } // error VT0007
[ValueType] public partial struct Changed { public int A { get; } public Changed(string a) : this(1) { A = a.Length; } } // error VT0010
[ValueType] public partial struct Own { public int A { get; } public Own(int a) { A = a; } } // error VT0010
[ValueType] public partial record struct Positional(int A, int B); // error VT0010: as a get-only property
[ValueType] public partial struct Twins { public int A { get; } public int a { get; } } // error VT0016: same name
[ValueType] public partial struct Odd { public int _ { get; } public int? made { get; } public int Result { get; } }
[ValueType] public partial struct Aged { [Obsolete("Use B.")] public int A { get; } public int B { get; } }
public interface ISized { int Size { get; } }
[ValueType] public partial struct Explicit : ISized { int ISized.Size { get; } public int A { get; } } // error VT0016
[ValueType] public partial struct Trick { public Suit Led { get; } [OneOf(true)] public bool Won { get; } public Suit? Trump { get; } }
[ValueType] public partial struct Generic<T> { public int @class { get; } public override string ToString() => "x"; }

[ValueType<List<int>>] public partial struct Items; // error VT0003: a collection
[ValueType<System.Net.IPAddress>] public partial struct Address; // error VT0003: mutable
[ValueType<object>] public partial struct Anything; // error VT0003
[ValueType<Suit>, InRange(0, 1)] public partial struct Ranged; // error VT0007
[ValueType<Suit>, OneOf(1)] public partial struct Numbered; // error VT0005
[ValueType<Uri>, OneOf("a")] public partial struct Addresses; // error VT0007
[ValueType<bool>, Arithmetic] public partial struct Summed; // error VT0007
[ValueType<Suit>, Fallback(Suit.Clubs)] public partial struct Lenient;
[ValueType<Suit>] public partial struct Card;
[ValueType<Suit>, OneOf(Suit.Clubs, Suit.Spades)] public partial struct Black;
[ValueType<Uri>] public partial struct Link;

public class Uses
{
    void Make(int count)
    {
        _ = new Money(1, "a", new(7));
        _ = new Money(-1, null, null); // error VT1001: Money.Value allows
        _ = new Money(1, " ", null); // error VT1001
        Money unset = default; // error VT1007
        Money.TryCreate(1, null, null, out _); // error VT1010
        _ = new Card((Suit)99); // error VT1001
        _ = new Black(Suit.Hearts); // error VT1001: This is Hearts
        _ = Card.Parse("Hearts");
        _ = new Trick(Suit.Clubs, false, null); // error VT1001: Trick.Won allows only true
        _ = new Trick(Suit.Clubs, true, (Suit)9); // error VT1001: Trick.Trump allows
        _ = new Link(null!); // error VT1001
        _ = unset.IsFree;
    }

    bool Compare(Money money, Card card) => money.Value > 5 && card.Value == Suit.Hearts;
    int Covered(Black card) => card.Value switch { Suit.Clubs => 1, Suit.Spades => 2 };
    int Every(Card card) => card.Value switch { Suit.Clubs => 1, Suit.Hearts => 2, Suit.Spades => 3 };
    int Member(Trick trick) => trick.Led switch { Suit.Clubs => 1, Suit.Hearts => 2, Suit.Spades => 3 };
    int MemberMissing(Trick trick) => trick.Led switch { Suit.Clubs => 1, Suit.Hearts => 2 }; // VT1006: Spades
    int Missing(Card card) => card.Value switch { Suit.Clubs => 1, Suit.Hearts => 2 }; // VT1006: Spades
}
