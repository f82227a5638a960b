using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>What the source shows about a member's loops.</summary>
internal sealed class Loops
{
    private readonly Dictionary<ISymbol, SortedSet<BigInteger>> _limits = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxNode, IForEachLoopOperation> _enumerations = [];

    public List<Counter> Counters { get; } = [];

    /// <summary>
    /// The constants that the variable is compared with, and their neighbours: where a loop is likely to stop it.
    /// </summary>
    public IEnumerable<BigInteger> Limits(object variable) =>
        variable is ISymbol symbol && _limits.TryGetValue(symbol, out var limits) ? limits : [];

    /// <summary>Whether the <c>foreach</c> around some code may end before its last item.</summary>
    public bool MayLeaveEarly(SyntaxNode code) =>
        Around(code) is not { } loop || loop.Body.Descendants().Any(part => Counter.Leaves(loop, part));

    public ITypeSymbol? ItemTypeAround(SyntaxNode code) =>
        Around(code)?.Collection.WithoutConversions().Type?.SequenceItemType();

    public void Note(ILoopOperation loop)
    {
        Counters.AddRange(Counter.Of(loop));
        if (loop is IForEachLoopOperation enumeration)
        {
            _enumerations[loop.Syntax] = enumeration;
        }
    }

    public void NoteLimit(IOperation reference, ISymbol variable)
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

    private IForEachLoopOperation? Around(SyntaxNode code) =>
        code.FirstAncestorOrSelf<CommonForEachStatementSyntax>() is { } statement
            ? _enumerations.GetValueOrNull(statement)
            : null;
}
