using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Emit;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator;

/// <summary>Generates the members of value types and the readers of barricade types.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ValueTypeGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var isStrict = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => options.IsOn(BuildOptions.Strict));
        var valueTypes = Read(context, "ValueTypes.ValueTypeAttribute`1", ValueTypeReader.Read)
            .Combine(isStrict)
            .Select(static (pair, _) => pair is (var model, true) && model.Rules.MakesCorrections ? model with { Rules = model.Rules with { IsStrict = true } } : pair.Left);
        context.RegisterSourceOutput(valueTypes, static (output, model) => output.AddSource(SourceWriter.HintName(model.Shell, "ValueType"), ValueTypeEmitter.Emit(model)));

        var barricades = Read(context, "ValueTypes.BarricadeAttribute", BarricadeReader.Read);
        context.RegisterSourceOutput(barricades, static (output, model) => output.AddSource(SourceWriter.HintName(model.Shell, "Barricade"), BarricadeEmitter.Emit(model)));
    }

    /// <summary>Reports problems on a branch of their own: they hold positions, which change with every edit above them.</summary>
    private static IncrementalValuesProvider<TModel> Read<TModel>(
        IncrementalGeneratorInitializationContext context, string attribute, Func<GeneratorAttributeSyntaxContext, Reading<TModel>> read)
        where TModel : class
    {
        var readings = context.SyntaxProvider.ForAttributeWithMetadataName(attribute, static (node, _) => node is TypeDeclarationSyntax, (target, _) => read(target));

        // From the generator, not an analyzer: a type that lost a faulty rule must not build just because analyzers are off.
        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Problems).Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(pair.Left.ToDiagnostic(pair.Right)));
        return readings.Where(static reading => reading.Model is not null).Select(static (reading, _) => reading.Model!);
    }
}
