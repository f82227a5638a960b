using System.Diagnostics;
using System.Reflection;

namespace ValueTypes.Testing;

/// <summary>
/// A folder outside the checkout with the packed packages in it, where projects are built as a user builds them.
/// </summary>
public sealed class Workshop : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("valuetypes-").FullName;

    /// <summary>Packs what has been built beside the tests.</summary>
    public Workshop()
        : this(
            "--no-build",
            "-c",
            typeof(Workshop).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration
        ) { }

    // A version of its own, so that NuGet's cache cannot serve an earlier build.
    private Workshop(params string[] options) =>
        Run(Repository.Root, "dotnet", ["pack", "-o", Feed, $"-p:PackageVersion={Version}", .. options]).Succeeded();

    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Feed => Path.Combine(_folder, "feed");

    /// <summary>Builds the packages first, as they are released.</summary>
    public static Workshop InRelease() => new("-c", "Release", "-p:RunAnalyzers=false");

    public static Outcome Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test runner's own MSBuild settings must not leak in, and a node left running would hold the output open.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} {string.Join(' ', arguments)} did not finish.");
        }

        return new(process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }

    /// <summary>Writes a project, and returns its folder.</summary>
    /// <param name="name">The project's name.</param>
    /// <param name="sdk">Such as Microsoft.NET.Sdk.Web.</param>
    /// <param name="properties">MSBuild properties, which override the defaults.</param>
    /// <param name="references">
    /// One of our packages by name, another as name/version, or an earlier project as ../name.
    /// </param>
    /// <param name="files">The source files.</param>
    public string Project(
        string name,
        string sdk,
        string properties,
        string[] references,
        params (string Name, string Text)[] files
    )
    {
        var folder = Directory.CreateDirectory(Path.Combine(_folder, name)).FullName;
        var items = references.Select(reference =>
            reference.Split('/') switch
            {
                ["..", var project] => $"""<ProjectReference Include="../{project}/{project}.csproj" />""",
                var package =>
                    $"""<PackageReference Include="{package[0]}" Version="{package.ElementAtOrDefault(1) ?? Version}" />""",
            }
        );
        File.WriteAllText(
            Path.Combine(folder, name + ".csproj"),
            $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
                {properties}
              </PropertyGroup>
              <ItemGroup>{string.Concat(items)}</ItemGroup>
            </Project>
            """
        );
        foreach (var (file, text) in files)
        {
            File.WriteAllText(Path.Combine(folder, file), text);
        }

        return folder;
    }

    public void Dispose()
    {
        var cache = Run(_folder, "dotnet", "nuget", "locals", "global-packages", "--list")
            .Output.Split(':', 2)[^1]
            .Trim();
        foreach (
            var folder in Directory
                .GetDirectories(cache, "valuetypes*")
                .Select(package => Path.Combine(package, Version))
                .Where(Directory.Exists)
                .Append(_folder)
        )
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // On Windows the compiler server can still hold the analyzers.
            }
        }
    }
}

public sealed record Outcome(int ExitCode, string Output)
{
    public string Succeeded() =>
        ExitCode == 0 ? Output : throw new InvalidOperationException($"Exit code {ExitCode}:\n{Output}");
}
