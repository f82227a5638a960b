using System.Globalization;

namespace ValueTypes.Benchmarks;

public class Parsing
{
    private readonly string[] _seven = [.. Enumerable.Repeat("7", Inputs.Count)];
    private readonly string[] _nineteen = [.. Enumerable.Repeat("19", Inputs.Count)];
    private readonly string[] _real = [.. Enumerable.Repeat("293.15", Inputs.Count)];

    /// <summary>Each is a struct, so that the shared loop is compiled for it and the call is inlined.</summary>
    private interface IParser
    {
        static abstract bool TryParse(string text, out int value);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Parse7")]
    public int Parse7_Primitive() => Sum<PrimitiveMonth>(_seven);

    [Benchmark, BenchmarkCategory("Parse7")]
    public int Parse7_ValueTypes() => Sum<OurMonth>(_seven);

    [Benchmark, BenchmarkCategory("Parse7")]
    public int Parse7_Vogen() => Sum<PeerMonth>(_seven);

    [Benchmark(Baseline = true), BenchmarkCategory("Refuse19")]
    public int Refuse19_Primitive() => Sum<PrimitiveMonth>(_nineteen);

    [Benchmark, BenchmarkCategory("Refuse19")]
    public int Refuse19_ValueTypes() => Sum<OurMonth>(_nineteen);

    [Benchmark, BenchmarkCategory("Refuse19")]
    public int Refuse19_Vogen() => Sum<PeerMonth>(_nineteen);

    [Benchmark(Baseline = true), BenchmarkCategory("ParseReal")]
    public int ParseReal_Primitive() => Sum<PrimitiveKelvin>(_real);

    [Benchmark, BenchmarkCategory("ParseReal")]
    public int ParseReal_ValueTypes() => Sum<OurKelvin>(_real);

    [Benchmark, BenchmarkCategory("ParseReal")]
    public int ParseReal_Vogen() => Sum<PeerKelvin>(_real);

    private static int Sum<TParser>(string[] texts)
        where TParser : struct, IParser
    {
        var sum = 0;
        foreach (var text in texts)
        {
            if (TParser.TryParse(text, out var value))
            {
                sum += value;
            }
        }

        return sum;
    }

    private static bool Give(int parsed, out int value)
    {
        value = parsed;
        return true;
    }

    private readonly struct PrimitiveMonth : IParser
    {
        public static bool TryParse(string text, out int value) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var month) && month is >= 1 and <= 12
                ? Give(month, out value)
                : !Give(0, out value);
    }

    private readonly struct OurMonth : IParser
    {
        public static bool TryParse(string text, out int value) =>
            Month.TryParse(text, CultureInfo.InvariantCulture, out var month)
                ? Give(month.Value, out value)
                : !Give(0, out value);
    }

    private readonly struct PeerMonth : IParser
    {
        public static bool TryParse(string text, out int value) =>
            VogenMonth.TryParse(text, CultureInfo.InvariantCulture, out var month)
                ? Give(month.Value, out value)
                : !Give(0, out value);
    }

    private readonly struct PrimitiveKelvin : IParser
    {
        public static bool TryParse(string text, out int value) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out var kelvin) && kelvin is >= 0 and <= double.MaxValue
                ? Give((int)kelvin, out value)
                : !Give(0, out value);
    }

    private readonly struct OurKelvin : IParser
    {
        public static bool TryParse(string text, out int value) =>
            Temperature_K.TryParse(text, CultureInfo.InvariantCulture, out var kelvin)
                ? Give((int)kelvin.Value, out value)
                : !Give(0, out value);
    }

    private readonly struct PeerKelvin : IParser
    {
        public static bool TryParse(string text, out int value) =>
            VogenKelvin.TryParse(text, CultureInfo.InvariantCulture, out var kelvin)
                ? Give((int)kelvin.Value, out value)
                : !Give(0, out value);
    }
}
