using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Checks the method bodies that people wrote in Razor files. It is apart because asking to see generated code makes
/// the compiler bind all of it again, every value type's members included, so it asks only where there is Razor.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RazorUsageAnalyzer() : ValueTypesAnalyzer(BodyChecks.Descriptors)
{
    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var hasRazor = context.Compilation.SyntaxTrees.Any(tree =>
            tree.GetLineMappings(context.CancellationToken).Any()
        );
        if (!hasRazor)
        {
            return;
        }

        var checks = new BodyChecks(types, context.Options);
        context.RegisterOperationBlockAction(block =>
        {
            if (block.IsGeneratedCode && block.OperationBlocks.Any(MayHoldUserCode))
            {
                checks.Run(block);
            }
        });
    }

    private static bool MayHoldUserCode(IOperation body) =>
        body.Root().Syntax.ContainsDirectives || IsHandWritten(body.Syntax.GetLocation(), isGenerated: true);
}
