using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>
/// Finds comparisons between different types that compile only through boxing or an implicit conversion.
/// </summary>
internal sealed class MixedComparisonCheck() : OperationCheck<IOperation>(UsageDiagnostics.MixedTypes)
{
    protected override Diagnostic? Check(IOperation operation, KnownTypes types)
    {
        var (left, right) = ComparedTypes(operation, types);
        if (left is null || right is null || !AreMixed(left, right, types))
        {
            return null;
        }

        return Diagnostic.Create(UsageDiagnostics.MixedTypes, operation.Syntax.GetLocation(), Name(left), Name(right));
    }

    protected override bool IsMeant(SyntaxNode code, ExpectedFailures failures) => failures.IsInTest(code);

    private static (ITypeSymbol? Left, ITypeSymbol? Right) ComparedTypes(IOperation operation, KnownTypes types) =>
        operation switch
        {
            IInvocationOperation { Instance: { } instance, Arguments: [var other] } call
                when ComparesWithObject(call.TargetMethod) => (Unboxed(instance), Unboxed(other.Value)),
            IInvocationOperation { Arguments: [var first, var second] } call when IsObjectEquals(call.TargetMethod) => (
                Unboxed(first.Value),
                Unboxed(second.Value)
            ),
            IBinaryOperation { OperatorMethod: null, Type.SpecialType: SpecialType.System_Boolean } test => (
                ImplicitlyUnwrapped(test.LeftOperand, types),
                ImplicitlyUnwrapped(test.RightOperand, types)
            ),
            _ => (null, null),
        };

    private static bool ComparesWithObject(IMethodSymbol method) =>
        method is { Name: "Equals" or "CompareTo", Parameters: [{ Type.SpecialType: SpecialType.System_Object }] };

    private static bool IsObjectEquals(IMethodSymbol method) =>
        method is { Name: "Equals", ContainingType.SpecialType: SpecialType.System_Object };

    // A hand-written Equals may accept anything.
    private static bool AreMixed(ITypeSymbol left, ITypeSymbol right, KnownTypes types) =>
        (types.Find(left), types.Find(right)) switch
        {
            _ when left.SameAs(right) => false,
            ({ } known, { }) => known.Generates("Equals"),
            ({ } known, null) => known.Generates("Equals") && right.AsPrimitive() is not null,
            (null, { }) => left.AsPrimitive() is not null,
            _ => false,
        };

    private static string Name(ITypeSymbol type) => type.AsPrimitive()?.Name ?? type.Name;

    private static ITypeSymbol? Unboxed(IOperation operand) => operand.WithoutConversions().Type?.WithoutNullable();

    /// <summary>The value type that an operand had before <c>[ImplicitToPrimitive]</c> took it away.</summary>
    private static ITypeSymbol? ImplicitlyUnwrapped(IOperation operand, KnownTypes types)
    {
        var type = operand.WithoutConversions() is IConversionOperation { IsImplicit: true } conversion
            ? Unboxed(conversion.Operand)
            : null;
        return types.Find(type) is null ? null : type;
    }
}
