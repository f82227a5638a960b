using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>
/// Which of a member's variables can be followed: those that change only where the flow graph shows it.
/// </summary>
internal sealed class BodyVariables
{
    private readonly HashSet<ISymbol> _untracked = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _reassigned = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _localNames = [];
    private readonly Dictionary<ISymbol, SortedSet<BigInteger>> _limits = new(SymbolEqualityComparer.Default);

    public BodyVariables(IOperation root)
    {
        foreach (var operation in root.Descendants())
        {
            switch (operation)
            {
                case IBranchOperation { BranchKind: BranchKind.GoTo } jump:
                    HasBackwardJump |= IsBackward(jump);
                    break;
                case ILoopOperation loop:
                    Counters.AddRange(Counter.Of(loop));
                    break;
                case ILocalReferenceOperation or IParameterReferenceOperation:
                    NoteUse(operation, operation.Variable()!);
                    NoteLimit(operation, operation.Variable()!);
                    break;
            }
        }
    }

    /// <summary>A <c>goto</c> can make a loop with two entrances, which the analysis does not follow.</summary>
    public bool HasBackwardJump { get; }

    public List<Counter> Counters { get; } = [];

    public bool IsTracked(ISymbol variable, ISymbol function)
    {
        var isByValue =
            variable is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None };
        if (!isByValue || _untracked.Contains(variable) || IsCapturedByType(variable, function))
        {
            return false;
        }

        // A lambda cannot tell when it runs, so it follows only what never changes.
        return variable.ContainingSymbol.SameAs(function) || !_reassigned.Contains(variable);
    }

    public bool HasLocal(string name) => _localNames.Contains(name);

    public bool IsReassigned(ISymbol variable) => _reassigned.Contains(variable) || _untracked.Contains(variable);

    /// <summary>
    /// The constants that the variable is compared with, and their neighbours: where a loop is likely to stop it.
    /// </summary>
    public IEnumerable<BigInteger> Limits(object variable) =>
        variable is ISymbol symbol && _limits.TryGetValue(symbol, out var limits) ? limits : [];

    private static bool IsBackward(IBranchOperation jump)
    {
        var isForward = jump.Target.Locations.FirstOrDefault()?.SourceSpan.Start > jump.Syntax.SpanStart;
        return !isForward;
    }

    // Inside a method, a primary constructor's parameter is a field.
    private static bool IsCapturedByType(ISymbol variable, ISymbol function)
    {
        if (variable is not IParameterSymbol { ContainingSymbol: IMethodSymbol owner } || function is not IMethodSymbol)
        {
            return false;
        }

        return !owner.SameAs(function) && owner.IsPrimaryConstructor();
    }

    /// <summary>Whether a write may happen, or not happen, at another time than the flow graph shows.</summary>
    private static bool IsHiddenWrite(IOperation reference, ISymbol variable)
    {
        var child = reference;
        foreach (var parent in reference.Ancestors())
        {
            switch (parent)
            {
                case IAnonymousFunctionOperation lambda:
                    return !variable.ContainingSymbol.SameAs(lambda.Symbol);
                case ILocalFunctionOperation local:
                    return !variable.ContainingSymbol.SameAs(local.Symbol);
                case ITryOperation guarded when guarded.Finally == child && !Declares(child, variable):
                case IInvocationOperation { TargetMethod: { IsConditional: true } or { IsPartialDefinition: true } }:
                    return true;
            }

            child = parent;
        }

        return false;
    }

    private static bool Declares(IOperation block, ISymbol variable) =>
        block.Syntax.Span.Contains(variable.Locations[0].SourceSpan);

    private void NoteUse(IOperation reference, ISymbol variable)
    {
        if (variable is ILocalSymbol)
        {
            _localNames.Add(variable.Name);
        }

        var isWritten = reference.IsWritten();
        if (reference.Escapes() || (isWritten && IsHiddenWrite(reference, variable)))
        {
            _untracked.Add(variable);
        }

        if (isWritten && reference is not ILocalReferenceOperation { IsDeclaration: true })
        {
            _reassigned.Add(variable);
        }
    }

    private void NoteLimit(IOperation reference, ISymbol variable)
    {
        var user = reference.Parent is IIncrementOrDecrementOperation or IConversionOperation
            ? reference.Parent.Parent
            : reference.Parent;
        if (user is not IBinaryOperation test || !test.OperatorKind.IsComparison())
        {
            return;
        }

        var constant = Constants.Of(test.RightOperand) ?? Constants.Of(test.LeftOperand);
        if (constant?.Exact is not { } limit)
        {
            return;
        }

        if (!_limits.TryGetValue(variable, out var limits))
        {
            limits = [];
            _limits[variable] = limits;
        }

        limits.UnionWith([limit - 1, limit, limit + 1]);
    }
}
