using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>What a condition can be about.</summary>
internal enum Subject
{
    Other,
    Value,
    Length,
}

/// <summary>Says what the expressions in a <c>Validate</c> method stand for.</summary>
internal sealed class Operands
{
    private readonly IParameterSymbol _parameter;
    private readonly ValueSpace _space;
    private readonly int _firstWrite;
    private readonly Dictionary<ISymbol, IOperation> _fixedLocals = new(SymbolEqualityComparer.Default);

    public Operands(IParameterSymbol parameter, IOperation body, ValueSpace space)
    {
        _parameter = parameter;
        _space = space;
        var writes = body.Descendants().Where(MayBeWritten).ToList();
        _firstWrite = writes
            .Where(write => write.Variable().SameAs(parameter))
            .Select(write => IsInLocalFunction(write) ? 0 : write.Syntax.SpanStart)
            .DefaultIfEmpty(int.MaxValue)
            .Min();
        foreach (var local in body.Descendants().OfType<IVariableDeclaratorOperation>())
        {
            var isFixed = !writes.Exists(write => write.Variable().SameAs(local.Symbol));
            if (isFixed && local.Initializer is { } initializer)
            {
                _fixedLocals[local.Symbol] = initializer.Value;
            }
        }
    }

    /// <summary>The bounds that the author wrote, each with the constant that named it, if one did.</summary>
    public Dictionary<BigInteger, IFieldReferenceOperation?> WrittenBounds { get; } = [];

    /// <summary>Looks through a local that is assigned only once.</summary>
    public IOperation Resolve(IOperation operation)
    {
        if (operation is not ILocalReferenceOperation local || !_fixedLocals.TryGetValue(local.Local, out var value))
        {
            return operation;
        }

        // Broken code can define a local by itself.
        return value.Syntax.Span.End <= local.Syntax.SpanStart ? Resolve(value) : operation;
    }

    public Subject SubjectOf(IOperation? operation) =>
        (operation is null ? null : Resolve(operation)) switch
        {
            IParameterReferenceOperation reference when _space.IsNumbered && IsInput(reference) => Subject.Value,
            IConversionOperation conversion when KeepsValue(conversion) => SubjectOf(conversion.Operand),
            IPropertyReferenceOperation { Property.Name: "Length" } length when IsText(length.Instance) =>
                Subject.Length,
            IInvocationOperation { TargetMethod.Name: "Trim", Arguments.IsEmpty: true } trim when _space.IsTrimmed =>
                SubjectOf(trim.Instance),
            _ => Subject.Other,
        };

    public bool IsText(IOperation? operation) => _space.Type.IsString && SubjectOf(operation) == Subject.Value;

    public BigInteger? ReadBound(IOperation operation, Primitive scale)
    {
        if (Constants.OrdinalOf(Resolve(operation), scale) is not { } bound)
        {
            return null;
        }

        WrittenBounds.TryGetValue(bound, out var earlierName);
        WrittenBounds[bound] = earlierName ?? Constants.NamedBy(operation);
        return bound;
    }

    private static bool MayBeWritten(IOperation operation)
    {
        if (operation is not (ILocalReferenceOperation or IParameterReferenceOperation))
        {
            return false;
        }

        return operation.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == operation,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IIncrementOrDecrementOperation or ITupleOperation or IAddressOfOperation => true,
            _ => operation.Syntax.Parent is RefExpressionSyntax,
        };
    }

    // It can be called from above the place where it is written.
    private static bool IsInLocalFunction(IOperation operation) =>
        operation.Ancestors().Any(ancestor => ancestor is ILocalFunctionOperation);

    private static bool KeepsValue(IConversionOperation conversion)
    {
        if (!conversion.Conversion.IsImplicit || conversion.OperatorMethod is not null)
        {
            return false;
        }

        var from = conversion.Operand.Type.AsPrimitive();
        var to = conversion.Type.AsPrimitive();
        return (from, to) switch
        {
            ({ IsIntegral: true }, { IsIntegral: true }) => true,
            ({ IsFloatingPoint: true }, { IsFloatingPoint: true }) => true,
            _ => from is not null && from == to,
        };
    }

    private bool IsInput(IParameterReferenceOperation reference) =>
        reference.Parameter.SameAs(_parameter) && reference.Syntax.SpanStart < _firstWrite;
}
