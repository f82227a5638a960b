[ValueType<int>, InRange(0, 100), MultipleOf(5), NonZero] public partial struct Fives;
[ValueType<TimeSpan>, InRange("PT1S", "PT1H")] public partial struct Delay;
[ValueType<char>, InRange('A', 'F')] public partial struct Grade;
[ValueType<int>, InRange(1, 10)] public partial struct Folded { private static int Normalize(int value) => Math.Abs(value); }
[ValueType<int>, InRange(1, 12)] public partial struct Named { public static Named Parse(string s) => new(5); }
[ValueType<int>(AllowAssume = true), InRange(1, 12)] public partial struct Trusted { public Trusted(bool late) : this(late ? 12 : 1) { } }
[ValueType<int>, InRange(1, 12)] public partial struct Chained { public Chained(bool late) : this(13) { } } // VT1001

public class Constants
{
    private const int Baker = 13;
    private static readonly Month Field = new(0);                   // VT1001
    public Month Property { get; } = new(Baker);                    // VT1001

    public object[] Wrong() =>
    [
        new Month(13),                                              // VT1001: This is 13, but Month allows 1 to 12.
        (Month)(-1),                                                // VT1001
        (Month)13L,                                                 // VT1001
        (Month?)0,                                                  // VT1001
        new Month(value: 6 + 7),                                    // VT1001
        new Month('a'),                                             // VT1001
        new Temperature_K(-1e-300),                                 // VT1001
        new Temperature_K(double.NaN),                              // VT1001: This is NaN
        new Temperature_K(double.PositiveInfinity),                 // VT1001: This is infinite
        new Heading(double.NegativeInfinity),                       // VT1001
        Temperature_K.Clamp(double.NaN),                            // VT1001
        new Price(0.001m),                                          // VT1001
        new Price(1.005m),                                          // VT1001: at most 2 decimal places
        new Fives(7),                                               // VT1001
        new Fives(0),                                               // VT1001
        new Sides(5),                                               // VT1001: only 4, 6, 20
        new Even(-2),                                               // VT1001
        new Grade('G'),                                             // VT1001
        new AirportCode("TOOLONG"),                                 // VT1001
        new AirportCode("A-B"),                                     // VT1001
        new AirportCode(string.Empty),                              // VT1001
        new AirportCode(null!),                                     // VT1001: This is null
        new Pin("12345"),                                           // VT1001: This is a sensitive value
        new OrderId(Guid.Empty),                                    // VT1001
        new OrderId(default),                                       // VT1001
        new ThisCentury(new DateOnly(1999, 12, 31)),                // VT1001: This is 1999-12-31
        new ThisCentury(DateOnly.MaxValue),                         // VT1001
        new Delay(TimeSpan.FromHours(2)),                           // VT1001
        new Delay(TimeSpan.Zero),                                   // VT1001
        Trusted.Assume(13),                                         // VT1001
        Level.MaxValue + 1,                                         // VT1001
        Month.Parse("July"),                                        // VT1001
        Month.Parse("13", null),                                    // VT1001
        Month.Parse("7.5"),                                         // VT1001
        Temperature_K.Parse("20 °C"),                               // VT1001
        Temperature_K.Parse("NaN"),                                 // VT1001
        ThisCentury.Parse("03/04/2021"),                            // VT1001
        ClampedCount.Parse("many"),                                 // VT1001
        new ClampedCount(9),                                        // VT1004: This is 9, which ClampedCount changes to 8.
        ClampedCount.Parse("1e30"),                                 // VT1004
        new Difficulty("Brutal"),                                   // VT1004: changes to "Normal"
    ];

    public object[] Right() =>
    [
        new Month(1), new Month(12), (Month)12.9, Month.Clamp(13), Month.Wrap(13), Month.IsValid(13), Month.TryCreate(13, out _),
        new Temperature_K(-0.0), new Price(20.2500m), new Fives(100), new Sides(20), new Even(3), new Grade('F'), new Folded(-5),
        new AirportCode(" jfk "), new Difficulty("hard"), new OrderId(Guid.NewGuid()), new Heading(400), new ClampedCount(8) + 1,
        new ThisCentury(new DateOnly(2000, 1, 1)), new Delay(TimeSpan.FromMinutes(60)), Trusted.Assume(12), Named.Parse("May"),
        Month.Parse(" +07.0 "), Temperature_K.Parse("20 K"), Temperature_K.Parse("1,5", new System.Globalization.CultureInfo("de-DE")),
    ];
}
