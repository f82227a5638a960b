[ValueType<double>(Unit = "m"), AtLeast(0), Arithmetic] public partial struct Metres;
[ValueType<double>(Unit = "ft")] public partial struct Feet;
[ValueType<double>(Unit = "m²")] public partial struct Area;
[ValueType<double>(Unit = "s")] public partial struct Seconds;
[ValueType<double>(Unit = "h")] public partial struct Hours;
[ValueType<int>(Unit = "ms")] public partial struct Millis;
[ValueType<double>(Unit = "m/s")] public partial struct Mps;
[ValueType<double>(Unit = "km/h")] public partial struct Kmh;
[ValueType<double>(Unit = "kph")] public partial struct Kph;
[ValueType<double>(Unit = "km")] public partial struct Km;
[ValueType<double>(Unit = "°")] public partial struct Degrees;
[ValueType<double>(Unit = "V")] public partial struct Volts;
[ValueType<double>(Unit = "A")] public partial struct Amperes;
[ValueType<double>(Unit = "W")] public partial struct Watts;
[ValueType<double>(Unit = "K")] public partial struct Warming;

public class Mixed
{
    static double Raw(Feet feet) => feet.Value;
    static Metres Make(double n) => new(n);

    Metres Sum(Metres m, Feet f) => new(m.Value + f.Value);                         // warning VT1016: This is in ft, but the value that it meets is in m
    Metres Operator(Metres m, Feet f) => m + f.Value;                               // warning VT1016
    bool Compared(Kmh speed, Mps limit) => speed.Value > limit.Value;               // warning VT1016
    double Larger(Metres m, Feet f) => Math.Max(m.Value, f.Value);                  // warning VT1016
    Kmh Speed(Metres m, Seconds s) => new(m.Value / s.Value);                       // warning VT1016: This is in m/s, but Kmh is in km/h
    Mps Inverted(Metres m, Seconds s) => new(s.Value / m.Value);                    // warning VT1016
    Feet Total(Metres a, Metres b) => new(a.Value + b.Value);                       // warning VT1016
    Metres Returned(Feet f) => new(Raw(f));                                         // warning VT1016
    Metres Passed(Feet f) => Make(f.Value);                                         // warning VT1016
    TimeSpan Factory(Millis ms) => TimeSpan.FromSeconds(ms.Value);                  // warning VT1016: is in s
    Task Delay(Seconds s) => Task.Delay((int)s.Value);                              // warning VT1016
    DateTime Added(DateTime now, Hours h) => now.AddMinutes(h.Value);               // warning VT1016
    Seconds Elapsed(TimeSpan span) => new(span.TotalMilliseconds);                  // warning VT1016
    double Angle(Degrees angle) => Math.Sin(angle.Value);                           // warning VT1016
}

public class Right
{
    Mps Speed(Metres m, Seconds s) => new(m.Value / s.Value);
    Kph Spelling(Km km, Hours h) => new(km.Value / h.Value);
    Km Distance(Kmh speed, Hours h) => new(speed.Value * h.Value);
    Area Square(Metres a, Metres b) => new(a.Value * b.Value);
    Watts Unheard(Volts v, Amperes a) => new(v.Value * a.Value);
    Mps Scaled(Kmh speed) => new(speed.Value / 3.6);
    Metres Converted(Metres m, Feet f) => new(m.Value + f.Value * 0.3048);
    Feet ByFactor(Metres m, double factor) => new(m.Value * factor);
    Feet ByRatio(Metres a, Metres b, Feet f) => new(a.Value / b.Value * f.Value);
    Warming Difference(Temperature_C a, Temperature_C b) => new(a.Value - b.Value);
    TimeSpan Factory(Millis ms) => TimeSpan.FromMilliseconds(ms.Value);
    Seconds Elapsed(TimeSpan span) => new(span.TotalSeconds);
    double Angle(Degrees angle) => Math.Sin(angle.Value * Math.PI / 180);
}
