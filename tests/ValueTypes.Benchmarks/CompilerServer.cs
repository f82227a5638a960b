using System.Diagnostics;
using System.Text.Json.Nodes;

namespace ValueTypes.Benchmarks;

/// <summary>
/// A compiler server that nothing else uses, so that its processor time is that of one build. Other work on the machine
/// disturbs that far less than it does the clock.
/// </summary>
internal sealed class CompilerServer : IDisposable
{
    private readonly string _pipe = $"valuetypes-{Guid.NewGuid():N}";
    private readonly string _folder = FindCompiler();
    private readonly Process _process;

    public CompilerServer()
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(_folder, "VBCSCompiler.dll"), $"-pipename:{_pipe}"]);

        // Threads that spin, and code that is compiled again in the background, would count towards whichever build is running.
        start.Environment["DOTNET_gcServer"] = "0";
        start.Environment["DOTNET_gcConcurrent"] = "0";
        start.Environment["DOTNET_GCgen0size"] = "10000000";
        start.Environment["DOTNET_TieredCompilation"] = "0";
        _process = Process.Start(start)!;
    }

    /// <summary>What a Release build passes to the compiler, with the SDK's own analyzers and generators.</summary>
    public static List<string> ArgumentsFor(string project)
    {
        string[] query =
        [
            "-p:ProvideCommandLineArgs=true",
            "-p:SkipCompilerExecution=true",
            "-getItem:CscCommandLineArgs",
        ];
        var json = Workshop.Run(project, "dotnet", ["build", "-c", "Release", "-t:Compile", .. query]).Succeeded();
        var items = JsonNode.Parse(json)!["Items"]!["CscCommandLineArgs"]!.AsArray();
        return [.. items.Select(item => (string)item!["Identity"]!).Where(argument => argument != "/noconfig")];
    }

    /// <summary>Returns the seconds of processor time.</summary>
    public double Compile(string project, IEnumerable<string> arguments)
    {
        File.WriteAllLines(Path.Combine(project, "build.rsp"), arguments.Append("/parallel-"));
        var before = ProcessorTime();
        Workshop
            .Run(project, "dotnet", Path.Combine(_folder, "csc.dll"), $"/shared:{_pipe}", "/noconfig", "@build.rsp")
            .Succeeded();
        return (ProcessorTime() - before).TotalSeconds;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private static string FindCompiler()
    {
        var project = Path.Combine(Repository.Root, "tests/ValueTypes.Benchmarks");
        var roslyn = Workshop.Run(project, "dotnet", "msbuild", "-getProperty:RoslynTargetsPath").Succeeded();
        return Path.Combine(roslyn.Trim(), "bincore");
    }

    private TimeSpan ProcessorTime()
    {
        _process.Refresh();
        return _process.TotalProcessorTime;
    }
}
