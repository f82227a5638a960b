[ValueType<int>, ImplicitToPrimitive] public partial struct Apples;
[ValueType<int>, ImplicitToPrimitive] public partial struct Pears;
[ValueType<float>(Unit = "K"), AtLeast(0)] public partial struct ColourTemperature;

public class TryMethods
{
    private readonly List<string> _errors = [];

    Month A(string text) { Month.TryParse(text, out var m); return m; }                             // VT1010
    Month B(int n) { Month.TryCreate(n, out var m); return m; }                                     // VT1010
    void C(int[] all, Month[] months) => Month.TryCreateAll(all, months, out _);                    // VT1010
    Month D(string text) { _ = Month.TryParse(text, out var m); return m; }                         // VT1011
    int E(string text) => Month.TryParse(text, out var m) ? 0 : m.Value;                            // VT1011
    Month F(string text) { if (!Month.TryParse(text, out var m)) return m; return m; }              // VT1011
    Month G(string text) { if (!Month.TryParse(text, out var m)) Console.WriteLine(); return m; }   // VT1011
    Month? H(int n) { var ok = Month.TryCreate(n, out var m); return ok ? null : m; }               // VT1011
    bool I(string text) => Month.TryParse(text, out var m) || m.Value > 6;                          // VT1011

    Month? J(string text) => Month.TryParse(text, out var m) ? m : null;
    Month K(string text) { if (!Month.TryParse(text, out var m)) m = text == "" ? new(1) : new(2); return m; }
    Month L(string text) { if (!Month.TryParse(text, out var m)) throw new FormatException(); return m; }
    Month M(string text) { if (!Month.TryParse(text, out var m)) Stop(); return m; }
    Month? N(string text) { if (!Month.TryParse(text, out var m)) _errors.Add(text); return _errors.Count > 0 ? null : m; }
    Month? O(string a, string b) { var ok = Month.TryParse(a, out var m) && Day.TryParse(b, out _); return ok ? m : null; }
    Month? P(string a, string b) => Month.TryParse(a, out var m) || Month.TryParse(b, out m) ? m : null;
    Month Q() { Month m; while (!Month.TryParse(Console.ReadLine(), out m)) Console.WriteLine(); return m; }
    bool R(string text, out Month month) { if (!Month.TryParse(text, out var m)) { month = m; return false; } month = m; return true; }
    bool S(string text) => Month.TryParse(text, out var m) || m.IsInitialized;
    string T(int n) { Month.TryCreate(n, out _, out var error); return error.Message; }
    Month? U(string text) { var ok = Month.TryParse(text, out var m); if (!ok) Console.WriteLine(); return ok ? m : null; }
    ClampedCount V(string text) { _ = ClampedCount.TryParse(text, out var count); return count; }
    Month? W(string text) => Month.TryParse(text, out var m) is false ? null : m;
    Month? X(string text) => Month.TryParse(text, out var m) == true ? m : null;

    static void Stop() => throw new FormatException();
}

public class Text
{
    Month A(string text) => new(int.Parse(text));                                                   // VT1012: Use Month.TryParse
    Month B(string text) => (Month)Convert.ToInt32(text);                                           // VT1012
    Temperature_K C(string text) { var x = double.Parse(text); return new(x); }                     // VT1012
    OrderId G(string text) => new(Guid.Parse(text));                                                // VT1012
    Month? D(string text) { var n = int.Parse(text); return Month.IsValid(n) ? new Month(n) : null; }
    Month E(string text) => Month.Clamp(int.Parse(text));
    Month F(double x) => new(Convert.ToInt32(x));
}

