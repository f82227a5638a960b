using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Checks;

/// <summary>The code of one member, with its lambdas and local functions.</summary>
internal sealed record Body(
    ISymbol Owner,
    IOperation Root,
    Func<ControlFlowGraph?> MakeGraph,
    KnownTypes Types,
    ProofMode Mode,
    CancellationToken Cancellation
)
{
    public List<IOperation> Operations { get; } = [.. Root.DescendantsAndSelf()];
}

/// <summary>One check on the bodies that use a value type or a contract.</summary>
internal abstract class BodyCheck(params DiagnosticDescriptor[] descriptors)
{
    public IEnumerable<DiagnosticDescriptor> Descriptors => descriptors;

    public abstract IEnumerable<Diagnostic> Check(Body body);
}

/// <summary>A check that looks at one kind of operation at a time, and needs no flow.</summary>
internal abstract class OperationCheck<TOperation>(DiagnosticDescriptor descriptor) : BodyCheck(descriptor)
    where TOperation : IOperation
{
    public sealed override IEnumerable<Diagnostic> Check(Body body) =>
        body
            .Operations.OfType<TOperation>()
            .Select(operation => CheckUnlessMeant(operation, body.Types))
            .OfType<Diagnostic>();

    protected abstract Diagnostic? Check(TOperation operation, KnownTypes types);

    /// <summary>Whether the code does on purpose what the check found, as a test may.</summary>
    protected virtual bool IsMeant(SyntaxNode code, ExpectedFailures failures) => false;

    private Diagnostic? CheckUnlessMeant(TOperation operation, KnownTypes types)
    {
        var finding = Check(operation, types);
        return finding is null || IsMeant(operation.Syntax, new(operation.SemanticModel!, needsCertainty: false))
            ? null
            : finding;
    }
}
