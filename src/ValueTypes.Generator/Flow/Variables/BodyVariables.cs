using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>
/// Which of a member's variables can be followed: those that change only where the flow graph shows it.
/// </summary>
internal sealed class BodyVariables
{
    private readonly HashSet<ISymbol> _untracked = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _sharedCollections = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol?> _iterators = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _localNames = [];
    private readonly List<IInvocationOperation> _omittableCalls = [];
    private readonly KnownTypes _types;
    private readonly IOperation _root;
    private bool? _changesNothing;

    public BodyVariables(IOperation root, KnownTypes types)
    {
        _root = root;
        _types = types;
        foreach (var operation in root.Descendants())
        {
            Note(operation);
        }
    }

    /// <summary>A <c>goto</c> can make a loop with two entrances, which the analysis does not follow.</summary>
    public bool HasBackwardJump { get; private set; }

    /// <summary>Whether the member asks of anything if it is unset, and so expects such values.</summary>
    public bool MentionsUnsetTest =>
        _root.Descendants().Any(part => _types.Find(part.Type) is not null && UnsetTests.IsTested(part));

    public Loops Loops { get; } = new();

    public Captures Captures { get; } = new();

    private bool ChangesNothing => _changesNothing ??= _types.Effects.ChangesNothing(_root);

    /// <param name="variable">A local or a parameter.</param>
    /// <param name="function">The function that uses it.</param>
    /// <param name="ownsOutputs">Whether nothing but that function can reach its out parameters.</param>
    public bool IsTracked(ISymbol variable, ISymbol function, bool ownsOutputs = false)
    {
        var isOwn = variable.ContainingSymbol.SameAs(function);
        var isByValue =
            variable is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None };
        var isOwnOutput = ownsOutputs && variable is IParameterSymbol { RefKind: RefKind.Out };
        var isOutOfReach = isByValue || isOwnOutput || IsFixedInput(variable);
        if (!isOutOfReach || _untracked.Contains(variable) || MayChangeInOtherMembers(variable, function))
        {
            return false;
        }

        // A lambda cannot tell when it runs, so it follows only what no longer changes.
        return isOwn
            || (HasBackwardJump ? !Captures.IsWritten(variable) : !Captures.MayChangeAfterCapture(variable, function));
    }

    /// <summary>Whether a primary constructor's parameter is used as the field that the compiler makes of it.</summary>
    public static bool IsUsedAsField(ISymbol variable, ISymbol function) =>
        function is IMethodSymbol && !variable.ContainingSymbol.SameAs(function) && IsPrimaryParameter(variable);

    /// <summary>A struct lies in somebody's variable, which any other code may overwrite.</summary>
    public bool HasFixedThis(ITypeSymbol? type) => type is { IsReferenceType: true } || ChangesNothing;

    /// <summary>Whether nothing changes the collection in a variable, or gets hold of it.</summary>
    public bool KeepsItsItems(ISymbol variable) =>
        !_sharedCollections.Contains(variable) && !IsPrimaryParameter(variable);

    public bool IsIterator(IMethodSymbol function) =>
        _iterators.Contains(
            function.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction ? function : null
        );

    /// <summary>Whether the code is a call that may not be compiled, or in its arguments.</summary>
    public bool IsInOmittableCall(IOperation operation) => _omittableCalls.Exists(call => Holds(call, operation));

    /// <summary>Whether the code is in such a call, whose arguments can throw.</summary>
    public bool IsInOmittableGuard(IOperation operation) =>
        _omittableCalls.Exists(call =>
            Holds(call, operation)
            && call.Descendants().Any(part => part is IThrowOperation or ISwitchExpressionOperation)
        );

    public bool HasLocal(string name) => _localNames.Contains(name);

    public bool IsReassigned(ISymbol variable) => Captures.IsWritten(variable) || _untracked.Contains(variable);

    private static bool Holds(IOperation call, IOperation part) => call.Syntax.Span.Contains(part.Syntax.Span);

    private static bool IsPrimaryParameter(ISymbol variable) =>
        variable is IParameterSymbol { ContainingSymbol: IMethodSymbol owner } && owner.IsPrimaryConstructor();

    private static bool IsBackward(IBranchOperation jump)
    {
        var isForward = jump.Target.Locations.FirstOrDefault()?.SourceSpan.Start > jump.Syntax.SpanStart;
        return !isForward;
    }

    private static bool IsInInitializer(SyntaxNode node) =>
        node.Ancestors()
            .Any(parent =>
                parent
                    is BaseListSyntax
                        or BaseFieldDeclarationSyntax
                        or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax }
            );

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
        variable.Locations is [var place, ..] && block.Syntax.Span.Contains(place.SourceSpan);

    /// <summary>
    /// A primary constructor's parameter is shared by the initializers, and is a field to the methods.
    /// </summary>
    private bool MayChangeInOtherMembers(ISymbol variable, ISymbol function)
    {
        if (!IsPrimaryParameter(variable))
        {
            return false;
        }

        // Searching the type is worth it only for the kinds of value that have facts.
        if (variable.DataType() is not ({ IsValueType: true } or { SpecialType: SpecialType.System_String }))
        {
            return true;
        }

        // The default of a struct has a zero there, whatever the contract says.
        var changes = _types.Source.ChangesTo(variable);
        return IsUsedAsField(variable, function)
            ? changes.Count > 0 || variable.ContainingType.IsValueType
            : changes.Exists(IsInInitializer);
    }

    /// <summary>An <c>in</c> parameter is the caller's variable. That of a nested function may be one of our own locals.</summary>
    private bool IsFixedInput(ISymbol variable) =>
        variable is IParameterSymbol { RefKind: RefKind.In, ContainingSymbol.ContainingSymbol: INamedTypeSymbol }
        && ChangesNothing;

    private void Note(IOperation operation)
    {
        switch (operation)
        {
            case ILocalReferenceOperation or IParameterReferenceOperation:
                NoteUse(operation, operation.Variable()!);
                break;
            case IInvocationOperation call:
                NoteCall(call, call.TargetMethod);
                break;
            case IMethodReferenceOperation group:
                NoteCall(group, group.Method);
                break;
            case IBranchOperation { BranchKind: BranchKind.GoTo } jump:
                HasBackwardJump |= IsBackward(jump);
                break;
            case ILoopOperation loop:
                Loops.Note(loop);
                break;
            case { Kind: OperationKind.YieldReturn or OperationKind.YieldBreak }:
                _iterators.Add(Captures.FunctionAround(operation));
                break;
        }
    }

    private void NoteCall(IOperation mention, IMethodSymbol method)
    {
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            Captures.NoteMention(mention, method);
        }

        if (mention is IInvocationOperation call && method.MayBeLeftOut())
        {
            _omittableCalls.Add(call);
        }
    }

    private void NoteUse(IOperation reference, ISymbol variable)
    {
        if (variable is ILocalSymbol)
        {
            _localNames.Add(variable.Name);
        }

        var isWritten = reference.IsWritten();
        var changesUnseen = reference.Escapes() || reference.MayChangeInPlace();
        if (changesUnseen || (isWritten && IsHiddenWrite(reference, variable)))
        {
            _untracked.Add(variable);
        }

        if (isWritten && reference is not ILocalReferenceOperation { IsDeclaration: true })
        {
            Captures.NoteWrite(reference, variable);
        }

        if (
            reference.Type?.SpecialType is not SpecialType.System_Int32 and not SpecialType.System_String
            && !reference.OnlyReadsItems()
        )
        {
            _sharedCollections.Add(variable);
        }

        Captures.NoteUse(reference, variable);
        Loops.NoteLimit(reference, variable);
    }
}
