using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ValueTypes.Generator.Symbols;

/// <summary>Questions about an expression and its place in a method body.</summary>
internal static class OperationExtensions
{
    /// <summary>Looks through the conversions that the language defines, such as boxing and widening.</summary>
    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation { OperatorMethod: null } conversion)
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    public static bool IsNullConstant(this IOperation operation) =>
        operation.WithoutConversions().ConstantValue is { HasValue: true, Value: null };

    /// <summary>The local or parameter that an expression names or declares.</summary>
    public static ISymbol? Variable(this IOperation? operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IDeclarationExpressionOperation declaration => declaration.Expression.Variable(),
            _ => null,
        };

    /// <summary>Whether the expression is assigned to, rather than only read.</summary>
    public static bool IsWritten(this IOperation operation) =>
        operation.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == operation,
            IIncrementOrDecrementOperation or IDeclarationExpressionOperation => true,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref,
            ITupleOperation tuple => tuple.IsWritten(),
            _ => false,
        };

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    public static IOperation Root(this IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    /// <summary>The argument for a parameter, whatever order they were written in.</summary>
    public static IOperation? ArgumentAt(this IEnumerable<IArgumentOperation> arguments, int ordinal) =>
        arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;

    public static bool IsOut(this IArgumentOperation argument) => argument.Parameter?.RefKind == RefKind.Out;

    public static IEnumerable<IOperation> AllOperations(this ControlFlowGraph graph) =>
        graph
            .Blocks.SelectMany(block => block.Operations.Append(block.BranchValue))
            .SelectMany(operation => operation.DescendantsAndSelf());
}
