using System.Runtime.CompilerServices;

namespace ValueTypes.Generator.Tests;

/// <summary>Keeps the generated code readable. What it does is tested by running it.</summary>
public class SnapshotTests
{
    [Theory]
    [InlineData("Month", "[ValueType<int>, InRange(1, 12)] public readonly partial struct Month;")]
    [InlineData(
        "Kelvin",
        "namespace Weather; [ValueType<double>(Unit = \"K\"), AtLeast(0)] public partial record struct Temperature_K;"
    )]
    [InlineData(
        "Clamped",
        "[ValueType<int>(Default = 0, AllowAssume = true), InRange(0, 8), Clamp, Arithmetic] public partial struct ClampedCount;"
    )]
    [InlineData(
        "Price",
        "[ValueType<decimal>, InRange(\"0.01\", 1_000_000), DecimalPlaces(2)] public partial struct Price;"
    )]
    [InlineData(
        "Date",
        "public partial class Outer { [ValueType<DateOnly>, AtLeast(\"2000-01-01\")] public partial struct Start; }"
    )]
    [InlineData(
        "Text",
        """
            [ValueType<string>(IgnoreCase = true, Sensitive = true), Trim, Matches("[A-Z]+")]
            public partial struct Code { private static string? Validate(string value) => null; public override string ToString() => "***"; }
            """
    )]
    [InlineData(
        "Barricade",
        """
            [Barricade]
            public partial record Trip([InputName("from")] string Start, List<Trip>? Legs, [InRange(1, 9)] int Seats = 1)
            {
                public DayOfWeek Day { get; init; } = DayOfWeek.Monday;
                private string? Validate() => null;
            }
            """
    )]
    public Task Generated_code_is_as_reviewed(string name, string source)
    {
        var build = new Build(new(), source);
        Assert.Empty(build.Problems);
        return Verify(build.Driver).UseDirectory("Snapshots").UseFileName(name);
    }

    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }
}
