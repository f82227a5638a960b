using System.Globalization;

namespace ValueTypes.Benchmarks.Grid;

/// <summary>
/// Times every job for every <see cref="Row"/> on the packed package, and prints the table for the docs.
/// </summary>
internal static class GridBenchmark
{
    private const int Launches = 3;

    public static void Run(string[] names)
    {
        var rows = Row.All.Where(row => names is [] || names.Contains(row.Name)).ToList();
        using var workshop = Workshop.InRelease();
        var folder = workshop.Project(
            "Grid",
            "Microsoft.NET.Sdk",
            "<OutputType>Exe</OutputType><TreatWarningsAsErrors>false</TreatWarningsAsErrors>",
            ["ValueTypes", "Vogen/8.0.7"],
            [
                ("Runner.cs", Repository.Read("tests/ValueTypes.Benchmarks/Grid/Runner.cs")),
                .. rows.Select(row => ($"{row.Name}.cs", GridSource.For(row))),
            ]
        );
        Workshop.Run(folder, "dotnet", "build", "-c", "Release", "-o", "out").Succeeded();

        Console.WriteLine(
            "| Type | Create | Parse | Format | Equal | Compare | Hash | Read JSON | Write JSON | Add | Add two |"
        );
        rows.ForEach(row => Console.WriteLine($"| {row.Name} | {string.Join(" | ", Cells(folder, row))} |"));
    }

    /// <summary>Each launch is a process, since the JIT tunes shared code to the first type that it sees.</summary>
    private static IEnumerable<string> Cells(string folder, Row row) =>
        Enumerable
            .Range(0, Launches)
            .SelectMany(_ => Workshop.Run(folder, "dotnet", "out/Grid.dll", row.Name).Succeeded().Trim().Split('\n'))
            .Select(line => line.Split(' '))
            .GroupBy(figures => figures[0])
            .Select(job => $"{Median(job, column: 2):F2} / {Median(job, column: 3):F2}");

    private static double Median(IEnumerable<string[]> launches, int column) =>
        launches.Select(figures => double.Parse(figures[column], CultureInfo.InvariantCulture)).Median();
}
