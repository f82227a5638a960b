using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Ranges;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Runs every check on method bodies. They share one analyzer so that ordinary code, which uses no value type or contract,
/// costs one quick walk and nothing more.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UsageAnalyzer() : ValueTypesAnalyzer(
    Descriptors.AlwaysInvalid, Descriptors.CanBeInvalid, Descriptors.NotProven, Descriptors.ConstantIsCorrected, Descriptors.ImpossibleComparison,
    Descriptors.SwitchMissesValue, Descriptors.UnsetValue, Descriptors.MayGiveUnsetValue, Descriptors.IgnoredResult, Descriptors.ReadAfterFailure,
    Descriptors.ParsedText, Descriptors.WrongUnit, Descriptors.MixedTypes)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var options = context.Options.AnalyzerConfigOptionsProvider;
        var mode = new ProofMode(options.IsOn(BuildOptions.RequireProof), options.IsOn(BuildOptions.Strict));
        context.RegisterOperationBlockAction(block => Analyze(block, types, mode));
    }

    private static void Analyze(OperationBlockAnalysisContext context, KnownTypes types, ProofMode mode)
    {
        IOperation? previous = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and body are two blocks with one root.
            var root = block.Root();
            if (root == previous || block.Kind is OperationKind.Attribute or OperationKind.None || (context.IsGeneratedCode && !root.Syntax.ContainsDirectives))
            {
                continue;
            }

            previous = root;
            if (!types.HasContracts(context.OwningSymbol as IMethodSymbol) && !root.DescendantsAndSelf().Any(operation => IsRelevant(operation, types)))
            {
                continue;
            }

            var diagnostics = root.DescendantsAndSelf()
                .SelectMany(operation => (Diagnostic?[])[UnsetValues.Check(operation, types), IgnoredResults.Check(operation, types), MixedComparisons.Check(operation, types)])
                .OfType<Diagnostic>()
                .Concat(root.Descendants().SelectMany(operation => DecidedComparisons.Check(operation, types)))
                .Concat(RangeAnalysis.Run(root, context.GetControlFlowGraph(block), context.OwningSymbol, types, mode, context.CancellationToken));
            foreach (var diagnostic in diagnostics.Where(diagnostic => IsHandWritten(diagnostic.Location, context.IsGeneratedCode)))
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }

    private static bool IsRelevant(IOperation operation, KnownTypes types) => Mentions(operation.Type, types) || operation switch
    {
        IInvocationOperation call => types.HasContracts(call.TargetMethod) || types.Find(call.TargetMethod.ContainingType) is not null,
        IObjectCreationOperation creation => types.HasContracts(creation.Constructor),
        IPropertyReferenceOperation { Property: var property } => types.HasContracts(property.GetMethod) || types.HasContracts(property.SetMethod),
        IBinaryOperation binary => types.HasContracts(binary.OperatorMethod),
        IConversionOperation conversion => types.HasContracts(conversion.OperatorMethod),
        IAnonymousFunctionOperation lambda => types.HasContracts(lambda.Symbol),
        ILocalFunctionOperation local => types.HasContracts(local.Symbol),
        ITypeOfOperation typeOf => Mentions(typeOf.TypeOperand, types),
        _ => false,
    };

    private static bool Mentions(ITypeSymbol? type, KnownTypes types) => type is INamedTypeSymbol { SpecialType: SpecialType.None } named
        && (types.Find(named) is not null || (named.Arity > 0 && named.TypeArguments.Any(argument => types.Find(argument.WithoutNullable()) is not null)));
}
