using System.Diagnostics;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ValueTypes.Benchmarks;

/// <summary>
/// What the packed package adds to a user's build. Each time is the median of Release rebuilds on a warm compiler
/// server.
/// </summary>
internal static class BuildCost
{
    private const string Sdk = "Microsoft.NET.Sdk";

    public static void Run()
    {
        using var workshop = Workshop.InRelease();
        Array.ForEach(TypeKind.All, kind => Types(workshop, kind, 100));
        Types(workshop, TypeKind.Number, 1000);
        Edit(1000);
    }

    private static void Types(Workshop workshop, TypeKind kind, int count)
    {
        var projects = new[]
        {
            Project("Plain", [], i => $"public readonly partial struct T{i};"),
            Project("Ours", ["ValueTypes"], kind.Ours),
            Project("Peer", ["Vogen/8.0.7"], kind.Peer),
        };
        var seconds = Rebuild(projects, rounds: 3);
        var bytes = Array.ConvertAll(projects, folder =>
            new FileInfo(Path.Combine(folder, "bin", "Release", "net10.0", Path.GetFileName(folder) + ".dll")).Length
        );
        Console.WriteLine(
            $"{count} {kind.Name} types, empty structs / ValueTypes / Vogen: {string.Join(" / ", seconds.Select(time => $"{time:F1} s"))}; {string.Join(" / ", bytes.Select(size => $"{size / 1000} kB"))}"
        );
        Console.WriteLine(
            $"  Added, as a ratio to Vogen: time {(seconds[1] - seconds[0]) / (seconds[2] - seconds[0]):F2}, size {(double)(bytes[1] - bytes[0]) / (bytes[2] - bytes[0]):F2}"
        );

        string Project(string name, string[] references, Func<int, string> declare) =>
            workshop.Project(
                name + kind.Name + count,
                Sdk,
                "",
                references,
                [.. Enumerable.Range(0, count).Select(i => ($"T{i}.cs", $"namespace Many;\n{declare(i)}"))]
            );
    }

    /// <summary>The generator's work after one keystroke, as in an IDE.</summary>
    private static void Edit(int count)
    {
        var generator =
            Assembly
                .LoadFrom(
                    Path.Combine(
                        Repository.Root,
                        "src/ValueTypes.Generator/bin/Release/netstandard2.0/ValueTypes.Generator.dll"
                    )
                )
                .CreateInstance("ValueTypes.Generator.ValueTypeGenerator") as IIncrementalGenerator;
        var references = new[]
        {
            typeof(object).Assembly,
            typeof(IValueType).Assembly,
            Assembly.Load("System.Runtime"),
        }.Select(assembly => MetadataReference.CreateFromFile(assembly.Location));
        var compilation = CSharpCompilation.Create(
            "Many",
            Enumerable.Range(0, count).Select(i => CSharpSyntaxTree.ParseText(TypeKind.Number.Ours(i))),
            references
        );
        var driver = CSharpGeneratorDriver.Create(generator!).RunGenerators(compilation);
        var (times, emitted) = (new List<double>(), 0);
        for (var edit = 0; edit < 41; edit++)
        {
            var tree = compilation.SyntaxTrees[0];
            compilation = compilation.ReplaceSyntaxTree(
                tree,
                tree.WithChangedText(SourceText.From(TypeKind.Number.Ours(0).Replace("12", $"{13 + edit}")))
            );
            var before = driver
                .GetRunResult()
                .Results[0]
                .GeneratedSources.Select(source => source.SourceText)
                .ToHashSet();
            var watch = Stopwatch.StartNew();
            driver = driver.RunGenerators(compilation);
            times.Add(watch.Elapsed.TotalMilliseconds);
            emitted = Math.Max(
                emitted,
                driver.GetRunResult().Results[0].GeneratedSources.Count(source => !before.Contains(source.SourceText))
            );
        }

        Console.WriteLine($"Editing one of {count} types: {emitted} emitted again, {times.Median():F0} ms");
    }

    /// <summary>The projects take turns, so that drift in the machine affects all alike.</summary>
    private static double[] Rebuild(string[] projects, int rounds)
    {
        var times = Array.ConvertAll(projects, _ => new List<double>());
        for (var round = -1; round < rounds; round++)
        {
            foreach (var (index, folder) in projects.Index())
            {
                var watch = Stopwatch.StartNew();
                Workshop
                    .Run(
                        folder,
                        "dotnet",
                        "build",
                        "-c",
                        "Release",
                        "--no-incremental",
                        round < 0 ? "--force" : "--no-restore"
                    )
                    .Succeeded();
                times[index].Add(watch.Elapsed.TotalSeconds);
            }
        }

        return Array.ConvertAll(times, all => all.Skip(1).Median());
    }
}
