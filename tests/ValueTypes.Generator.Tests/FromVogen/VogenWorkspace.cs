using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.CodeFixes;

namespace ValueTypes.Generator.Tests.FromVogen;

/// <summary>Projects in which both generators run, as they do in an editor.</summary>
internal static class VogenWorkspace
{
    private static readonly string Package = typeof(VogenWorkspace)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "Vogen")
        .Value!;

    private static readonly MetadataReference Runtime = MetadataReference.CreateFromFile(
        Assembly.LoadFrom(Path.Combine(Package, "lib/net10.0/Vogen.SharedTypes.dll")).Location
    );

    // Vogen's output depends on them.
    private static readonly string[] FrameworkSymbols =
    [
        "NETCOREAPP3_0_OR_GREATER",
        .. Enumerable.Range(5, 6).Select(version => $"NET{version}_0_OR_GREATER"),
    ];

    private static readonly Generators Both = new();

    public static Solution Empty() => new AdhocWorkspace().CurrentSolution;

    public static Project AddProject(this Solution solution, string name, params IEnumerable<string> sources)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable
        );
        var project = solution
            .AddProject(name, name, LanguageNames.CSharp)
            .WithCompilationOptions(options)
            .WithParseOptions(new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: FrameworkSymbols))
            .AddMetadataReferences([.. Build.Framework, Runtime])
            .AddAnalyzerReference(Both);
        foreach (var source in sources.Append("global using System; global using System.Linq;"))
        {
            var file = $"{name}{project.DocumentIds.Count}.cs";
            project = project.AddDocument(file, source, filePath: file).Project;
        }

        return project;
    }

    /// <summary>The actions that are offered on the last struct in a file.</summary>
    public static async Task<List<CodeAction>> OffersAsync(this Document document)
    {
        var position = (await document.SourceAsync()).LastIndexOf("struct ", StringComparison.Ordinal);
        var offered = new List<CodeAction>();
        var provider = new ConvertFromVogenRefactoringProvider();
        await provider.ComputeRefactoringsAsync(new(document, new(position, 0), offered.Add, default));
        return offered;
    }

    public static async Task<Solution> ApplyAsync(this CodeAction action) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

    public static async Task<string> SourceAsync(this Document document) => (await document.GetTextAsync()).ToString();

    public static async Task<Assembly> LoadAsync(this Project project)
    {
        using var image = new MemoryStream();
        var result = (await project.GetCompilationAsync())!.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics.Where(IsError).Take(10)));
        return Assembly.Load(image.ToArray());
    }

    /// <summary>The warnings and errors in the hand-written files.</summary>
    public static async Task<List<string>> ProblemsAsync(this Project project)
    {
        var compilation = (await project.GetCompilationAsync())!;
        var all = await compilation.WithAnalyzers(Build.Analyzers).GetAllDiagnosticsAsync();
        return
        [
            .. all.Where(problem => problem.Severity >= DiagnosticSeverity.Warning)
                .Where(problem =>
                    project.GetDocument(problem.Location.SourceTree) is not (null or SourceGeneratedDocument)
                )
                .Select(problem => $"{problem} at {Build.CodeAt(problem)}"),
        ];
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private sealed class Generators : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _all =
        [
            LoadVogen().AsSourceGenerator(),
            new ValueTypeGenerator().AsSourceGenerator(),
        ];

        public override string? FullPath => null;

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _all;

        public override ImmutableArray<ISourceGenerator> GetGeneratorsForAllLanguages() => _all;

        private static IIncrementalGenerator LoadVogen() =>
            (IIncrementalGenerator)
                Assembly
                    .LoadFrom(Path.Combine(Package, "analyzers/dotnet/roslyn4.12/cs/Vogen.dll"))
                    .CreateInstance("Vogen.ValueObjectGenerator")!;
    }
}
