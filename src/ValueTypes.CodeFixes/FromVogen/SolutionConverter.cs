using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Carries out conversions, all from one snapshot, so that their edits cannot miss each other.</summary>
internal static class SolutionConverter
{
    public static bool UsesBothLibraries(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Vogen.ValueObjectAttribute") is not null
        && compilation.GetTypeByMetadataName("ValueTypes.ValueTypeAttribute`1") is not null;

    /// <summary>Converts the structs in these documents that will accept exactly the values that they did.</summary>
    public static async Task<Solution> ConvertAllAsync(
        Solution solution,
        IEnumerable<Document> documents,
        CancellationToken cancellation
    )
    {
        var conversions = new List<StructConversion>();
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var document in documents)
        {
            var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
            if (model is null || !UsesBothLibraries(model.Compilation))
            {
                continue;
            }

            var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
            var structs = root.DescendantNodes()
                .OfType<TypeDeclarationSyntax>()
                .Select(declaration => VogenStruct.Read(declaration, model))
                .OfType<VogenStruct>()
                .Where(source => seen.Add(source.Symbol));
            var plans = structs.Select(StructConversion.Plan).OfType<StructConversion>();
            conversions.AddRange(plans.Where(plan => plan.Changes.Count == 0));
        }

        return await ConvertAsync(solution, conversions, cancellation).ConfigureAwait(false);
    }

    public static async Task<Solution> ConvertAsync(
        Solution solution,
        List<StructConversion> conversions,
        CancellationToken cancellation
    )
    {
        var structs = conversions.ConvertAll(conversion => conversion.Source);
        var uses = await FindUsesAsync(solution, structs, cancellation).ConfigureAwait(false);
        var edits = new Edits();
        conversions.ForEach(conversion => conversion.Apply(uses[conversion.Source], edits));
        UpdateImports(structs, edits);

        // Generated files have no document to change.
        return edits
            .Trees.Where(tree => solution.GetDocument(tree) is not (null or SourceGeneratedDocument))
            .Aggregate(solution, (changed, tree) =>
                changed.WithDocumentText(solution.GetDocumentId(tree)!, edits.Apply(tree))
            );
    }

    private static void UpdateImports(List<VogenStruct> structs, Edits edits)
    {
        var files = structs
            .SelectMany(source => source.Parts.Select(source.ModelOf))
            .GroupBy(model => model.SyntaxTree);
        foreach (var file in files)
        {
            var markers = structs.Select(source => source.Marker).Where(marker => marker.SyntaxTree == file.Key);
            Imports.Update(file.First(), markers, edits, removesUnused: true);
        }
    }

    private static async Task<UseFinder> FindUsesAsync(
        Solution solution,
        List<VogenStruct> structs,
        CancellationToken cancellation
    )
    {
        var graph = solution.GetProjectDependencyGraph();
        var projects = structs
            .Select(source => solution.GetDocumentId(source.Marker.SyntaxTree)!.ProjectId)
            .SelectMany(home => graph.GetProjectsThatTransitivelyDependOnThisProject(home).Append(home))
            .Distinct()
            .Select(id => solution.GetProject(id)!)
            .Where(project => project.Language == LanguageNames.CSharp);
        var finder = new UseFinder(structs);
        foreach (var document in projects.SelectMany(project => project.Documents))
        {
            var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
            var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
            finder.Search(root!, model!, cancellation);
        }

        return finder;
    }
}
