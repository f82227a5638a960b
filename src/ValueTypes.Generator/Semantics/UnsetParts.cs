using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>Finds the value types that are unset in a block of zeroed memory.</summary>
internal static class UnsetParts
{
    private const int DeepestStruct = 3;

    /// <summary>A value type that is unset in the default of this type: itself, or one that a struct holds.</summary>
    public static KnownType? In(ITypeSymbol? type, KnownTypes types, int depth = DeepestStruct)
    {
        if (types.Find(type) is { } known)
        {
            return known.CanBeUnset ? known : null;
        }

        if (
            depth == 0
            || type is not { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None }
            || !MayHoldValueTypes(type, types)
        )
        {
            return null;
        }

        return StoredIn(type)
            .Select(member => In(member.DataType(), types, depth - 1))
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>The fields and auto-properties that code outside a struct can read.</summary>
    public static IEnumerable<ISymbol> StoredIn(ITypeSymbol type) =>
        type.GetMembers()
            .Where(member =>
                member is { IsStatic: false, DeclaredAccessibility: not Accessibility.Private }
                && FixedMembers.IsStable(member)
            );

    /// <summary>Whether the expression makes a struct with nothing in it.</summary>
    public static bool IsZeroedStruct(IOperation operation) =>
        operation
            is IDefaultValueOperation { Syntax: DefaultExpressionSyntax or LiteralExpressionSyntax }
                or IObjectCreationOperation
                {
                    Constructor: { IsImplicitlyDeclared: true, Parameters.IsEmpty: true },
                    Syntax: BaseObjectCreationExpressionSyntax { Initializer: null }
                };

    private static bool MayHoldValueTypes(ITypeSymbol type, KnownTypes types) =>
        types.CanDeclareRules(type) || type.IsTupleType || type.Name == "KeyValuePair";
}
