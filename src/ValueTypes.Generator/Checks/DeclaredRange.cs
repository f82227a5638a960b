using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Checks;

/// <summary>Tells whose rules an expression is bound by, whatever path led to it.</summary>
internal static class DeclaredRange
{
    private const int MostCopies = 4;

    public static KnownType? Of(IOperation? operation, KnownTypes types, int copies = 0) =>
        operation switch
        {
            IPropertyReferenceOperation { Property.IsStatic: false } read => OfProperty(read.Property, types),
            IConversionOperation { OperatorMethod: { } method } cast => OfCast(cast, method, types),
            IConversionOperation conversion when Widens(conversion) => Of(conversion.Operand, types, copies),
            ILocalReferenceOperation local when copies < MostCopies => Of(OnlyValueOf(local), types, copies + 1),
            IParameterReferenceOperation parameter => OfParameter(parameter, types),
            _ => null,
        };

    private static KnownType? OfProperty(IPropertySymbol property, KnownTypes types) =>
        types.Find(property.ContainingType) switch
        {
            { Rules.IsComposite: true } => OfMember(property, types),
            { Primitive.Kind: not PrimitiveKind.Opaque } known when property.Name == "Value" => known,
            _ => null,
        };

    // Null is one more case, of which the rules say nothing.
    private static KnownType? OfMember(IPropertySymbol member, KnownTypes types) =>
        types.Contracts.OfResult(member.GetMethod)
            is { Rules: { IsMember: true, AllowsNull: false }, Primitive.Kind: not PrimitiveKind.Opaque } contract
            ? contract
            : null;

    private static KnownType? OfCast(IConversionOperation cast, IMethodSymbol method, KnownTypes types)
    {
        var known = types.Find(method.ContainingType);
        return
            known is not null
            && known.IsUnderlying(cast.Type)
            && known.Generated.RoleOf(method) == MethodRole.CastToUnderlying
            ? known
            : null;
    }

    private static KnownType? OfParameter(IParameterReferenceOperation reference, KnownTypes types)
    {
        var isPlain = reference.Parameter.RefKind == RefKind.None && reference.Type.AsPrimitive() is not null;
        var contract = isPlain ? types.Contracts.OfParameter(reference.Parameter) : null;
        return contract is null || IsEverWritten(reference) ? null : contract;
    }

    private static bool Widens(IConversionOperation conversion)
    {
        if (
            conversion.Operand.Type.AsPrimitive() is not { IsIntegral: true } from
            || conversion.Type.AsPrimitive() is not { IsIntegral: true } to
        )
        {
            return false;
        }

        return to.Holds(from.Min) && to.Holds(from.Max);
    }

    /// <summary>The initializer of a local that never gets another value.</summary>
    private static IOperation? OnlyValueOf(ILocalReferenceOperation reference)
    {
        var local = reference.Local;
        if (local.RefKind != RefKind.None || Constants.PrimitiveOf(local.Type) is not { } type)
        {
            return null;
        }

        if (local.FirstDeclaration() is not VariableDeclaratorSyntax { Initializer.Value: var syntax })
        {
            return null;
        }

        var initializer = reference.SemanticModel?.GetOperation(syntax);
        return Constants.PrimitiveOf(initializer?.Type) == type && !IsEverWritten(reference) ? initializer : null;
    }

    private static bool IsEverWritten(IOperation reference)
    {
        var uses = reference
            .Root()
            .Descendants()
            .Where(other => other.Kind == reference.Kind && other.Variable().SameAs(reference.Variable()));
        return uses.Any(use => use.IsWritten() || use.Escapes());
    }
}
