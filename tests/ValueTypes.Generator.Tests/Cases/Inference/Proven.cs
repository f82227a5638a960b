// With ValueTypesRequireProof
using System.Diagnostics.CodeAnalysis;

[ValueType<int>, AtLeast(0)] public partial struct Count;
[ValueType<int>, AtLeast(1)] public partial struct Page;
[ValueType<int>, InRange(0, 59)] public partial struct Minute;
[ValueType<int>, InRange(0, 100)] public partial struct Percent;
[ValueType<int>, InRange(0, 60), MultipleOf(15)] public partial struct Slot;
[ValueType<double>, InRange(0, 1)] public partial struct Share;
[ValueType<decimal>, AtLeast(0), DecimalPlaces(2), Arithmetic] public partial struct Money;
[ValueType<TimeSpan>, InRange("PT1S", "PT1H")] public partial struct Wait;
[ValueType<string>, Trim, NotBlank, LengthInRange(1, 50)] public partial struct Name;
[ValueType<string>, LengthInRange(0, 200)] public partial struct Note;
[ValueType<string>, Matches("[A-Z]{3}")] public partial struct Currency;
[ValueType<string>, OneOf("new", "paid")] public partial struct Status;
[ValueType<string>, Trim] public partial struct Email
{
    private static string Normalize(string value) => value.ToLowerInvariant();
    private static string? Validate(string value) => value.Contains('@') ? null : "It has no @.";
}

[ValueType<int>, InRange(1, 7)] public partial struct Weekday
{
    public Weekday Next() => Value == 7 ? MinValue : new(Value + 1);
}

public enum Season { Spring = 1, Summer, Autumn, Winter }
public record Request(int Month, int? Size, string Name, Request? Inner);

public class Helpers
{
    static bool InYear(int n) => n >= 1 && n <= 12;
    static bool IsOutside(int n) { if (n < 1) return true; return n > 12; }
    static bool IsInYear(Request request) => InYear(request.Month);
    static int Index(Month month) => month.Value - 1;
    static int Limited(int n, int low, int high) => n < low ? low : n > high ? high : n;
    static void Check(int n) { if (!InYear(n)) throw new ArgumentException(); }
    static int Checked(int n) => InYear(n) ? n : throw new ArgumentException();
    static void Require([DoesNotReturnIf(false)] bool condition) { if (!condition) throw new ArgumentException(); }
    static bool TryRead(string text, out int n) => int.TryParse(text, out n) && InYear(n);
    static Month At([InRange(1, 12)] int n) => new(n);

    Month? Test(int n) => InYear(n) ? new Month(n) : null;
    Month? Negated(int n) => IsOutside(n) ? null : new Month(n);
    Month? OfMember(Request request) => IsInYear(request) ? new Month(request.Month) : null;
    Month Result(Month month) => new(Index(month) + 1);
    Month WithArguments(int n) => new(Limited(n, 1, 12));
    Month Guard(int n) { Check(n); return new(n); }
    Month PassedThrough(int n) => new(Checked(n));
    Month Asserted(int n) { Require(n >= 1 && n <= 12); return new(n); }
    Month? Output(string text) => TryRead(text, out var n) ? new Month(n) : null;
    Month? Stored(int n) { var fits = n >= 1 && n <= 12; return fits ? new Month(n) : null; }
    Month? Local(int n) { return Fits() ? new Month(n) : null; bool Fits() => n is >= 1 and <= 12; }
    Month? InLocal(int n) { return InYear(n) ? Make() : null; Month Make() => new(n); }
    object Group() => Enumerable.Range(1, 12).Select(At);
    object Filter(int[] all) => all.Where(InYear).Select(n => new Month(n));
}

public class Fixed(int raw, [InRange(1, 12)] int promised)
{
    private static readonly int Last = 12;
    private static readonly int[] Firsts = [1, 4, 7, 10];
    private static readonly Month December = new(Last);
    private readonly int _three = 3;
    private readonly int _raw = raw;
    private readonly Month _month = Month.Clamp(raw);

    public int Chosen { get; init; }

    Month Static() => new(Last);
    Month Instance() => new(_three + December.Value / 2);
    Month Element(int i) => new(Firsts[i]);
    void Each() { foreach (var n in Firsts) _ = new Month(n + 2); }
    Month? Field() => Month.IsValid(_raw) ? new Month(_raw) : null;
    Month? OfValueType() => _month.Value < 12 ? new Month(_month.Value + 1) : null;
    Month? Init() => Chosen is >= 1 and <= 12 ? new Month(Chosen) : null;
    Month Primary() => new(promised);
    Month? Record(Request r) => r.Month is >= 1 and <= 12 ? new Month(r.Month) : null;
    Func<Month> Captured(int n) { n = Math.Clamp(n, 1, 12); return () => new(n); }
    Month AfterTry(int n) { if (n is < 1 or > 12) return December; try { Console.WriteLine(); } catch { } return new(n); }
    void InFinally(int n) { if (n is < 1 or > 12) return; try { Console.WriteLine(); } finally { _ = new Month(n); } }
}

