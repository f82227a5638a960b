using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>
/// Finds the default of a struct that holds a value type, where it is handed on as if it were a real one.
/// </summary>
internal sealed class ZeroedStructCheck() : OperationCheck<IOperation>(UsageDiagnostics.UnsetRead)
{
    protected override Diagnostic? Check(IOperation operation, KnownTypes types)
    {
        if (!UnsetParts.IsZeroedStruct(operation) || UnsetValueCheck.UnsetIn(operation.Type, types) is not null)
        {
            return null;
        }

        if (
            UnsetParts.In(operation.Type, types) is not { } known
            || !IsHandedOn(operation)
            || MayMeanNothing(operation)
        )
        {
            return null;
        }

        var cause = $"the {known.Name} in this {operation.Type!.Name} has not been set";
        return Diagnostic.Create(UsageDiagnostics.UnsetRead, operation.Syntax.GetLocation(), cause);
    }

    protected override bool IsMeant(SyntaxNode code, ExpectedFailures failures) => failures.AllowsUnset(code);

    private static bool IsHandedOn(IOperation value)
    {
        var user = value
            .Ancestors()
            .FirstOrDefault(parent =>
                parent is not (IConversionOperation or IConditionalOperation or ICoalesceOperation)
            );
        var isSetLater = value.Syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression);
        return user is IReturnOperation or IArgumentOperation { ArgumentKind: ArgumentKind.Explicit }
            && !isSetLater
            && !UnsetTests.IsOnlyCompared(value);
    }

    /// <summary>
    /// A struct with a flag, a generic one, and one that makes its own default can all mean "no value" by it.
    /// </summary>
    private static bool MayMeanNothing(IOperation value)
    {
        var type = (INamedTypeSymbol)value.Type!;
        var hasFlag = type.GetMembers()
            .Any(member =>
                member.DataType() is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }
            );
        var isInside =
            value.SemanticModel!.GetEnclosingSymbol(value.Syntax.SpanStart)?.ContainingType.SameAs(type) == true;
        return hasFlag || type.IsGenericType || isInside;
    }
}
