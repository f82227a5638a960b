namespace ValueTypes.Benchmarks;

public class Creating
{
    private readonly int[] _valid = Inputs.Between(1, 12);

    // Nine of these eighteen values are in range.
    private readonly int[] _halfValid = Inputs.Between(-4, 13);
    private readonly int[] _numbers = new int[Inputs.Count];
    private readonly Month[] _months = new Month[Inputs.Count];
    private readonly ClampedCount[] _counts = new ClampedCount[Inputs.Count];
    private readonly VogenMonth[] _vogenMonths = new VogenMonth[Inputs.Count];
    private readonly VogenCount[] _vogenCounts = new VogenCount[Inputs.Count];

    [Benchmark(Baseline = true), BenchmarkCategory("Create")]
    public void Create_Primitive()
    {
        var (source, destination) = (_valid, _numbers);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = source[i] is >= 1 and <= 12 and var month ? month : throw new InvalidOperationException();
        }
    }

    [Benchmark, BenchmarkCategory("Create")]
    public void Create_ValueTypes()
    {
        var (source, destination) = (_valid, _months);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = new(source[i]);
        }
    }

    [Benchmark, BenchmarkCategory("Create")]
    public void Create_Vogen()
    {
        var (source, destination) = (_valid, _vogenMonths);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = VogenMonth.From(source[i]);
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Bulk")]
    public void Bulk_Primitive() => _valid.AsSpan().CopyTo(_numbers);

    [Benchmark, BenchmarkCategory("Bulk")]
    public bool Bulk_ValueTypes() => Month.TryCreateAll(_valid, _months, out _);

    [Benchmark, BenchmarkCategory("Bulk")]
    public void Bulk_Vogen() => Create_Vogen();

    [Benchmark(Baseline = true), BenchmarkCategory("Clamp")]
    public void Clamp_Primitive()
    {
        var (source, destination) = (_halfValid, _numbers);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = Math.Clamp(source[i], 0, 8);
        }
    }

    [Benchmark, BenchmarkCategory("Clamp")]
    public void Clamp_ValueTypes()
    {
        var (source, destination) = (_halfValid, _counts);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = new(source[i]);
        }
    }

    [Benchmark, BenchmarkCategory("Clamp")]
    public void Clamp_ValueTypesExplicit()
    {
        var (source, destination) = (_halfValid, _counts);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = ClampedCount.Clamp(source[i]);
        }
    }

    [Benchmark, BenchmarkCategory("Clamp")]
    public void Clamp_Vogen()
    {
        var (source, destination) = (_halfValid, _vogenCounts);
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = VogenCount.From(source[i]);
        }
    }
}
