using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// The configuration binding generator knows no type converters. This finds the calls that would leave a value unset.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ConfigurationTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.ConfigurationTrap)
{
    private static readonly string[] Binders =
    [
        "ConfigurationBinder",
        "OptionsBuilderConfigurationExtensions",
        "OptionsConfigurationServiceCollectionExtensions",
    ];

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.ConfigurationBindingGenerator))
        {
            context.RegisterOperationAction(call => Check(call, types), OperationKind.Invocation);
        }
    }

    private static void Check(OperationAnalysisContext context, KnownTypes types)
    {
        var call = (IInvocationOperation)context.Operation;
        if (!Binders.Contains(call.TargetMethod.ContainingType.Name))
        {
            return;
        }

        var boundTypes = call
            .Arguments.Select(TypeBoundThrough)
            .OfType<ITypeSymbol>()
            .Concat(call.TargetMethod.TypeArguments);
        if (TypeGraph.ValueTypesIn(boundTypes, types).FirstOrDefault() is { } known)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(PlatformDiagnostics.ConfigurationTrap, call.Syntax.GetLocation(), known.Name)
            );
        }
    }

    private static ITypeSymbol? TypeBoundThrough(IArgumentOperation argument)
    {
        if (argument.Parameter?.Name is not ("instance" or "type"))
        {
            return null;
        }

        return argument.Value is ITypeOfOperation named ? named.TypeOperand : argument.Value.WithoutConversions().Type;
    }
}
