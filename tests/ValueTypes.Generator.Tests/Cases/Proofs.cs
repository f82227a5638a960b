// With ValueTypesRequireProof
[ValueType<int>, NonZero] public partial struct Divisor;
[ValueType<int>, InRange(0, 100), MultipleOf(5)] public partial struct Fives;
[ValueType<int>, InRange(0, 100), Fallback(50)] public partial struct Volume;
[ValueType<double>, InRange(0, 1), Clamp] public partial struct Opacity;
[ValueType<int>(AllowAssume = true), AtLeast(1)] public partial struct Positive;

public class Proven
{
    Month A(DateTime date) => new(date.Month);
    Month B(Month m) => new(m.Value % 12 + 1);
    Month C(int n) => new((n % 12 + 12) % 12 + 1);
    Month D(uint n) => new((int)(n % 12) + 1);
    Month E(int n) => new((n & 7) + 1);
    Month F(int n) => new(Math.Clamp(n, 1, 12));
    Month G(int n) => new(Math.Max(1, Math.Min(n, 12)));
    Month H(Random random) => new(random.Next(12) + 1);
    Month? I(int n) => n is >= 1 and <= 12 ? new Month(n) : null;
    Month? J(int n) => n is < 1 or > 12 ? null : (Month)n;
    Month? K(long n) => 0 < n && 13 > n ? new Month((int)n) : null;
    Month? L(int n) => Month.IsValid(n) ? new Month(n) : null;
    Month? M(int n) { var valid = Month.IsValid(n); return !valid ? null : new Month(n); }
    Month N(int n) { ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n); ArgumentOutOfRangeException.ThrowIfGreaterThan(n, 12); return new(n); }
    Month O(int n) { if (n < 1 || n > 12) Fail(); return new(n); }
    Month P(int n) => n switch { < 1 => new(1), > 12 => new(12), var kept => new(kept) };
    Month Q(int n) { switch (n) { case 1: case 12: return new(n); default: return Month.MinValue; } }
    Month R(Month m) { var next = m.Value + 1; if (next > 12) next = 1; return new(next); }
    Month S(Month m) => m.Value == 12 ? new(1) : new(m.Value + 1);
    Month T(DateTime date) => date.Month < 12 ? new(date.Month + 1) : new(1);
    Month U([InRange(0, 11)] int index) => new(index + 1);
    Month? V(int n, Month limit) => n >= 1 && n <= limit.Value ? new Month(n) : null;
    Month W(int n) => Month.Clamp(n);
    void X() { for (var i = 1; i <= 12; i++) _ = new Month(i); }
    void Y() { var i = 1; do { _ = new Month(i); i++; } while (i <= 12); }
    void Z(int turns) { var m = 1; while (turns-- > 0) { _ = new Month(m); m = m % 12 + 1; } }
    Temperature_K Converted(Temperature_C c) => new(c.Value + 273.15);
    Temperature_K? Bounded(double x) => x >= 0 && x < 1e6 ? new Temperature_K(x) : null;
    Temperature_K? Finite(double x) => double.IsFinite(x) ? new Temperature_K(Math.Abs(x)) : null;
    Opacity? NotNaN(double x) => double.IsNaN(x) ? null : new Opacity(x);
    Divisor? NonZero(int n) => n != 0 ? new Divisor(n) : null;
    Fives Stepped(Month m) => new(m.Value * 5);
    Price? Sum(Price a, Price b) => a.Value + b.Value is <= 1000 and var sum ? new Price(sum) : null;
    AirportCode? Checked(string text) => AirportCode.IsValid(text) ? new AirportCode(text) : null;
    Positive? Sized(string text) => text.Length > 0 ? new Positive(text.Length) : null;
    Level Raised(Level level) => level.Value < 10 ? level + 1 : level;
    Level Compared(Level level) { if (level < Level.MaxValue) level++; return level; }
    object Policies(int n, ClampedCount count) => (new ClampedCount(n), new Volume(n), count * n, count / 2, new OrderId(Guid.NewGuid()), Positive.Assume(n));

    Positive Collection(System.Text.Json.Nodes.JsonArray all) => new(all.Count / 2 + 1);
    Month? Borrowed(int n) => n is >= 1 and <= 12 && Twice(n) > 0 ? new Month(n) : null;
    int Stack(int n) { if (n is < 1 or > 12) return 0; Span<int> all = stackalloc int[n]; return new Month(n).Value; }

    static int Twice(in int n) => n * 2;

    [System.Diagnostics.CodeAnalysis.DoesNotReturn]
    static void Fail() => throw new ArgumentException();
}

