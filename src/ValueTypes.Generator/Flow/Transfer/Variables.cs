using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Which of a member's variables can be followed: those that change only where the flow graph shows it.</summary>
internal sealed class Variables
{
    private readonly HashSet<ISymbol> _untracked = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _reassigned = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _localNames = [];
    private readonly Dictionary<ISymbol, SortedSet<BigInteger>> _limits = new(SymbolEqualityComparer.Default);

    public Variables(IOperation root)
    {
        foreach (var operation in root.Descendants())
        {
            HasBackwardJump |= operation is IBranchOperation { BranchKind: BranchKind.GoTo } jump
                && !(jump.Target.Locations.FirstOrDefault()?.SourceSpan.Start > jump.Syntax.SpanStart);
            if (operation is ILoopOperation loop)
            {
                Counters.AddRange(Counter.Of(loop));
            }
            else if (operation is ILocalReferenceOperation or IParameterReferenceOperation)
            {
                Note(operation, operation.Variable()!);
            }
        }
    }

    /// <summary>A <c>goto</c> can make a loop with two entrances, which the analysis does not follow.</summary>
    public bool HasBackwardJump { get; }

    public List<Counter> Counters { get; } = [];

    /// <summary>Whether a reference to the variable is taken, through which it could change unseen.</summary>
    public static bool Escapes(IOperation reference) => reference.Syntax.Parent is RefExpressionSyntax || reference.Parent switch
    {
        IArgumentOperation argument => argument.Parameter is null or { RefKind: RefKind.Ref },
        IAddressOfOperation or IDynamicInvocationOperation or IDynamicObjectCreationOperation or IDynamicIndexerAccessOperation => true,
        IFunctionPointerInvocationOperation or IInvalidOperation or { Kind: OperationKind.None } => true,
        _ => false,
    };

    public bool IsTracked(ISymbol variable, ISymbol function) =>
        variable is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None }
        && !_untracked.Contains(variable)
        && !IsCapturedByType(variable, function)
        && (variable.ContainingSymbol.SameAs(function) || !_reassigned.Contains(variable));

    public bool HasLocal(string name) => _localNames.Contains(name);

    public bool IsReassigned(ISymbol variable) => _reassigned.Contains(variable) || _untracked.Contains(variable);

    /// <summary>The constants that the variable is compared with, and their neighbours: where a loop is likely to stop it.</summary>
    public IEnumerable<BigInteger> Limits(object variable) => variable is ISymbol symbol && _limits.TryGetValue(symbol, out var limits) ? limits : [];

    // Inside a method, a primary constructor's parameter is a field.
    private static bool IsCapturedByType(ISymbol variable, ISymbol function) =>
        variable is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
        && function is IMethodSymbol && !constructor.SameAs(function)
        && constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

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
                case ITryOperation guarded when guarded.Finally == child && !child.Syntax.Span.Contains(variable.Locations[0].SourceSpan):
                case IInvocationOperation { TargetMethod: { IsConditional: true } or { IsPartialDefinition: true } }:
                    return true;
            }

            child = parent;
        }

        return false;
    }

    private void Note(IOperation reference, ISymbol variable)
    {
        if (variable is ILocalSymbol)
        {
            _localNames.Add(variable.Name);
        }

        var isWritten = reference.IsWritten();
        if (Escapes(reference) || (isWritten && IsHiddenWrite(reference, variable)))
        {
            _untracked.Add(variable);
        }

        if (isWritten && reference is not ILocalReferenceOperation { IsDeclaration: true })
        {
            _reassigned.Add(variable);
        }

        var user = reference.Parent is IIncrementOrDecrementOperation or IConversionOperation ? reference.Parent.Parent : reference.Parent;
        if (user is IBinaryOperation test && PassingSet.IsComparison(test.OperatorKind) && (Constants.Of(test.RightOperand) ?? Constants.Of(test.LeftOperand))?.Exact is { } limit)
        {
            (_limits.TryGetValue(variable, out var limits) ? limits : _limits[variable] = []).UnionWith([limit - 1, limit, limit + 1]);
        }
    }
}
