using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Ranges;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator.Analyze;

/// <summary>Every check on method bodies. They run together so that ordinary code, which uses no value type or contract, costs one quick walk.</summary>
internal sealed class Usage(KnownTypes types, AnalyzerOptions options)
{
    private readonly ProofMode _mode = new(options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.RequireProof), options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.Strict));

    public static DiagnosticDescriptor[] Reported =>
    [
        Descriptors.AlwaysInvalid, Descriptors.CanBeInvalid, Descriptors.NotProven, Descriptors.ConstantIsCorrected, Descriptors.ImpossibleComparison,
        Descriptors.SwitchMissesValue, Descriptors.UnsetValue, Descriptors.MayGiveUnsetValue, Descriptors.IgnoredResult, Descriptors.ReadAfterFailure,
        Descriptors.ParsedText, Descriptors.WrongUnit, Descriptors.MixedTypes,
    ];

    public void Check(OperationBlockAnalysisContext context)
    {
        IOperation? previous = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and body are two blocks with one root.
            var root = block.Root();
            if (root == previous || block.Kind is OperationKind.Attribute or OperationKind.None)
            {
                continue;
            }

            previous = root;
            if (!types.HasContracts(context.OwningSymbol as IMethodSymbol) && !root.DescendantsAndSelf().Any(IsRelevant))
            {
                continue;
            }

            var diagnostics = root.DescendantsAndSelf()
                .SelectMany(operation => (Diagnostic?[])[UnsetValues.Check(operation, types), IgnoredResults.Check(operation, types), MixedComparisons.Check(operation, types)])
                .OfType<Diagnostic>()
                .Concat(root.Descendants().SelectMany(operation => DecidedComparisons.Check(operation, types)))
                .Concat(RangeAnalysis.Run(root, context.GetControlFlowGraph(block), context.OwningSymbol, types, _mode, context.CancellationToken));
            foreach (var diagnostic in diagnostics.Where(diagnostic => ValueTypesAnalyzer.IsHandWritten(diagnostic.Location, context.IsGeneratedCode)))
            {
                context.ReportDiagnostic(diagnostic);
            }
        }
    }

    private bool IsRelevant(IOperation operation) => Mentions(operation.Type) || operation switch
    {
        IInvocationOperation call => types.HasContracts(call.TargetMethod) || types.Find(call.TargetMethod.ContainingType) is not null,
        IObjectCreationOperation creation => types.HasContracts(creation.Constructor),
        IPropertyReferenceOperation { Property: var property } => types.HasContracts(property.GetMethod) || types.HasContracts(property.SetMethod),
        IBinaryOperation binary => types.HasContracts(binary.OperatorMethod),
        IConversionOperation conversion => types.HasContracts(conversion.OperatorMethod),
        IAnonymousFunctionOperation lambda => types.HasContracts(lambda.Symbol),
        ILocalFunctionOperation local => types.HasContracts(local.Symbol),
        ITypeOfOperation typeOf => Mentions(typeOf.TypeOperand),
        _ => false,
    };

    private bool Mentions(ITypeSymbol? type) => type is INamedTypeSymbol { SpecialType: SpecialType.None } named
        && (types.Find(named) is not null || (named.Arity > 0 && named.TypeArguments.Any(argument => types.Find(argument.WithoutNullable()) is not null)));
}
