using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Checks the method bodies that people wrote in C# files.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UsageAnalyzer() : ValueTypesAnalyzer(Usage.Reported)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var usage = new Usage(types, context.Options);
        context.RegisterOperationBlockAction(usage.Check);
    }
}

/// <summary>
/// Checks those that they wrote in Razor files. It is apart because asking to see generated code makes the compiler
/// bind all of it again, every value type's members included, so it asks only where there is Razor.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RazorUsageAnalyzer() : ValueTypesAnalyzer(Usage.Reported)
{
    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (!context.Compilation.SyntaxTrees.Any(tree => tree.GetLineMappings(context.CancellationToken).Any()))
        {
            return;
        }

        var usage = new Usage(types, context.Options);
        context.RegisterOperationBlockAction(block =>
        {
            if (block.IsGeneratedCode && block.OperationBlocks.Any(body => body.Root().Syntax.ContainsDirectives || IsHandWritten(body.Syntax.GetLocation(), true)))
            {
                usage.Check(block);
            }
        });
    }
}
