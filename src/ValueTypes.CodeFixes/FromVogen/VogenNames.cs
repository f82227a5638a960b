using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Recognizes Vogen's own types and members, however the code spells them.</summary>
internal static class VogenNames
{
    public const string Namespace = "Vogen";

    public static bool IsVogen(this AttributeData attribute, string className) =>
        attribute.AttributeClass.Is(Namespace, className);

    public static bool IsValidation(ITypeSymbol? type) => type.Is(Namespace, "Validation");

    public static bool IsOk(IOperation operation) =>
        operation is IMemberReferenceOperation { Member.Name: "Ok" } ok && IsValidation(ok.Member.ContainingType);

    /// <summary>The argument, if this is a call of <c>Validation.Invalid</c>.</summary>
    public static IArgumentOperation? ReasonGivenBy(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod.Name: "Invalid", Arguments: [var reason] } call
        && IsValidation(call.TargetMethod.ContainingType)
            ? reason
            : null;
}
