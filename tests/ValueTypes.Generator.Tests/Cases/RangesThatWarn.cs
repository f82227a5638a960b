[ValueType<int>, AtLeast(1)] public partial struct Positive;
[ValueType<int>, NonZero] public partial struct Divisor;
[ValueType<double>, InRange(0, 1, MinExclusive = true)] public partial struct Share;

public class Facts
{
    private Month _field = new(1);

    Month A(DateOnly date) => new(date.Month + 1);                                          // VT1002: This can be 2 to 13, but Month allows 1 to 12.
    Month B() => new(DateTime.Now.Month - 1);                                               // VT1002: 0 to 11
    Month C(DateTimeOffset time) => (Month)time.Hour;                                       // VT1002: 0 to 23
    Month D(DateTime date) => new((int)date.DayOfWeek);                                     // VT1002
    Month E() => new(Random.Shared.Next(1, 14));                                            // VT1002: 1 to 13
    Month F() => new(new Random().Next(12));                                                // VT1002
    Share G(Random random) => new(random.NextDouble());                                     // VT1002
    Month H(int n) => new(n % 12);                                                          // VT1002: 0 to 11
    Month I(int n) => new(n & 15);                                                          // VT1002: 0 to 15
    Month J(Day day) => new((int)day / 2);                                                  // VT1002: 0 to 15
    Month K(Day day) => new(day.Value >> 1);                                                // VT1002
    Day L(Month month) => new(month.Value << 2);                                            // VT1002: 4 to 48
    Month M(Month a, Month b) => new(a.Value + b.Value);                                    // VT1002: 2 to 24
    Month N(Month month) => new((month.Value + 1) % 12);                                    // VT1002
    Month O(int n) => new(Math.Clamp(n, 0, 12));                                            // VT1002: 0 to 12
    Month P(int n) => new(Math.Min(n, 13));                                                 // VT1002: 13 or less
    Month Q(int n) => new(Math.Max(n, 0));                                                  // VT1002: 0 or more
    Positive R(int n) => new(Math.Abs(n));                                                  // VT1002
    Positive S(string text) => new(text.Length);                                            // VT1002
    Positive T(List<int> list) => new(list.Count);                                          // VT1002
    Divisor U(Month month) => new(month.Value - 6);                                         // VT1002: This can be 0,
    Sides V(Random random) => new(random.Next(4, 7));                                       // VT1002: This can be 5,
    Month W(bool late) => new(late ? 13 : 1);                                               // VT1002
    Month X() => new(_field.Value + 1);                                                     // VT1002
    Temperature_K Y(Temperature_C c) => new(c.Value + 273);                                 // VT1002
    Month Z(int n) => new(n switch { 0 => 1, 1 => 13, _ => 2 });                            // VT1002
    Price Discount(Price price) => new(price.Value - 1);                                    // VT1002
    Month Long(Day day) { long wide = day.Value; return new((int)wide); }                   // VT1002
}

public class Guards
{
    Month? A(int n) => n >= 0 && n <= 12 ? new Month(n) : null;                             // VT1002: 0 to 12
    Month? B(int n) => n is > 0 and < 14 ? new Month(n) : null;                             // VT1002: 1 to 13
    Month C(int n) { if (n < 0 || n > 12) throw new Exception(); return new(n); }           // VT1002
    Month D(int n) { ArgumentOutOfRangeException.ThrowIfNegative(n); return new(n); }       // VT1002
    Month? E(int n) => Day.IsValid(n) && n > 12 ? new Month(n) : null;                      // VT1001
    Month? F(int n) => n < 1 ? new Month(n) : null;                                         // VT1001: This is 0 or less
    Month? G(int n) => Month.IsValid(n) ? null : new Month(n);                              // VT1001
    Month? H(int n) { switch (n) { case 13: case 14: return new(n); default: return null; } } // VT1001: 13 to 14
    Month I(int n) { var zero = 0; return new(zero); }                                      // VT1001
    Month? J(Month m) => m.Value > 6 ? new Month(m.Value + 1) : null;                       // VT1002: 8 to 13
    Month? K(DateTime? date, DateTime now) { if (date is null) return null; return new(now.Month + 1); } // VT1002
    Month L(Month m) { if (m.Value == 12) Console.WriteLine(); return new(m.Value + 1); }   // VT1002: 2 to 13
    Month O(Tuple<DateTime> box) { ArgumentNullException.ThrowIfNull(box); return new(box.Item1.Month + 1); } // VT1002
    Month P(Month m, bool loud) { if (loud) P(m, false); return new(DateTime.Now.Month + 1); } // VT1002
    Month M(bool known) { var n = 0; if (known) n = 5; return new(n); }                     // VT1002
    Month? N(int n) => Day.IsValid(n) ? new Month(n) : null;                                // VT1002: 1 to 31
}

