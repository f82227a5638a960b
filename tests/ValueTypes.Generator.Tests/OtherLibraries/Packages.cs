using System.Reflection;
using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests;

/// <summary>Other libraries, as the project file downloads them.</summary>
internal static class Packages
{
    private static readonly string Root = typeof(Packages)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "Packages")
        .Value!;

    public static MetadataReference[] MemoryPack { get; } =
    [Reference("memorypack.core/1.22.0/lib/net8.0/MemoryPack.Core.dll")];

    public static MetadataReference[] Orleans { get; } =
    [
        Reference("microsoft.orleans.core.abstractions/10.4.2/lib/net10.0/Orleans.Core.Abstractions.dll"),
        Reference("microsoft.orleans.serialization/10.4.2/lib/net10.0/Orleans.Serialization.dll"),
        Reference(
            "microsoft.orleans.serialization.abstractions/10.4.2/lib/net10.0/Orleans.Serialization.Abstractions.dll"
        ),
    ];

    public static MetadataReference[] Nerdbank { get; } =
    [
        Reference("nerdbank.messagepack/1.4.104/lib/net9.0/Nerdbank.MessagePack.dll"),
        Reference("polytype/1.4.1/lib/net10.0/PolyType.dll"),
    ];

    public static MetadataReference[] Mapperly { get; } =
    [Reference("riok.mapperly/4.3.1/lib/netstandard2.0/Riok.Mapperly.Abstractions.dll")];

    public static string MemoryPackRecipe { get; } = Repository.Read("samples/Recipes/MemoryPackRecipe.cs");

    public static ISourceGenerator MapperlyGenerator()
    {
        var assembly = Assembly.LoadFrom(
            Path.Combine(Root, "riok.mapperly/4.3.1/analyzers/roslyn5.0/dotnet/cs/Riok.Mapperly.dll")
        );
        return ((IIncrementalGenerator)assembly.CreateInstance("Riok.Mapperly.MapperGenerator")!).AsSourceGenerator();
    }

    /// <summary>Holds a source to its marks.</summary>
    public static void Check(MetadataReference[] library, string source, params string[] others) =>
        Marks.Check("Source", source, Problems(library, source, others));

    // The SDK always switches CS1701 off.
    public static IEnumerable<Diagnostic> Problems(
        MetadataReference[] library,
        string source,
        params string[] others
    ) =>
        Build
            .WithDesignTypes(new Settings { References = library }, [source, .. others])
            .Problems.Where(problem => problem.Id != "CS1701");

    private static PortableExecutableReference Reference(string path) =>
        MetadataReference.CreateFromFile(Path.Combine(Root, path));
}
