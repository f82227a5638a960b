using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Every check on method bodies. They run together so that ordinary code, which uses no value type or contract, costs one quick walk.</summary>
internal sealed class Usage(KnownTypes types, AnalyzerOptions options)
{
    private readonly ProofMode _mode = new(options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.RequireProof), options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.Strict));

    public static DiagnosticDescriptor[] Reported =>
    [
        UsageDiagnostics.AlwaysInvalid, UsageDiagnostics.CanBeInvalid, UsageDiagnostics.NotProven, UsageDiagnostics.ConstantIsCorrected, UsageDiagnostics.ImpossibleComparison,
        UsageDiagnostics.SwitchMissesValue, UsageDiagnostics.UnsetValue, UsageDiagnostics.MayGiveUnsetValue, UsageDiagnostics.IgnoredResult, UsageDiagnostics.ReadAfterFailure,
        UsageDiagnostics.ParsedText, UsageDiagnostics.WrongUnit, UsageDiagnostics.MixedTypes, DeclarationErrors.BypassesRules,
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

    // By kind, because this sees every operation in the project and a chain of interface tests is several times slower.
    private bool IsRelevant(IOperation operation) => operation.Kind switch
    {
        OperationKind.Invocation => Involves(((IInvocationOperation)operation).TargetMethod) || Mentions(operation.Type),
        OperationKind.ObjectCreation => Involves(((IObjectCreationOperation)operation).Constructor),
        OperationKind.PropertyReference => ((IPropertyReferenceOperation)operation).Property is var property && types.CanDeclareRules(property)
            && (Involves(property.GetMethod) || Involves(property.SetMethod)),
        OperationKind.Binary => Involves(((IBinaryOperation)operation).OperatorMethod),
        OperationKind.Conversion => Involves(((IConversionOperation)operation).OperatorMethod) || (operation.Type?.SpecialType == SpecialType.System_Object && Mentions(((IConversionOperation)operation).Operand.Type)),
        OperationKind.DefaultValue or OperationKind.CompoundAssignment or OperationKind.Increment or OperationKind.Decrement => Mentions(operation.Type),
        OperationKind.AnonymousFunction => types.HasContracts(((IAnonymousFunctionOperation)operation).Symbol),
        OperationKind.LocalFunction => types.HasContracts(((ILocalFunctionOperation)operation).Symbol),
        OperationKind.TypeOf => Mentions(((ITypeOfOperation)operation).TypeOperand),
        _ => false,
    };

    private bool Involves(IMethodSymbol? method) => method is not null && types.CanDeclareRules(method) && (types.Find(method.ContainingType) is not null || types.HasContracts(method));

    private bool Mentions(ITypeSymbol? type) => type is INamedTypeSymbol { SpecialType: SpecialType.None } named
        && (types.Find(named) is not null || (named.Arity > 0 && named.TypeArguments.Any(argument => types.Find(argument.WithoutNullable()) is not null)));
}
