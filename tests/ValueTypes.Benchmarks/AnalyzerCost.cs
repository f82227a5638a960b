using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ValueTypes.Benchmarks;

/// <summary>What the analyzers add to the compiler's work, on code that uses value types and on code that does not.</summary>
internal static class AnalyzerCost
{
    private const int SmallProject = 20_000;

    private static readonly string Generator = Path.Combine(
        Repository.Root,
        "src/ValueTypes.Generator/bin/Release/netstandard2.0/ValueTypes.Generator.dll"
    );

    private static readonly string[] Package =
    [
        $"/reference:\"{typeof(IValueType).Assembly.Location}\"",
        $"/analyzer:\"{Generator}\"",
    ];

    public static void Run(string[] parts)
    {
        using var server = new CompilerServer();
        WarmUp(server);
        if (parts is [] || parts.Contains("small"))
        {
            Shop(server, SmallProject, rounds: 3);
        }

        if (parts is [] || parts.Contains("large"))
        {
            Shop(server, 10 * SmallProject, rounds: 1);
        }

        if (parts is [] || parts.Contains("ordinary"))
        {
            OrdinaryCode(server);
        }
    }

    private static void WarmUp(CompilerServer server)
    {
        using var project = new Project(ShopOf(lines: 500));
        server.Compile(project.Folder, project.Arguments.Concat(Package));
    }

    private static string[] ShopOf(int lines)
    {
        var department = Repository.Read("tests/ValueTypes.Benchmarks/Shop/Department.cs");
        var copies = Enumerable
            .Range(0, lines / department.Count('\n'))
            .Select(copy => department.Replace("Shop.Department", $"Shop.Department{copy}"));
        return [.. copies, Repository.Read("tests/ValueTypes.Benchmarks/Shop/Common.cs")];
    }

    /// <summary>The generator runs in both builds.</summary>
    private static void Shop(CompilerServer server, int lines, int rounds)
    {
        using var project = new Project(ShopOf(lines));

        // The compiler skips an analyzer when all its diagnostics are off.
        string[] without = [.. Package, $"/nowarn:{string.Join(',', DiagnosticIds())}"];
        Console.WriteLine($"{project.Lines:N0} lines with value types: {Compare(server, project, without, rounds)}");
    }

    /// <summary>Copies of the generator's own source stand for a large project that uses no value type.</summary>
    private static void OrdinaryCode(CompilerServer server)
    {
        var source = Path.Combine(Repository.Root, "src");
        var texts = Directory
            .GetFiles(Path.Combine(source, "ValueTypes.Generator"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !Path.GetRelativePath(source, path).Split(Path.DirectorySeparatorChar).Contains("obj"))
            .Concat(Directory.GetFiles(Path.Combine(source, "ValueTypes", "Shared")))
            .Select(File.ReadAllText)
            .ToList();
        var copies = Enumerable
            .Range(0, 2)
            .SelectMany(copy =>
                texts.Select(text => Regex.Replace(text, @"ValueTypes(?=\.(Generator|Shared)\b)", $"Copy{copy}"))
            );
        using var project = new Project(
            [.. copies],
            """<PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="4.8.0" />"""
        );

        // Ordinary code does not have the analyzers that come with Roslyn's packages.
        project.Arguments.RemoveAll(argument =>
            argument.Contains("microsoft.codeanalysis.analyzers", StringComparison.Ordinal)
        );
        Console.WriteLine(
            $"{project.Lines:N0} lines of ordinary code: {Compare(server, project, without: [], rounds: 3)}"
        );
    }

    private static IEnumerable<string> DiagnosticIds() =>
        Assembly
            .LoadFrom(Generator)
            .GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .SelectMany(type => ((DiagnosticAnalyzer)Activator.CreateInstance(type)!).SupportedDiagnostics)
            .Select(descriptor => descriptor.Id)
            .Distinct();

    private static string Compare(CompilerServer server, Project project, string[] without, int rounds)
    {
        var times = Enumerable.Range(0, rounds).Select(Round).ToList();
        var added = times.Select(time => (time.With / time.Without) - 1).Order().ToList();
        var seconds =
            $"{times.Select(time => time.Without).Median():F2} s without, {times.Select(time => time.With).Median():F2} s with";
        return $"{seconds}, {Percent(added.Median())} ({Percent(added[0])} to {Percent(added[^1])})";

        // Each goes first in turn, since a build pays for some of the garbage of the one before.
        (double Without, double With) Round(int round)
        {
            if (round % 2 == 0)
            {
                return (Compile(without), Compile(Package));
            }

            var with = Compile(Package);
            return (Compile(without), with);
        }

        double Compile(string[] more)
        {
            var time = server.Compile(project.Folder, project.Arguments.Concat(more));
            Console.WriteLine($"  {(more == without ? "without" : "with")}: {time:F2} s");
            return time;
        }

        static string Percent(double share) => $"{share:+0.0%;-0.0%}";
    }

    /// <summary>A project outside the checkout, with the SDK's default settings.</summary>
    private sealed class Project : IDisposable
    {
        public Project(string[] sources, string items = "")
        {
            foreach (var (index, source) in sources.Index())
            {
                File.WriteAllText(Path.Combine(Folder, $"File{index}.cs"), source);
            }

            File.WriteAllText(
                Path.Combine(Folder, "Measured.csproj"),
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework>
                    <Nullable>enable</Nullable>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <NuGetAudit>false</NuGetAudit>
                  </PropertyGroup>
                  <ItemGroup>{items}</ItemGroup>
                </Project>
                """
            );
            Lines = sources.Sum(source => source.Count('\n'));
            Arguments = CompilerServer.ArgumentsFor(Folder);
        }

        public string Folder { get; } = Directory.CreateTempSubdirectory("valuetypes-").FullName;

        public int Lines { get; }

        public List<string> Arguments { get; }

        public void Dispose() => Directory.Delete(Folder, recursive: true);
    }
}
