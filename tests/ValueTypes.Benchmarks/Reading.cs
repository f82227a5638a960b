using System.Text.Json;

namespace ValueTypes.Benchmarks;

public class Reading
{
    private readonly int[] _numbers = Inputs.Between(1, 12);
    private readonly double[] _reals = [.. Inputs.Between(0, 40_000).Select(hundredths => hundredths / 100.0)];
    private readonly Month[] _months;
    private readonly Temperature_K[] _kelvins;
    private readonly VogenMonth[] _vogenMonths;
    private readonly VogenKelvin[] _vogenKelvins;
    private readonly Dictionary<int, int> _byNumber;
    private readonly Dictionary<Month, int> _byMonth;
    private readonly Dictionary<VogenMonth, int> _byVogenMonth;
    private readonly byte[] _json;

    public Reading()
    {
        (_months, _vogenMonths) = (
            Array.ConvertAll(_numbers, number => new Month(number)),
            Array.ConvertAll(_numbers, VogenMonth.From)
        );
        (_kelvins, _vogenKelvins) = (
            Array.ConvertAll(_reals, real => new Temperature_K(real)),
            Array.ConvertAll(_reals, VogenKelvin.From)
        );
        _byNumber = _numbers.Distinct().ToDictionary(key => key);
        _byMonth = _months.Distinct().ToDictionary(key => key, key => key.Value);
        _byVogenMonth = _vogenMonths.Distinct().ToDictionary(key => key, key => key.Value);
        _json = JsonSerializer.SerializeToUtf8Bytes(_numbers);
    }

    [Benchmark(Baseline = true), BenchmarkCategory("SumInt")]
    public int SumInt_Primitive()
    {
        var sum = 0;
        foreach (var number in _numbers)
        {
            sum += number;
        }

        return sum;
    }

    [Benchmark, BenchmarkCategory("SumInt")]
    public int SumInt_ValueTypes()
    {
        var sum = 0;
        foreach (var month in _months)
        {
            sum += month.Value;
        }

        return sum;
    }

    [Benchmark, BenchmarkCategory("SumInt")]
    public int SumInt_Vogen()
    {
        var sum = 0;
        foreach (var month in _vogenMonths)
        {
            sum += month.Value;
        }

        return sum;
    }

    [Benchmark(Baseline = true), BenchmarkCategory("SumDouble")]
    public double SumDouble_Primitive()
    {
        var sum = 0.0;
        foreach (var real in _reals)
        {
            sum += real;
        }

        return sum;
    }

    [Benchmark, BenchmarkCategory("SumDouble")]
    public double SumDouble_ValueTypes()
    {
        var sum = 0.0;
        foreach (var kelvin in _kelvins)
        {
            sum += kelvin.Value;
        }

        return sum;
    }

    [Benchmark, BenchmarkCategory("SumDouble")]
    public double SumDouble_Vogen()
    {
        var sum = 0.0;
        foreach (var kelvin in _vogenKelvins)
        {
            sum += kelvin.Value;
        }

        return sum;
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Lookup")]
    public int Lookup_Primitive() => LookUp(_byNumber, _numbers);

    [Benchmark, BenchmarkCategory("Lookup")]
    public int Lookup_ValueTypes() => LookUp(_byMonth, _months);

    [Benchmark, BenchmarkCategory("Lookup")]
    public int Lookup_Vogen() => LookUp(_byVogenMonth, _vogenMonths);

    [Benchmark(Baseline = true), BenchmarkCategory("JsonRead")]
    public int[]? JsonRead_Primitive() => JsonSerializer.Deserialize<int[]>(_json);

    [Benchmark, BenchmarkCategory("JsonRead")]
    public Month[]? JsonRead_ValueTypes() => JsonSerializer.Deserialize<Month[]>(_json);

    [Benchmark, BenchmarkCategory("JsonRead")]
    public VogenMonth[]? JsonRead_Vogen() => JsonSerializer.Deserialize<VogenMonth[]>(_json);

    [Benchmark(Baseline = true), BenchmarkCategory("JsonWrite")]
    public byte[] JsonWrite_Primitive() => JsonSerializer.SerializeToUtf8Bytes(_numbers);

    [Benchmark, BenchmarkCategory("JsonWrite")]
    public byte[] JsonWrite_ValueTypes() => JsonSerializer.SerializeToUtf8Bytes(_months);

    [Benchmark, BenchmarkCategory("JsonWrite")]
    public byte[] JsonWrite_Vogen() => JsonSerializer.SerializeToUtf8Bytes(_vogenMonths);

    private static int LookUp<TKey>(Dictionary<TKey, int> table, TKey[] keys)
        where TKey : notnull
    {
        var sum = 0;
        foreach (var key in keys)
        {
            sum += table[key];
        }

        return sum;
    }
}
