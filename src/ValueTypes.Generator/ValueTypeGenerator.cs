using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Emit;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Validate;

namespace ValueTypes.Generator;

/// <summary>Generates the members of value types and the readers of barricade types: read, validate, emit.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ValueTypeGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var isStrict = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => options.IsOn(BuildOptions.Strict)
        );
        var valueTypes = Models(context, "ValueTypes.ValueTypeAttribute`1", ReadValueType)
            .Combine(isStrict)
            .Select(static (pair, _) => ApplyStrictness(pair.Left, pair.Right));
        context.RegisterSourceOutput(valueTypes, static (output, model) =>
            output.AddSource(SourceWriter.HintName(model.Shell, "ValueType"), ValueTypeEmitter.Emit(model))
        );

        context.RegisterSourceOutput(
            Models(context, "ValueTypes.ValueTypeAttribute", ReadValueType),
            static (output, model) =>
            {
                output.AddSource(SourceWriter.HintName(model.Shell, "ValueType"), ValueTypeEmitter.Emit(model));
                output.AddSource(SourceWriter.HintName(model.Shell, "Barricade"), BarricadeEmitter.Emit(model.Reader!));
            }
        );

        var barricades = Models(context, "ValueTypes.BarricadeAttribute", BarricadeReader.Read);
        context.RegisterSourceOutput(barricades, static (output, model) =>
            output.AddSource(SourceWriter.HintName(model.Shell, "Barricade"), BarricadeEmitter.Emit(model))
        );
    }

    /// <summary>Reads every type that has the attribute, reports its problems, and passes on its model.</summary>
    private static IncrementalValuesProvider<TModel> Models<TModel>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<INamedTypeSymbol, Problems, TModel?> read
    )
        where TModel : class
    {
        var readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is TypeDeclarationSyntax,
            (target, _) => Read(target, read)
        );

        // Problems go on a branch of their own, because they hold positions, which change with every edit above them.
        // They come from the generator: a type that lost a faulty rule must not build just because analyzers are off.
        var problems = readings
            .SelectMany(static (reading, _) => reading.Problems)
            .Combine(context.CompilationProvider);
        context.RegisterSourceOutput(problems, static (output, pair) =>
            output.ReportDiagnostic(pair.Left.ToDiagnostic(pair.Right))
        );

        return readings
            .Where(static reading => reading.Model is not null)
            .Select(static (reading, _) => reading.Model!);
    }

    private static Reading<TModel> Read<TModel>(
        GeneratorAttributeSyntaxContext target,
        Func<INamedTypeSymbol, Problems, TModel?> read
    )
        where TModel : class
    {
        var problems = new Problems();
        var model = target.TargetSymbol is INamedTypeSymbol type && IsFirstUse(target) ? read(type, problems) : null;
        return new(model, problems.All);
    }

    /// <summary>A repeated attribute is found once on each part that has it, and only the first may generate.</summary>
    private static bool IsFirstUse(GeneratorAttributeSyntaxContext target) =>
        target.Attributes[0].OwnName() is { } name
        && target.Attributes.Contains(target.TargetSymbol.FindAttribute(name)!);

    private static ValueTypeModel? ReadValueType(INamedTypeSymbol type, Problems problems)
    {
        var model = ValueTypeReader.Read(type, problems);
        return model is null ? null : HandWrittenMembers.Merge(type, model, problems);
    }

    // A type that makes no corrections keeps its model, and so is not emitted again when the setting changes.
    private static ValueTypeModel ApplyStrictness(ValueTypeModel model, bool isStrict) =>
        isStrict && model.Rules.MakesCorrections ? model with { Rules = model.Rules with { IsStrict = true } } : model;
}
