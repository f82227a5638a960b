namespace ValueTypes.Generator.Values;

/// <summary>The sizes of common units, so that two spellings of one unit can be told from two units.</summary>
internal static class KnownUnits
{
    // Each base dimension is one digit of a number, so that multiplying units adds their dimensions.
    public const long Temperature = 1_000_000;
    private const long Length = 1;
    private const long Time = 100;
    private const long Mass = 10_000;
    private const long Angle = 100_000_000;
    private const long Speed = Length - Time;

    private const double Tolerance = 1e-9;

    private static readonly Dictionary<string, Size> BySymbol = new (string Symbols, long Dimension, double Scale)[]
    {
        ("mm millimetres millimeters", Length, 0.001),
        ("cm centimetres centimeters", Length, 0.01),
        ("m metre metres meter meters", Length, 1),
        ("km kilometres kilometers", Length, 1000),
        ("in inch inches", Length, 0.0254),
        ("ft foot feet", Length, 0.3048),
        ("yd yards", Length, 0.9144),
        ("mi mile miles", Length, 1609.344),
        ("ns nanoseconds", Time, 1e-9),
        ("ticks", Time, 1e-7),
        ("µs μs us microseconds", Time, 1e-6),
        ("ms msec millis milliseconds", Time, 0.001),
        ("s sec secs second seconds", Time, 1),
        ("min mins minute minutes", Time, 60),
        ("h hr hrs hour hours", Time, 3600),
        ("d day days", Time, 86_400),
        ("Hz", -Time, 1),
        ("kph kmh", Speed, 1000 / 3600.0),
        ("mph", Speed, 1609.344 / 3600),
        ("kn kt knots", Speed, 1852 / 3600.0),
        ("g gram grams", Mass, 0.001),
        ("kg kilograms", Mass, 1),
        ("lb lbs", Mass, 0.45359237),
        ("rad radians", Angle, 1),
        ("° deg degrees", Angle, Math.PI / 180),
        // These three differ by more than a factor, so their scales only have to be unlike.
        ("K", Temperature, 1),
        ("°C C", Temperature, 2),
        ("°F F", Temperature, 3),
    }
        .SelectMany(row => row.Symbols.Split(' '), (row, symbol) => (symbol, Size: new Size(row.Dimension, row.Scale)))
        .ToDictionary(entry => entry.symbol, entry => entry.Size);

    public static Size? Find(string symbol) => BySymbol.TryGetValue(symbol, out var size) ? size : null;

    /// <summary>Whether a product of symbols comes to one. Null if any of them is not known.</summary>
    public static bool? Cancel(IEnumerable<KeyValuePair<string, int>> powers)
    {
        var total = new Size(0, 1);
        foreach (var pair in powers)
        {
            if (Find(pair.Key) is not { } size)
            {
                return null;
            }

            total = new(
                total.Dimension + (size.Dimension * pair.Value),
                total.Scale * Math.Pow(size.Scale, pair.Value)
            );
        }

        return total.Dimension == 0 && Math.Abs(total.Scale - 1) < Tolerance;
    }

    internal sealed record Size(long Dimension, double Scale);
}