public class Units
{
    Temperature_K A(Temperature_C c) => new(c.Value);                                               // VT1013: This is in °C, but Temperature_K is in K.
    Temperature_C B(Temperature_K k) => (Temperature_C)(double)k;                                   // VT1013
    Temperature_C C(Temperature_K k) { var degrees = k.Value; return new(degrees); }                // VT1013
    Temperature_K D(Temperature_C c) => Temperature_K.Clamp(c.Value);                               // VT1013
    Temperature_C E(ColourTemperature t) => new(t.Value);                                           // VT1013
    bool F(Temperature_C c) => Temperature_K.TryCreate(c.Value, out _);                             // VT1013
    Temperature_C G(Temperature_K k) { var degrees = k.Value; degrees -= 273.15; return new(degrees); }
    Temperature_K H(ColourTemperature t) => new(t.Value);
    Heading I(Temperature_K k) => new(k.Value);
}

public class Equality
{
    bool A(Month m, Day d) => m.Equals(d);                                                          // VT1014: Month with Day
    bool B(Month m, Day? d) => Equals(m, d);                                                        // VT1014
    bool C(Month m) => m.Equals(5);                                                                 // VT1014
    int D(Month m, Day d) => m.CompareTo(d);                                                        // VT1014
    bool E(Apples a, Pears p) => a == p;                                                            // VT1014
    bool F(Month m, Month? other, object any) => m.Equals(other) || m.Equals(any) || m.Equals(null) || Equals(m, other);
    bool G(Month m, Day d, Apples a, Pears p) => m.Value == d.Value || a == 5 || (int)a == (int)p;
}

public class Comparisons
{
    bool A(Month m) => m.Value > 12;                                                                // VT1005: This is never true, because Month allows 1 to 12
    bool B(Month m) => 0 >= (int)m;                                                                 // VT1005
    bool C(Month m) => m.Value != 13;                                                               // VT1005: always true
    bool D(Month m) => m.Value is 12 or 13;                                                         // VT1005
    bool E(Month m) => m is { Value: < 1 };                                                         // VT1005
    bool F(Temperature_K k) => k.Value < 0;                                                         // VT1005
    bool G(Difficulty d) => d.Value == "hard";                                                      // VT1005
    bool H(Sides s) { var n = s.Value; return n == 8; }                                             // VT1005
    int I(Month m) { switch (m.Value) { case 0: return 0; default: return 1; } }                    // VT1005
    int J(Month m) => m.Value switch { 13 => 0, _ => 1 };                                           // VT1005
    bool K(Month m) => m.Value >= 1 && m.Value <= 12 && m.Value is > 0 and < 4 && m.Value - 1 == 0;
    bool L(Month m) { var n = m.Value; n--; return n == 0; }
    bool M([InRange(0, 8)] int count) => count < 0;
    bool N(Month? m) => m?.Value == null;
}

public class Switches
{
    int A(Month m) => m.Value switch { >= 1 and <= 6 => 1, >= 7 and <= 12 => 2 };
    int B(Sides s) => (int)s switch { 4 or 6 => 1, 20 => 2 };
    int C(Difficulty d) => d.Value switch { "Easy" => 1, "Normal" or "Hard" => 2 };
    int D(Temperature_K k) => k.Value switch { >= 0 and < 273.15 => 1, >= 273.15 => 2 };
    int E(Month m) => m switch { { Value: 1 } => 1, { Value: >= 2 } => 2 };
    int F([InRange(0, 1)] int bit) => bit switch { 0 => 1, 1 => 0 };
    int G(Month m) => m.Value switch { >= 1 and <= 6 => 1, >= 8 and <= 12 => 2 };                   // VT1006: does not handle 7,
    int H(Difficulty d) => d.Value switch { "Easy" => 1, "Normal" => 2 };                           // VT1006: "Hard"
    int I(Sides s, bool big) => s.Value switch { 4 or 6 => 1, 20 when big => 2 };                   // VT1006: 20
    int J(int n) => n switch { 1 => 1 };                                                            // CS8509
    int K(Month m) { var n = m.Value; n++; return n switch { >= 1 and <= 12 => 1 }; }               // CS8509
}