public class Loops
{
    void A() { for (var i = 0; i < 12; i++) Use(new Month(i)); }                            // VT1002: 0 to 11
    void B() { for (var i = 1; i <= 13; ++i) Use(new Month(i)); }                           // VT1002: 1 to 13
    void C() { for (var i = 12; i >= 0; i--) Use(new Month(i)); }                           // VT1002: 0 to 12
    void D() { var i = 0; while (i < 13) { i++; Use(new Month(i)); } }                      // VT1002: 1 to 13
    void E() { for (var i = 1; i < 15; i += 3) Use(new Month(i)); }                         // VT1002: 1 to 13
    void F(string[] names) { for (var i = 0; i < names.Length; i++) Use(new Month(i)); }    // VT1002
    void G(List<int> list) { for (var i = 0; i < list.Count; i++) Use(new Month(i)); }      // VT1002
    void H(Day day) { for (var i = 1; i <= day.Value; i++) Use(new Month(i)); }             // VT1002: 1 to 31
    void I(bool loud) { for (var i = 1; i < 14; i++) { if (loud) Console.WriteLine(i); Use(new Month(i)); } } // VT1002
    void J() { for (var y = 0; y < 3; y++) for (var m = 0; m < 12; m++) Use(new Month(m)); } // VT1002
    void K() { foreach (var month in Month.All) Use(new Month(month.Value + 1)); }          // VT1002
    void L(bool stop) { for (var i = 0; i < 12; i++) { Use(new Month(i)); if (stop) break; } } // VT1002
    IEnumerable<Month> M() { for (var i = 0; i < 12; i++) yield return new(i); }            // VT1002
    object N(DateTime[] dates) => dates.Select(date => new Month(date.Month + 1));          // VT1002
    Month O() { return Local(new(1)); Month Local(Day day) => new(day.Value); }             // VT1002
    async Task<Month> P(Day day) { await Task.Yield(); return new(day.Value); }             // VT1002
    Month Q(Day day) { try { return new(day.Value); } finally { Console.WriteLine(); } }    // VT1002
    Month R(Day day) { try { return Month.MinValue; } catch { return new(13); } }           // VT1001

    static void Use(Month month) { }
}

public interface IDie { [return: InRange(1, 6)] int Roll([AtLeast(1)] int times); }

public class Contracts([InRange(0, 8)] int size) : IDie
{
    public int Size { [return: AtLeast(0)] get => -size * 0 - 1; }                          // VT1001
    public int this[[InRange(0, 3)] int index] => index;
    public int Roll(int times) => 7;                                                        // VT1001: the result of 'Roll' allows 1 to 6
    void Spawn([InRange(0, 8)] int count = 0, [AtLeast(0)] double? weight = null) { }
    [return: InRange(0, 11)] int Index(Month month) => month.Value;                         // VT1002
    Month Inside([InRange(0, 11)] int index) => new(index);                                 // VT1002: 0 to 11
    Month Result() => new(Index(Month.MinValue));                                           // VT1002

    void Calls(Month month, IDie die)
    {
        Spawn(9);                                                                           // VT1001: 'count' allows 0 to 8
        Spawn(weight: -1);                                                                  // VT1001
        _ = new Contracts(9);                                                               // VT1001
        _ = this[4];                                                                        // VT1001
        Roll(0);                                                                            // VT1001
        Spawn(month.Value);                                                                 // VT1002
        Spawn(die.Roll(1), null);
        Spawn();
    }
}
