[ValueType<int>, AtLeast(1)] public partial struct Positive;
[ValueType<int>, NonZero] public partial struct Divisor;
public enum Half { First, Second }

public class NothingKnown
{
    private int _count;

    Month A(int n) => new(n);
    Month B(byte n) => new(n);
    Month C(uint n) => new((int)n);
    Month D(int n) => new(n % 12 + 1);
    Month E(int n) => new(n * 2);
    Month F(double x) => new((int)x);
    Month G() => new(_count++);
    Month? I(int n) => n > 0 ? new Month(n) : null;
    Month? J(int n) => n <= 12 ? new Month(n) : null;
    Month K(int n) { if (n > 100) Console.WriteLine(); return new(n); }
    Positive L(Positive p) => new(p.Value + 1);
    Temperature_K M(Temperature_K k) => new(k.Value * 2);
    Temperature_K N(Temperature_K a, Temperature_K b) => new(a.Value - b.Value);
    Temperature_K? O(double x) => double.IsFinite(x) ? new Temperature_K(x) : null;
    Price? P(decimal x) => x is > 0 and < 100 ? new Price(x) : null;
    Level Q(Level level) => level + 1;
    ClampedCount R(Month month) => new(month.Value);
    Heading S(Random random) => new(random.NextDouble() * 720);
}

public class TooCoarse
{
    private static readonly Month January = new(1);
    private readonly List<string> _errors = [];
    private Month _month = new(1);

    private bool CanAdvance => _month.Value < 12;

    Month? A(Month a, Month b) => a.Value > b.Value ? new Month(a.Value - b.Value) : null;
    Month? B(Month a, Month b) => a.Value + b.Value <= 12 ? new Month(a.Value + b.Value) : null;
    Month? C(Month a, Month b) => a < b ? new Month(a.Value + 1) : null;
    Month D(Month m) => new(m.Value - m.Value + 1);
    Month E(Month m) { var rest = 12 - m.Value; return new(m.Value + rest); }
    Month? F(Day d, int limit) => d.Value <= limit ? new Month(d.Value) : null;
    Month? G(Day d) => Fits(d) ? new Month(d.Value) : null;
    Month H(Day d) { Require(d.Value <= 12); return new(d.Value); }
    Month I(Day d) { System.Diagnostics.Debug.Assert(d.Value < 13); return new(d.Value); }
    Month? J(Day d) { var fits = d.Value > 0 && d.Value <= 12; return fits ? new Month(d.Value) : null; }
    Month? K(bool none) { var n = none ? 0 : 5; return none ? null : new Month(n); }
    Month? L(string? text) { var n = text is null ? 0 : 5; return text is null ? null : new Month(n); }
    Month M(int a, int b) { var n = 0; if (a < b) n = 1; else if (a >= b) n = 2; return new(n); }
    Month N(Half half) { var n = 0; switch (half) { case Half.First: n = 1; break; case Half.Second: n = 7; break; } return new(n); }
    Month? O() => CanAdvance ? new Month(_month.Value + 1) : null;
    Month? P() => _month.Value < 12 ? new Month(_month.Value + 1) : null;
    Month Q() { _month = new(1); return new(_month.Value + 1); }
    Month R() => new(January.Value + 1);
    Month S() => new(new DateTime(2020, 3, 1).Month + 1);
    Month? T(int n) => n % 12 != 0 ? new Month(n % 12) : null;
    Month? U(bool bad) { var n = 0; if (bad) _errors.Add("bad"); else n = 5; return _errors.Count > 0 ? null : new Month(n); }
    Positive? V(List<int> list) => list.Any() ? new Positive(list.Count) : null;
    Positive W(List<int> list) { list.Add(1); return new(list.Count); }
    Positive X(string text) => new(text.Split(',').Length);
    Positive Y() => new(new[] { 1, 2 }.Length);
    Positive Z(AirportCode code) => new(code.Value.Length);
    Divisor? Zero(Month m) => m.Value != 6 ? new Divisor(m.Value - 6) : null;
    Month Parts(DateTime date) => date is { Month: < 12 } ? new(date.Month + 1) : new(1);
    Month Pair(Month m, bool up) => (m.Value, up) switch { (12, _) => new(1), _ => new(m.Value + 1) };

    static bool Fits(Day day) => day.Value <= 12;
    static void Require(bool condition) { }
}

[ValueType<double>, GreaterThan(0)] public partial struct Length;

[ValueType<double>(Unit = "K")] public partial struct Kelvin
{
    public static bool TryCreate(Temperature_C celsius, out Kelvin result) => TryCreate(celsius.Value + 273.15, out result);
    public static Kelvin Parse(string name, System.Globalization.CultureInfo culture) => Parse();
    public static Kelvin Parse() => new(0);
}