public class Sequences
{
    object Range() => Enumerable.Range(1, 12).Select(i => new Month(i)).ToList();
    object Mapped() => Enumerable.Range(0, 12).Select(i => i + 1).Reverse().Select(n => new Month(n));
    object Filtered(int[] all) => all.Where(n => n is >= 1 and <= 12).OrderBy(n => n).Select(n => new Month(n));
    object Valid(int[] all) => all.Where(Month.IsValid).ToDictionary(n => new Month(n));
    object Members(Request[] all) => all.Where(r => r.Month >= 1 && r.Month <= 12).Select(r => new Month(r.Month));
    object Texts(string[] all) => all.Where(text => text.Length <= 200).Select(text => new Note(text));
    object Indexed(string[] all) => all.Select((_, i) => new Page(i + 1));
    object Syntax(int[] all) => from n in all where n >= 0 && n < 12 let next = n + 1 select new Month(next);
    object Nested() => from a in Enumerable.Range(1, 6) from b in Enumerable.Range(0, 7) select new Month(a + b);
    void Loop(List<int> all) { foreach (var n in all.Where(Month.IsValid).ToList()) _ = new Month(n); }
    void Stored() { var all = Enumerable.Range(1, 12).ToArray(); foreach (Month month in all) { } }
    Count Counted(IEnumerable<int> all) => new(all.Count(n => n > 0));
    Count Position(List<int> all) => new(all.IndexOf(0) + 1);
    Page After(List<int> all) => new(all.Count + 1);
}

public class Relations
{
    Count Difference(Count a, Count b) => a.Value >= b.Value ? new(a.Value - b.Value) : new(0);
    Page Strict(Count a, Count b) => b.Value < a.Value ? new(a.Value - b.Value) : new(1);
    Money Withdrawal(Money balance, Money amount) { if (amount > balance) throw new InvalidOperationException(); return new(balance.Value - amount.Value); }
    Money Operator(Money balance, Money amount) => amount <= balance ? balance - amount : balance;
    Count Smaller(Count a, Count b) => new(a.Value - Math.Min(a.Value, b.Value));
    Count Span(Count a, Count b) => new(Math.Max(a.Value, b.Value) - Math.Min(a.Value, b.Value));
    Month? Sum(Month a, Month b) => a.Value + b.Value <= 12 ? new Month(a.Value + b.Value) : null;
    Month? Earlier(Month a, Month b) => a < b ? new Month(a.Value + 1) : null;
}

public class Shapes
{
    Month? Defined(Season season) => Enum.IsDefined(season) ? new Month((int)season) : null;
    Month? DefinedNumber(int n) => Enum.IsDefined(typeof(Season), n) ? new Month(n) : null;
    object Members() => Enum.GetValues<Season>().Select(season => new Month((int)season));
    Month? Nullable(int? n) => n is >= 1 and <= 12 ? new Month(n.Value) : null;
    Month? Lifted(int? n) => n >= 1 && n <= 12 ? (Month?)n : null;
    Month Coalesced(Month? month) => new(month?.Value ?? 1);
    Month? Named(int? n) => n is { } k and >= 1 and <= 12 ? new Month(k) : null;
    Month? Unboxed(object anything) => anything is int n and >= 1 and <= 12 ? new Month(n) : null;
    Month? Parsed(string text) => int.TryParse(text, out var n) && n is >= 1 and <= 12 ? new Month(n) : null;
    Month? Deep(Request r) => r is { Inner: { Size: >= 1 and <= 12 and var size } } ? new Month(size) : null;
    Month? Chain(Request r) => r is { Inner.Month: >= 1 and <= 12 } ? new Month(r.Inner.Month) : null;
    Month? Refused(Request r) => r is { Month: < 1 or > 12 } ? null : new Month(r.Month);
    Month? Positional(Request r) => r is (>= 1 and <= 12 and var month, _, _, _) ? new Month(month) : null;
    Month Switch(int a, int b) => (a, b) switch { (>= 1 and <= 12, _) => new(a), (_, >= 1 and <= 12) => new(b), _ => new(1) };
    Month Tuple(bool late) { var (first, last) = late ? (7, 12) : (1, 6); return new(late ? last : first); }
    Slot? Multiple(int n) => n is >= 0 and <= 60 && n % 15 == 0 ? new Slot(n) : null;
}

public class Text
{
    Note Wider(Name name) => new(name.Value);
    Name FromPattern(Currency currency) => new(currency.Value);
    Name FromList(Status status) => new(status.Value);
    Status Choice(bool paid) => new(paid ? "paid" : "new");
    Status? Matched(string text) => text is "new" or "paid" ? new Status(text) : null;
    Status? Switched(string text) { switch (text) { case "new": case "paid": return new(text); default: return null; } }
    Note? Short(string text) => text.Length <= 200 ? new Note(text) : null;
    Note Cut(string text) => new(text.Length > 200 ? text[..200] : text);
    Name? Filled(string? text) => !string.IsNullOrWhiteSpace(text) && text.Length <= 50 ? new Name(text) : null;
    Note Joined(Name first, Name last) => new(first.Value + " " + last.Value);
    Email? Hooked(string text) => Email.IsValid(text) ? new Email(text) : null;
}

public class Framework
{
    Minute Part(Wait wait) => new(wait.Value.Minutes);
    Wait Factory(Page page) => new(TimeSpan.FromSeconds(Math.Min(page.Value, 60)));
    Wait Fraction(Share share) => new(TimeSpan.FromMinutes(share.Value + 1));
    Count Total(Wait wait) => new((int)wait.Value.TotalSeconds);
    Percent Rounded(Share share) => new((int)Math.Round(share.Value * 100, MidpointRounding.AwayFromZero));
    Share Places(Share share) => new(Math.Round(share.Value, 2));
    Share Wave(Heading heading) => new(Math.Abs(Math.Cos(heading.Value)));
}

public static class Passing
{
    static Month Make([InRange(1, 12)] in int number) => new(number);
    static int Twice(in int number) => number * 2;
    static void Insist(bool condition) { if (!condition) throw new ArgumentException(); }

    static Month ByReference(Month month) { var number = month.Value; return Make(in number); }
    static Day Doubled(Month month) { var number = month.Value; return new(Twice(in number) + number / 2); }
    static Month Insisted(int number) { Insist(number is >= 1 and <= 12); return new(number); }
    static Month Latest(List<Month> months) => new(months.Max(month => month.Value));
}
