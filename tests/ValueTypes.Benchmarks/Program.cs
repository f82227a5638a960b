using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;
using ValueTypes.Benchmarks;
using ValueTypes.Benchmarks.Grid;

switch (args)
{
    case ["build-cost"]:
        BuildCost.Run();
        break;
    case ["analyzer-cost", .. var parts]:
        AnalyzerCost.Run(parts);
        break;
    case ["grid", .. var rows]:
        GridBenchmark.Run(rows);
        break;
    case ["turns", .. var jobs]:
        Turns.Run(jobs);
        break;
    case [Turns.LaunchCommand, var name]:
        Turns.Launch(name);
        break;
    case ["csv-memory"]:
        CsvReading.ReportMemory();
        break;
    default:
        var job = Job
            .Default.WithIterationTime(TimeInterval.FromMilliseconds(150))
            .WithWarmupCount(8)
            .WithIterationCount(15);
        BenchmarkSwitcher
            .FromAssembly(typeof(Creating).Assembly)
            .Run(
                args,
                DefaultConfig
                    .Instance.AddJob(job)
                    .AddDiagnoser(MemoryDiagnoser.Default)
                    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
                    .WithBuildTimeout(TimeSpan.FromMinutes(10))
                    .WithOptions(ConfigOptions.JoinSummary)
            );
        break;
}
