using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ValueTypes.Generator.Tests;

/// <summary>How a test project is set up.</summary>
internal sealed record Settings(params string[] Properties)
{
    public string Name { get; init; } = "Test";

    public MetadataReference[] References { get; init; } = [];

    public bool IsChecked { get; init; }

    public bool IsNullable { get; init; } = true;

    public bool WritesDocs { get; init; }

    public bool IsDebug { get; init; }

    public CSharpParseOptions Parsing =>
        new(
            LanguageVersion.Latest,
            WritesDocs ? DocumentationMode.Diagnose : DocumentationMode.Parse,
            preprocessorSymbols: IsDebug ? ["DEBUG"] : []
        );
}

/// <summary>A project compiled in memory with the generator and the analyzers.</summary>
internal sealed class Build
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading.Tasks; global using ValueTypes;";

    private static readonly Lazy<MetadataReference> DesignLibrary = new(() =>
        new Build(new() { Name = "Domain" }, DesignTypes!).ToReference()
    );

    private readonly ImmutableArray<Diagnostic> _fromGenerator;
    private readonly Lazy<List<Diagnostic>> _problems;

    public Build(Settings settings, params string[] sources)
    {
        var trees = sources
            .Append(Usings)
            .Select(
                (source, index) =>
                    CSharpSyntaxTree.ParseText(source, settings.Parsing, $"File{index}.cs", System.Text.Encoding.UTF8)
            )
            .ToList();
        var options = new CSharpCompilationOptions(
            trees[0].GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement)
                ? OutputKind.ConsoleApplication
                : OutputKind.DynamicallyLinkedLibrary,
            checkOverflow: settings.IsChecked,
            allowUnsafe: true,
            warningLevel: 9999,
            nullableContextOptions: settings.IsNullable ? NullableContextOptions.Enable : NullableContextOptions.Disable
        );
        Input = CSharpCompilation.Create(settings.Name, trees, [.. Framework, .. settings.References], options);
        var properties = new BuildProperties(settings.Properties);
        Options = new([], properties);
        Driver = CSharpGeneratorDriver
            .Create(
                [new ValueTypeGenerator().AsSourceGenerator()],
                null,
                settings.Parsing,
                properties,
                new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
            )
            .RunGeneratorsAndUpdateCompilation(Input, out var output, out _fromGenerator);
        Output = output;
        _problems = new(Analyze);
    }

    public static string DesignTypes { get; } = Repository.Read("tests/Shared/DesignTypes.cs");

    public static ImmutableArray<MetadataReference> Framework { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path =>
                !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal)
                || Path.GetFileName(path) == "ValueTypes.dll"
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(ValueTypeGenerator)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    public Compilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public AnalyzerOptions Options { get; }

    /// <summary>Every warning and error that a user would see, the compiler's own included.</summary>
    public List<Diagnostic> Problems => _problems.Value;

    /// <summary>
    /// Builds against a library that declares the design's types, so their rules are read from metadata.
    /// </summary>
    public static Build WithDesignTypes(params string[] sources) => WithDesignTypes(new Settings(), sources);

    public static Build WithDesignTypes(Settings settings, params string[] sources) =>
        new(
            settings with
            {
                References = [DesignLibrary.Value, .. settings.References],
            },
            [.. sources, "global using Domain;"]
        );

    public static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;

    public static string CodeAt(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    /// <summary>A reference assembly, which shows no private member.</summary>
    public MetadataReference ToReference() =>
        MetadataReference.CreateFromImage(Emit(new(metadataOnly: true, includePrivateMembers: false)));

    public byte[] EmitWithLineNumbers() =>
        Emit(new(debugInformationFormat: Microsoft.CodeAnalysis.Emit.DebugInformationFormat.Embedded));

    public Assembly Load() => Assembly.Load(Emit(null));

    /// <summary>Calls <c>Program.Run()</c>.</summary>
    public object? Run() =>
        Load().GetType("Program")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private byte[] Emit(Microsoft.CodeAnalysis.Emit.EmitOptions? options)
    {
        using var image = new MemoryStream();
        var result = Output.Emit(image, options: options);
        Assert.True(
            result.Success,
            string.Join('\n', result.Diagnostics.Where(problem => problem.Severity == DiagnosticSeverity.Error).Take(5))
        );
        return image.ToArray();
    }

    private List<Diagnostic> Analyze()
    {
        // Off the test's synchronization context, which has too few threads to block one.
        var all = Task.Run(() => Output.WithAnalyzers(Analyzers, Options).GetAllDiagnosticsAsync())
            .GetAwaiter()
            .GetResult();
        return
        [
            .. _fromGenerator
                .Concat(all)
                .Where(problem => problem.Severity >= DiagnosticSeverity.Warning && !problem.IsSuppressed)
                .OrderBy(problem => problem.Location.SourceSpan.Start),
        ];
    }

    private sealed class BuildProperties(string[] switchedOn) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Switches(switchedOn);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Switches(string[] switchedOn) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = switchedOn.Any(name => key == "build_property." + name) ? "true" : null) is not null;
    }
}
