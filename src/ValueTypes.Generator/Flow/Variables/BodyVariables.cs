using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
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

    private readonly List<TextSpan> _omittableGuards = [];
    private readonly SourceCode _source;

    public BodyVariables(IOperation root, SourceCode source)
    {
        _source = source;
        foreach (var operation in root.Descendants())
        {
            switch (operation)
            {
                case IBranchOperation { BranchKind: BranchKind.GoTo } jump:
                    HasBackwardJump |= IsBackward(jump);
                    break;
                case IInvocationOperation call
                    when call.TargetMethod.MayBeLeftOut() && call.Descendants().Any(CanThrow):
                    _omittableGuards.Add(call.Syntax.Span);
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
        if (!isByValue || _untracked.Contains(variable) || MayChangeInOtherMembers(variable, function))
        {
            return false;
        }

        // A lambda cannot tell when it runs, so it follows only what never changes.
        return variable.ContainingSymbol.SameAs(function) || !_reassigned.Contains(variable);
    }

    /// <summary>Whether the code is in the arguments of a call that may not be compiled, and they can throw.</summary>
    public bool IsInOmittableGuard(IOperation operation) =>
        _omittableGuards.Exists(span => span.Contains(operation.Syntax.Span));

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

    private static bool CanThrow(IOperation operation) => operation is IThrowOperation or ISwitchExpressionOperation;

    private static bool IsInInitializer(SyntaxNode node) =>
        node.Ancestors()
            .Any(parent =>
                parent
                    is BaseListSyntax
                        or FieldDeclarationSyntax
                        or EventFieldDeclarationSyntax
                        or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax }
            );

    /// <summary>
    /// A primary constructor's parameter is shared by the initializers, and is a field to the methods.
    /// </summary>
    private bool MayChangeInOtherMembers(ISymbol variable, ISymbol function)
    {
        if (
            variable is not IParameterSymbol { ContainingSymbol: IMethodSymbol owner } parameter
            || !owner.IsPrimaryConstructor()
        )
        {
            return false;
        }

        // Searching the type is worth it only for the kinds of value that have facts.
        var isInMethod = function is IMethodSymbol && !owner.SameAs(function);
        var canHaveFacts = parameter.Type.IsValueType || parameter.Type.AsPrimitive() is not null;
        return isInMethod || !canHaveFacts || _source.ChangesTo(parameter).Exists(IsInInitializer);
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
                // A filter runs before the finally blocks inside its try.
                case ICatchClauseOperation handler when handler.Filter == child && !Declares(child, variable):
                case IInvocationOperation call when call.TargetMethod.MayBeLeftOut():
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