public class Unproven
{
    private int _field;

    Month A(int n) => new(n);                                                                       // VT1003: Guard it, or use TryCreate
    Month B(int n) => (Month)(n % 12 + 1);                                                          // VT1003
    Month C(DateTime date) => new(date.Month + 1);                                                  // VT1003: it can be 2 to 13
    Month D() => new(13);                                                                           // VT1001
    Month? E(int n) => n > 0 ? new Month(n) : null;                                                 // VT1003
    Month? F() => _field is >= 1 and <= 12 ? new Month(_field++) : null;                            // VT1003
    Month? G(ref int n) => n is >= 1 and <= 12 ? new Month(n) : null;                               // VT1003
    Month? H(int n) { Action bump = () => n++; if (n is < 1 or > 12) return null; bump(); return new(n); } // VT1003
    Month I(int n) { System.Diagnostics.Debug.Assert(n is >= 1 and <= 12); return new(n); }         // VT1003
    Month J(int n) { var m = 1; try { m = n; Console.WriteLine(); m = 1; } catch { } return new(m); } // VT1003
    Month? K(int? n) => (Month?)n;                                                                  // VT1003
    Month? L(int n) => n * 2 is >= 2 and <= 24 ? new Month(n) : null;                               // VT1003
    Positive Overflow(Positive p) => new(p.Value + 1);                                              // VT1003
    Positive Checked(Positive p) => new(checked(p.Value + 1));
    Temperature_K? NaN(double x) => x < 0 || x > 1000 ? null : new Temperature_K(x);                // VT1003: it can be NaN
    Temperature_K? Infinite(double x) => x >= 0 ? new Temperature_K(x) : null;                      // VT1003
    Temperature_K Doubled(Temperature_K k) => new(k.Value * 2);                                     // VT1003
    Opacity Clamped(double x) => new(x);                                                            // VT1003
    Opacity Alike(double x, double y) { ArgumentOutOfRangeException.ThrowIfNotEqual(x, y); return new(x); } // VT1003
    Opacity Explicit(double x) => Opacity.Clamp(x);                                                 // VT1003
    Even Hooked() => new(2);                                                                        // VT1003: Validate hook
    Fives? Stepped(int n) => n is >= 0 and <= 100 ? new Fives(n) : null;                            // VT1003
    Price Halved(Price price) => new(price.Value / 2 + 1);                                          // VT1003
    Price? Rounded(decimal x) => x is >= 0.2m and <= 100 ? new Price(Math.Round(x, MidpointRounding.AwayFromZero)) : null; // VT1003
    int Slot { get => 0; [param: InRange(0, 8)] set { } }
    void Deconstructed(int n) => (Slot, _) = (n, n);                                                // VT1003
    AirportCode Text(string text) => new(text);                                                     // VT1003
    Level Raised(Level level) => level + 1;                                                         // VT1003
    Level Bumped(Level level) => ++level;                                                           // VT1003
    Level Scaled(Level level) => level *= 2;                                                        // VT1003
    ClampedCount Divided(ClampedCount count, int n) => count / n;                                   // VT1003: the divisor zero
    Heading Turned(Heading heading, double by) => heading + by;                                     // VT1003
    void Contract(int n) => Spawn(n);                                                               // VT1003
    void Spawn([InRange(0, 8)] int count) { }
}
