using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>How a member's lambdas and local functions share its variables.</summary>
internal sealed class Captures
{
    private readonly Dictionary<ISymbol, List<IOperation>> _writes = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _captured = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _calledFromElsewhere = new(SymbolEqualityComparer.Default);

    /// <summary>The lambda or local function that an operation is directly in, if any.</summary>
    public static IMethodSymbol? FunctionAround(IOperation operation) =>
        operation
            .Ancestors()
            .Select(parent =>
                (parent as IAnonymousFunctionOperation)?.Symbol ?? (parent as ILocalFunctionOperation)?.Symbol
            )
            .FirstOrDefault(symbol => symbol is not null);

    public void NoteWrite(IOperation reference, ISymbol variable)
    {
        if (!_writes.TryGetValue(variable, out var writes))
        {
            writes = [];
            _writes[variable] = writes;
        }

        writes.Add(reference);
    }

    public void NoteUse(IOperation reference, ISymbol variable)
    {
        if (IsInAnotherFunction(reference, variable))
        {
            _captured.Add(variable);
        }
    }

    public void NoteMention(IOperation mention, IMethodSymbol localFunction)
    {
        if (mention is not IInvocationOperation || IsInAnotherFunction(mention, localFunction))
        {
            _calledFromElsewhere.Add(localFunction.OriginalDefinition);
        }
    }

    public bool IsCaptured(ISymbol variable) => _captured.Contains(variable);

    public bool IsWritten(ISymbol variable) => _writes.ContainsKey(variable);

    public bool IsWrittenBetween(ISymbol variable, SyntaxNode first, SyntaxNode second) =>
        _writes.TryGetValue(variable, out var writes)
        && writes.Exists(write =>
            write.Syntax.SpanStart >= first.Span.End && write.Syntax.SpanStart < second.SpanStart
        );

    /// <summary>Whether each use of a local function is a call by the function that declares it.</summary>
    public bool IsOnlyCalledDirectly(IMethodSymbol localFunction) =>
        !_calledFromElsewhere.Contains(localFunction.OriginalDefinition);

    /// <summary>Whether a variable can get another value once a function that captures it exists.</summary>
    public bool MayChangeAfterCapture(ISymbol variable, ISymbol function)
    {
        if (!_writes.TryGetValue(variable, out var writes))
        {
            return false;
        }

        // A local function exists from the start of its block, so only a lambda has a moment at which it is made.
        var outermost = function;
        while (outermost.ContainingSymbol is IMethodSymbol outer && !outer.SameAs(variable.ContainingSymbol))
        {
            outermost = outer;
        }

        var made = outermost is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction }
            ? outermost.FirstDeclaration()
            : null;
        return made is null || writes.Exists(write => !EndsBefore(write, made, variable));
    }

    private static bool IsInAnotherFunction(IOperation use, ISymbol declared) =>
        FunctionAround(use) is { } function && !function.SameAs(declared.ContainingSymbol);

    private static bool EndsBefore(IOperation write, SyntaxNode lambda, ISymbol variable)
    {
        // A write takes effect only when its statement has evaluated the value, which may be the lambda itself.
        var statement = write
            .Syntax.Ancestors()
            .FirstOrDefault(parent => parent is not (ExpressionSyntax or ArgumentSyntax or ArgumentListSyntax));
        var end = statement is ExpressionStatementSyntax or EqualsValueClauseSyntax
            ? statement.Span.End
            : write.Syntax.AncestorsAndSelf().TakeWhile(node => node != statement).Last().Span.End;
        var loops = write.Ancestors().OfType<ILoopOperation>().Where(loop => loop.Syntax.Span.Contains(lambda.Span));
        return end <= lambda.SpanStart
            && loops.All(loop => loop.Body.Syntax.Span.Contains(variable.Locations[0].SourceSpan));
    }
}
