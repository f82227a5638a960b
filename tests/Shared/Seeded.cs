using CsCheck;

namespace ValueTypes.Testing;

internal static class Seeded
{
    /// <summary>The same draws on every run. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Draw<T>(this Gen<T> generator, int count, ulong seed = 20261220)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }
}