public class Everyday
{
    Length A(Length length) => new(length.Value / 1000);
    Price B() => new(Math.Round(2.5m, MidpointRounding.AwayFromZero));
    bool C(Temperature_C celsius) => Kelvin.TryCreate(celsius, out var kelvin) && kelvin == Kelvin.Parse("zero", System.Globalization.CultureInfo.InvariantCulture);
    Month D(Day day) { if (day.Value > 12) Refuse(); return new(day.Value); }
    Month E(string text) { if (!Month.TryParse(text, out var month)) PrintUsageAndExit(); return month; }
    Month? F(string text, List<string> errors) { if (!Month.TryParse(text, out var month)) errors.Add(text); return errors is { Count: > 0 } ? null : month; }
    Month? G(Day day, List<string> errors) { errors.Clear(); if (day.Value > 12) errors.Add("late"); return errors.Count > 0 ? null : new Month(day.Value); }
    object H(Month[] all) { var early = all.Where(m => m.Value < 12); return early.Select(m => new Month(m.Value + 1)); }
    void I(List<int> all) { foreach (var _ in all) Console.WriteLine(new Positive(all.Count)); }
    bool J(Month? month, Month limit) => month.HasValue && month.GetValueOrDefault() > limit;

    static void Refuse() => throw new ArgumentException();
    static void PrintUsageAndExit() => Environment.Exit(1);
}

public class Changed
{
    Month A() { var n = 0; Set(ref n); return new(n); }
    Month B() { var n = 0; Get(out n); return new(n); }
    Month C() { var n = 0; ref var alias = ref n; alias = 5; return new(n); }
    Month D() { var n = 0; Action set = () => n = 5; set(); return new(n); }
    Month E() { var n = 0; void Five() => n = 5; Five(); return new(n); }
    Month F() { var n = 0; Func<Month> later = () => new(n); n = 5; return later(); }
    Month G() { var n = 0; try { n = 5; Console.WriteLine(); } catch { return new(n); } return new(1); }
    Month H() { var n = 0; try { Console.WriteLine(); } finally { n = 5; } return new(n); }
    Month I() { var n = 0; (n, _) = (5, 6); return new(n); }
    Month J(bool late) { var n = 0; n = late ? 12 : 1; return new(n); }
    Month K(bool late) { var n = 0; n += late ? 12 : 1; return new(n); }
    unsafe Month L() { var n = 0; *&n = 5; return new(n); }
    Month M() { var n = 0; again: if (n == 0) { n = 5; goto again; } return new(n); }
    Month N(DateTime date) { if (date.Month < 12) return new(1); date = date.AddMonths(1); return new(date.Month); }
    object? O(Month m, int[] all) => m.Value < 12 ? all.Select(_ => new Month(m.Value + 1)) : null;
    object P(Month[] all) => all.Where(m => m.Value < 12).Select(m => new Month(m.Value + 1));

    static void Set(ref int n) => n = 5;
    static void Get(out int n) => n = 5;
}

public class Loops
{
    void A() { for (var i = 0; i < 12; i += 2) Use(new Month(i + 2)); }
    void B() { for (var i = 1; i < 16; i *= 2) Use(new Month(i)); }
    void C() { for (var i = 1; i <= 100; i++) { Use(new Month(i)); if (i == 12) break; } }
    void D() { for (var i = 1; i != 13; i++) Use(new Month(i)); }
    void E() { for (int i = 0, j = 12; i < 12; i++, j--) Use(new Month(j)); }
    void F(int last) { for (var i = 1; i <= last; i++) Use(new Month(i)); }
    void G() { var first = true; for (var i = 0; i <= 12; i++) { if (!first) Use(new Month(i)); first = false; } }
    void H(List<int> seen) { for (var i = 0; i <= 12; i++) { if (seen.Count > 0) Use(new Month(i)); seen.Add(i); } }
    void I() { for (var i = 0; i < 24; i++) { if (i % 2 == 1) Use(new Month((i + 1) / 2)); } }
    void J() { var n = 0; for (var i = 0; i < 3; i++) n = 5; Use(new Month(n)); }
    void K() { var count = 0; foreach (var month in Month.All) count++; Use(new Month(count)); }
    void L() { foreach (var month in Month.All.SkipLast(1)) Use(new Month(month.Value + 1)); }
    void M() { for (var a = 1; a <= 12; a++) for (var b = a + 1; b <= 12; b++) Use(new Month(b - a)); }
    void N(int[] all) { for (var i = 0; i < all.Length; i++) _ = new Positive(all.Length - i); }
    void O() { for (var i = 0; i < 20; i++) { if (i is 0 or > 12) continue; Use(new Month(i)); } }

    static void Use(Month month) { }
}
