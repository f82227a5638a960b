// With ValueTypesRequireProof
public enum Suit { Clubs, Hearts }

[ValueType] public partial struct Date { [InRange(1, 12)] public int Month { get; } public Day Day { get; } public long Any { get; } }
[ValueType] public partial struct Span { public int A { get; } private string? Validate() => A > 0 ? null : "No."; }
[ValueType] public partial struct Point { public double X { get; } }
[ValueType<Suit>] public partial struct Card;
[ValueType<bool>] public partial struct Consent;
[ValueType<Uri>] public partial struct Link;
[ValueType<Int128>] public partial struct Wide;
[ValueType<Int128>] public partial struct Even { private static string? Validate(Int128 value) => value % 2 == 0 ? null : "Odd."; }
[ValueType<string>, NotBlank] public partial struct Name;
[ValueType] public partial struct Terms { [OneOf(true)] public bool Agreed { get; } public Suit? Trump { get; } }
[ValueType] public partial struct Page { public Uri Address { get; } public Uri? Next { get; } [NotBlank] public string? Title { get; } }
[ValueType] public partial struct Spaced { [Matches(" a")] public string? Text { get; } }
[ValueType] public partial struct Trimmed { [Trim, Matches(" a")] public string? Text { get; } }
[ValueType] public partial struct Swapped
{
    [InRange(1, 12)] public int A { get; }
    public int B { get; }
    public void Deconstruct(out int a, out int b) => (a, b) = (B, A);
}

public class Mirror() : Uri("https://example.org");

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
    Link Made() => new(new Uri("https://example.org"));
    Link Lost() => new((new Uri("https://example.org") as Mirror)!); // error VT1003
    Link? Tested(Uri address) => Link.IsValid(address) ? new(address) : null;
    Even? TestedByHook(Int128 number) => Even.IsValid(number) ? new(number) : null;
    Even? Changed(Int128 number) => Even.IsValid(number) ? new(number + 1) : null; // error VT1003
    Terms Named(Card card) => new(true, card.Value);
    Terms MayBeFalse(bool agreed) => new(agreed, Suit.Clubs); // error VT1003
    Page Linked(Link link, Uri? next) => new(link.Value, next, null);
    Page Copied(Page page) => new(page.Address, page.Next, page.Title);
    Link MayBeAbsent(Page page) => new(page.Next!); // error VT1003
    Name? Titled(Page page) => page.Title is null ? null : new(page.Title);
    Name Untitled(Page page) => new(page.Title!); // error VT1003
    Trimmed LosesItsSpace(Spaced spaced) => new(spaced.Text); // error VT1003
    Month TakenApart(Date date) { var (month, _, _) = date; return new(month); }
    Month ByPosition(Date date) => date is (var month, _, _) ? new(month) : new(1);
    Month ByHand(Swapped pair) { var (first, _) = pair; return new(first); } // error VT1003
    Wide Any(Int128 number) => new(number);
}
