using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// What every analyzer here shares: it idles in projects without ValueTypes, and they all read each type once.
/// </summary>
internal abstract class ValueTypesAnalyzer(params DiagnosticDescriptor[] descriptors) : DiagnosticAnalyzer
{
    private const GeneratedCodeAnalysisFlags AnalyzeAndReport =
        GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(descriptors);

    protected virtual bool SeesGeneratedCode => false;

    /// <summary>
    /// Razor maps the code that people wrote back to their files; other generators have nothing to map.
    /// </summary>
    public static bool IsHandWritten(Location location, bool isGenerated) =>
        !isGenerated || location.GetMappedLineSpan().HasMappedPath;

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(SeesGeneratedCode ? AnalyzeAndReport : GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (KnownTypes.Of(start.Compilation) is { } types)
            {
                Start(start, types);
            }
        });
    }

    protected abstract void Start(CompilationStartAnalysisContext context, KnownTypes types);
}
