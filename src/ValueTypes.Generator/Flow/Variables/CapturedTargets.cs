using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>
/// The temporaries that stand for a variable or member about to be assigned, as in <c>x = a ? b : c</c>.
/// </summary>
internal sealed class CapturedTargets(ControlFlowGraph graph)
{
    private Dictionary<CaptureId, IOperation>? _targets;

    // Most helpers have no temporary, and so are never searched.
    private Dictionary<CaptureId, IOperation> Targets => _targets ??= Find();

    public bool Include(CaptureId temporary) => Targets.ContainsKey(temporary);

    /// <summary>What an assignment really changes.</summary>
    public IOperation Resolve(IOperation target) =>
        target is IFlowCaptureReferenceOperation reference && Targets.TryGetValue(reference.Id, out var original)
            ? Resolve(original)
            : target;

    private Dictionary<CaptureId, IOperation> Find()
    {
        var operations = graph.AllOperations().ToList();
        var written = operations.OfType<IFlowCaptureReferenceOperation>().Where(reference => reference.IsWritten());
        var ids = new HashSet<CaptureId>(written.Select(reference => reference.Id));
        return operations
            .OfType<IFlowCaptureOperation>()
            .Where(capture => ids.Contains(capture.Id))
            .GroupBy(capture => capture.Id)
            .ToDictionary(captures => captures.Key, captures => captures.First().Value);
    }
}
