using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ValueTypes.Generator.Symbols;

/// <summary>
/// What compilers after the oldest supported one have added. The analyzers are built against the oldest, so they reach
/// these public members by name.
/// </summary>
internal static class NewerCompilers
{
    private static readonly PropertyInfo? ExtensionParameterProperty = typeof(INamedTypeSymbol).GetProperty(
        "ExtensionParameter"
    );

    /// <summary>The receiver that an <c>extension(int n)</c> block declares for a member, if it takes one.</summary>
    public static IParameterSymbol? ExtensionReceiver(this ISymbol member)
    {
        // Every other kind of type has a name, and this is asked for each call.
        if (member is not { IsStatic: false, ContainingType: { CanBeReferencedByName: false } block })
        {
            return null;
        }

        return ExtensionParameterProperty?.GetValue(block) as IParameterSymbol;
    }

    public static bool IsCollectionExpression(this IOperation operation) =>
        operation.Kind == OperationKind.None
            ? operation.Syntax is CollectionExpressionSyntax
            : operation.Kind > OperationKind.InlineArrayAccess && operation.Kind.ToString() == "CollectionExpression";

    public static bool IsSpread(this IOperation operation) => operation.Syntax is SpreadElementSyntax;
}
