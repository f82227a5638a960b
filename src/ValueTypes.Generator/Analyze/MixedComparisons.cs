using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds comparisons between different types that compile only through boxing or an implicit conversion.</summary>
internal static class MixedComparisons
{
    public static Diagnostic? Check(IOperation operation, KnownTypes types)
    {
        var (left, right) = operation switch
        {
            IInvocationOperation { TargetMethod: { Name: "Equals" or "CompareTo", Parameters: [{ Type.SpecialType: SpecialType.System_Object }] }, Instance: { } instance } call =>
                (Unboxed(instance), Unboxed(call.Arguments[0].Value)),
            IInvocationOperation { TargetMethod: { Name: "Equals", ContainingType.SpecialType: SpecialType.System_Object }, Arguments: [var first, var second] } =>
                (Unboxed(first.Value), Unboxed(second.Value)),
            IBinaryOperation { OperatorMethod: null, Type.SpecialType: SpecialType.System_Boolean } test => (Unwrapped(test.LeftOperand, types), Unwrapped(test.RightOperand, types)),
            _ => (null, null),
        };
        if (left is null || right is null || left.SameAs(right))
        {
            return null;
        }

        var isMixed = (types.Find(left), types.Find(right)) switch
        {
            ({ } known, { }) => known.Generates("Equals"),
            ({ } known, null) => known.Generates("Equals") && right.AsPrimitive() is not null,
            (null, { }) => left.AsPrimitive() is not null,
            _ => false,
        };
        return isMixed ? Diagnostic.Create(UsageDiagnostics.MixedTypes, operation.Syntax.GetLocation(), Name(left), Name(right)) : null;
    }

    private static string Name(ITypeSymbol type) => type.AsPrimitive()?.Name ?? type.Name;

    private static ITypeSymbol? Unboxed(IOperation operand) => operand.WithoutConversions().Type?.WithoutNullable();

    private static ITypeSymbol? Unwrapped(IOperation operand, KnownTypes types) =>
        operand.WithoutConversions() is IConversionOperation { IsImplicit: true } conversion && Unboxed(conversion.Operand) is var type && types.Find(type) is not null ? type : null;
}
