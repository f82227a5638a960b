namespace ValueTypes.Generator.Tests.FromVogen;

/// <summary>Values at and beside every bound that the declarations use.</summary>
internal static class EdgeInputs
{
    private static readonly int[] Whole =
    [
        int.MinValue,
        -274,
        -273,
        .. Enumerable.Range(-12, 116),
        255,
        256,
        int.MaxValue,
    ];

    private static readonly double[] Bounds =
    [
        0,
        -0.0,
        0.1,
        0.1f,
        0.5,
        1,
        -90,
        90,
        100,
        double.MaxValue,
        double.MinValue,
    ];

    private static readonly double[] NonFinite = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    private static readonly decimal[] Exact = [0, 0.01m, 1, 100, -273.15m, 1.005m];

    private static readonly string[] Fillers = ["a", "A", " ", "7", "\u00a0", "ß", "@", "{"];

    public static IEnumerable<object?> For(Type type) =>
        type.Name switch
        {
            nameof(String) => Texts().Append<object?>(null),
            nameof(Int32) => Whole.Cast<object?>(),
            nameof(Int64) => Whole.Select(n => (long)n).Concat([long.MinValue, long.MaxValue]).Cast<object?>(),
            nameof(Byte) => Whole.Select(n => (object)(byte)n),
            nameof(Char) => Whole.Select(n => (object)(char)n),
            nameof(Double) => Bounds
                .SelectMany(x => new[] { Math.BitDecrement(x), x, Math.BitIncrement(x) })
                .Concat(NonFinite)
                .Cast<object?>(),
            nameof(Single) => Bounds
                .Concat(NonFinite)
                .Select(x => (float)x)
                .SelectMany(x => new object[] { MathF.BitDecrement(x), x, MathF.BitIncrement(x) }),
            nameof(Decimal) => Exact
                .SelectMany(x => new[] { x - 1e-25m, x, x + 1e-25m })
                .Concat([decimal.MinValue, decimal.MaxValue, 1e-28m])
                .Cast<object?>(),
            nameof(Guid) => [Guid.Empty, Guid.AllBitsSet, new Guid(1, 0, 0, new byte[8])],
            nameof(TimeSpan) => Whole.SelectMany(n => new object[] { new TimeSpan(n), TimeSpan.FromMinutes(n) }),
            nameof(DateOnly) =>
            [
                DateOnly.MinValue,
                new DateOnly(1899, 12, 31),
                new DateOnly(1900, 1, 1),
                DateOnly.MaxValue,
            ],
            nameof(DateTime) => [DateTime.MinValue, new DateTime(1), DateTime.UnixEpoch, DateTime.MaxValue],
            nameof(Boolean) => [false, true],
            nameof(Uri) => [new Uri("https://example.org/a%20b"), new Uri("a", UriKind.Relative), null],
            _ => throw new NotSupportedException(type.Name),
        };

    private static IEnumerable<string> Texts() =>
        from filler in Fillers
        from length in Enumerable.Range(0, 13)
        from padding in (string[])["", " "]
        select padding + string.Concat(Enumerable.Repeat(filler, length)) + padding;
}
