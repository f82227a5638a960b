using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Tests;

/// <summary>The files under Cases that this compiler can build. Those named *.CSharp14.cs need that language.</summary>
internal static class CaseFiles
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests/ValueTypes.Generator.Tests/Cases");

    public static IEnumerable<string> All =>
        Directory
            .GetFiles(Folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
            .Where(file => HasCSharp14 || !file.EndsWith(".CSharp14.cs", StringComparison.Ordinal));

    /// <summary>Programs that throw, and that proof mode must therefore refuse.</summary>
    public static IEnumerable<string> Throwing =>
        All.Where(file => file.StartsWith("Throwing/", StringComparison.Ordinal));

    private static bool HasCSharp14 => LanguageVersionFacts.TryParse("14.0", out _);

    public static string Read(string file) => File.ReadAllText(Path.Combine(Folder, file));
}
