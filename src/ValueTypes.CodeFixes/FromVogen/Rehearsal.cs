using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Validate;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>
/// Converts a copy and asks the generator's own reader about it, so that what a value type may not have (more state, a
/// constructor of its own, a member that clashes) is not listed a second time here.
/// </summary>
internal static class Rehearsal
{
    public static bool Succeeds(StructConversion conversion)
    {
        var source = conversion.Source;
        var finder = new UseFinder([source]);
        foreach (var part in source.Parts)
        {
            finder.Search(part, source.ModelOf(part), CancellationToken.None);
        }

        var edits = new Edits();
        conversion.Apply(finder[source], edits);
        Imports.Update(source.ModelOf(source.Marker), [source.Marker], edits, removesUnused: false);

        var generated = source.Symbol.Declarations().Except(source.Parts).Select(part => part.SyntaxTree);
        var copy = edits.Trees.Aggregate(
            source.Compilation.RemoveSyntaxTrees(generated.Distinct()),
            (compilation, tree) => compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(edits.Apply(tree)))
        );
        var id = DocumentationCommentId.CreateDeclarationId(source.Symbol)!;
        var namesakes = DocumentationCommentId.GetSymbolsForDeclarationId(id, copy).OfType<INamedTypeSymbol>();
        return namesakes.FirstOrDefault(type => type.ContainingAssembly.SameAs(copy.Assembly)) is { } converted
            && AllAttributesBind(converted)
            && IsSoundValueType(converted);
    }

    // A rule that is ambiguous with another library's attribute would not be applied.
    private static bool AllAttributesBind(INamedTypeSymbol type) =>
        type.GetAttributes().All(attribute => attribute.AttributeConstructor is not null);

    private static bool IsSoundValueType(INamedTypeSymbol type)
    {
        var problems = new Problems();
        var model = ValueTypeReader.Read(type, problems);
        return model is not null && HandWrittenMembers.Merge(type, model, problems) is not null && !problems.Any;
    }
}
