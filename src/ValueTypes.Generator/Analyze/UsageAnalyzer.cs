using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Analyze;

/// <summary>Checks the method bodies that people wrote in C# files.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UsageAnalyzer() : ValueTypesAnalyzer(BodyChecks.Descriptors)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var checks = new BodyChecks(types, context.Options);
        context.RegisterOperationBlockAction(checks.Run);
    }
}
