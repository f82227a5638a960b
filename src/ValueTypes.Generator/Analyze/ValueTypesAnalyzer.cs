using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Analyze;

/// <summary>What every analyzer here shares: it idles in projects without ValueTypes, and they all read each type once.</summary>
internal abstract class ValueTypesAnalyzer(params DiagnosticDescriptor[] descriptors) : DiagnosticAnalyzer
{
    private static readonly ConditionalWeakTable<Compilation, KnownTypes?> TypesByCompilation = new();

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(descriptors);

    protected virtual bool SeesGeneratedCode => false;

    public static KnownTypes? TypesOf(Compilation compilation) => TypesByCompilation.GetValue(
        compilation, static key => key.GetTypeByMetadataName("ValueTypes.IValueType") is { } marker ? new(marker.ContainingAssembly) : null);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(SeesGeneratedCode ? GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics : GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (TypesOf(start.Compilation) is { } types)
            {
                Start(start, types);
            }
        });
    }

    /// <summary>Razor maps the code that people wrote back to their files; other generators have nothing to map.</summary>
    public static bool IsHandWritten(Location location, bool isGenerated) => !isGenerated || location.GetMappedLineSpan().HasMappedPath;

    protected abstract void Start(CompilationStartAnalysisContext context, KnownTypes types);
}
