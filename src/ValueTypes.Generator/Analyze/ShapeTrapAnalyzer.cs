using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// PolyType, which Nerdbank.MessagePack is built on, gives a value type of the same project the shape of an empty
/// struct.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ShapeTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.OtherGeneratorTrap)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Compilation.GetTypeByMetadataName("PolyType.GenerateShapeAttribute") is not null)
        {
            var graph = new ShapeGraph(types);
            context.RegisterSymbolAction(type => Check(type, graph), SymbolKind.NamedType);
        }
    }

    private static void Check(SymbolAnalysisContext context, ShapeGraph graph)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        foreach (var attribute in owner.GetAttributes())
        {
            if (ShapeGraph.RootOf(attribute, owner) is not { } root || attribute.Locate() is not { } place)
            {
                continue;
            }

            foreach (var known in graph.EmptyShapesIn(root))
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(
                        PlatformDiagnostics.OtherGeneratorTrap,
                        place,
                        "PolyType's shape",
                        $"store {known.Name} as an empty object, and read it back without its value",
                        $"Give {known.Name} a [TypeShape(Marshaler = ...)] or a [MessagePackConverter], "
                            + "or declare it in another project"
                    )
                );
            }
        }
    }
}
