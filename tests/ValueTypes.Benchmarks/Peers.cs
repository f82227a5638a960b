using Vogen;

namespace ValueTypes.Benchmarks;

[ValueObject<int>]
public readonly partial struct VogenMonth
{
    private static Validation Validate(int value) =>
        value is >= 1 and <= 12 ? Validation.Ok : Validation.Invalid("A month is 1 to 12.");
}

[ValueObject<double>]
public readonly partial struct VogenKelvin
{
    private static Validation Validate(double value) =>
        value is >= 0 and <= double.MaxValue ? Validation.Ok : Validation.Invalid("A temperature is at least 0 K.");
}

[ValueObject<int>]
public readonly partial struct VogenCount
{
    private static int NormalizeInput(int value) => Math.Clamp(value, 0, 8);
}

/// <summary>The inputs that every job shares.</summary>
internal static class Inputs
{
    // Adjustable, because a branch predictor can learn a short sequence that is run again and again.
    public static readonly int Count = int.TryParse(
        Environment.GetEnvironmentVariable("VALUETYPES_BENCHMARK_VALUES"),
        out var count
    )
        ? count
        : 16_384;

    public static int[] Between(int low, int high)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => random.Next(low, high + 1))];
    }
}
