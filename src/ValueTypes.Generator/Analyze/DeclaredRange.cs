using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Transfer;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Tells whose rules an expression is bound by, whatever path led to it.</summary>
internal static class DeclaredRange
{
    private const int MostCopies = 4;

    public static KnownType? Of(IOperation? operation, KnownTypes types, int copies = 0) => operation switch
    {
        IPropertyReferenceOperation { Property: { Name: "Value", IsStatic: false } property } when types.Find(property.ContainingType) is { } known => known,
        IConversionOperation { OperatorMethod: { } method } conversion when types.Find(method.ContainingType) is { } known
            && conversion.Type.AsPrimitive() == known.Primitive && known.Generates($"operator {known.Primitive.Code}") => known,
        IConversionOperation { OperatorMethod: null } conversion when Widens(conversion) => Of(conversion.Operand, types, copies),
        ILocalReferenceOperation { Local.RefKind: RefKind.None } local when copies < MostCopies && Initializer(local) is { } value && !IsEverWritten(local) => Of(value, types, copies + 1),
        IParameterReferenceOperation { Parameter.RefKind: RefKind.None, Type: var type } parameter
            when type.AsPrimitive() is not null && types.Contract(parameter.Parameter) is { } contract && !IsEverWritten(parameter) => contract,
        _ => null,
    };

    private static bool Widens(IConversionOperation conversion) =>
        (conversion.Operand.Type.AsPrimitive(), conversion.Type.AsPrimitive()) is ({ IsIntegral: true } from, { IsIntegral: true } to) && to.Min <= from.Min && from.Max <= to.Max;

    private static IOperation? Initializer(ILocalReferenceOperation local) =>
        local.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var value }
        && local.Type.AsPrimitive() is { } type && local.SemanticModel?.GetOperation(value) is { } operation && operation.Type.AsPrimitive() == type
            ? operation
            : null;

    private static bool IsEverWritten(IOperation reference) =>
        reference.Root().Descendants().Any(other => other.Kind == reference.Kind && other.Variable().SameAs(reference.Variable()) && (other.IsWritten() || Variables.Escapes(other)));
}
