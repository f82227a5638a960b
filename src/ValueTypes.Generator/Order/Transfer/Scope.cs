using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>What is worked out once about a function's variables, and what its walk has seen so far.</summary>
internal sealed class Scope
{
    private readonly Dictionary<CaptureId, IOperation> _captured = [];
    private readonly HashSet<object> _deciding = [];
    private readonly HashSet<SyntaxNode> _disposed = [];
    private readonly HashSet<object> _shared = [];
    private readonly HashSet<object> _unfollowed = [];

    public Scope(Function function, Protocols protocols, Budget budget, CancellationToken cancellation)
    {
        Function = function;
        Protocols = protocols;
        Budget = budget;

        var operations = function.Graph.AllOperations().ToList();
        foreach (var capture in operations.OfType<IFlowCaptureOperation>())
        {
            _captured[capture.Id] = capture.Value;
        }

        _disposed.UnionWith(operations.Where(IsImplicitDisposal).Select(call => call.Syntax));
        Nested = [.. function.WithNested(cancellation).Skip(1)];
        var inNested = Nested.SelectMany(nested => nested.Graph.AllOperations()).ToList();
        _shared.UnionWith(VariablesIn(inNested));
        _unfollowed.UnionWith(VariablesIn(inNested.Where(use => use.IsWritten()).Concat(operations.Where(IsAliased))));

        FindDecidingVariables(operations);
    }

    public Function Function { get; }

    public Protocols Protocols { get; }

    public Budget Budget { get; }

    /// <summary>The lambdas and local functions inside it, at any depth.</summary>
    public List<Function> Nested { get; }

    /// <summary>For each block, the variables that it wrote and the objects that it changed.</summary>
    public Dictionary<int, HashSet<object>> Changes { get; } = [];

    /// <summary>
    /// The variable, field of this object or flow capture that an expression names. Null for any other.
    /// </summary>
    public static object? PlaceOf(IOperation operation) =>
        operation switch
        {
            IFlowCaptureReferenceOperation capture => capture.Id,
            IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation } field => field.Field,
            IPropertyReferenceOperation { Instance: null or IInstanceReferenceOperation } read
                when read.Property.GetMethod is { } getter && getter.IsAutoAccessor() && !getter.CanBeOverridden() =>
                read.Property,
            _ => operation.Variable(),
        };

    /// <summary>What an assignment writes to. The graph captures that first, if the value has a branch in it.</summary>
    public IOperation TargetOf(IOperation target) =>
        target is IFlowCaptureReferenceOperation reference && _captured.TryGetValue(reference.Id, out var original)
            ? original
            : target;

    /// <summary>Whether every write to the place can be seen in this function.</summary>
    public bool CanFollow(object place) => !_unfollowed.Contains(place) && place is not ILocalSymbol { IsRef: true };

    /// <summary>Whether a lambda or local function inside this function uses the variable.</summary>
    public bool IsCaptured(object? place) => place is not null && _shared.Contains(place);

    /// <summary>Whether the place outlives the function, so that other code can read and write it.</summary>
    public bool IsOutside(object place) =>
        place switch
        {
            IParameterSymbol { RefKind: not RefKind.None } => true,
            IParameterSymbol parameter when parameter.SameAs(Function.Symbol.ExtensionReceiver()) => false,
            IParameterSymbol or ILocalSymbol => !((ISymbol)place).ContainingSymbol.SameAs(Function.Symbol),
            _ => place is IFieldSymbol or IPropertySymbol,
        };

    /// <summary>
    /// Whether its value can decide a branch. Telling paths apart by other values would only multiply them.
    /// </summary>
    public bool Decides(object place) => _deciding.Contains(place);

    /// <summary>Whether it is the test for null that ends a <c>using</c>.</summary>
    public bool GuardsDisposal(IIsNullOperation test) => _disposed.Contains(test.Syntax);

    private static bool IsImplicitDisposal(IOperation operation) =>
        operation is IInvocationOperation { IsImplicit: true, TargetMethod.Name: "Dispose" or "DisposeAsync" };

    private static IEnumerable<ISymbol> VariablesIn(IEnumerable<IOperation> uses) =>
        uses.Select(use => use.Variable()).OfType<ISymbol>();

    private static bool IsAliased(IOperation use) => use.Syntax.Parent is RefExpressionSyntax;

    private static IEnumerable<object> PlacesIn(IOperation value) =>
        value
            .DescendantsAndSelf()
            .Select(PlaceOf)
            .OfType<object>()
            .Where(place => place is not (IFieldSymbol or IPropertySymbol));

    private void FindDecidingVariables(List<IOperation> operations)
    {
        var inputs = operations
            .Select(operation =>
                operation switch
                {
                    IFlowCaptureOperation capture => (Place: capture.Id, capture.Value),
                    IAssignmentOperation assignment => (Place: PlaceOf(TargetOf(assignment.Target)), assignment.Value),
                    _ => (Place: (object?)null, Value: operation),
                }
            )
            .ToLookup(write => write.Place, write => write.Value);

        var conditions = Function.Graph.Blocks.Select(block => block.BranchValue).OfType<IOperation>();
        var pending = new Stack<object>(
            conditions.Where(value => value.Type?.SpecialType == SpecialType.System_Boolean).SelectMany(PlacesIn)
        );
        while (pending.Count > 0)
        {
            var place = pending.Pop();
            foreach (var input in _deciding.Add(place) ? inputs[place].SelectMany(PlacesIn) : [])
            {
                pending.Push(input);
            }
        }
    }
}
