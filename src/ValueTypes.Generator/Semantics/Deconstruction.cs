using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The members that the positions of a deconstruction or a positional pattern stand for.</summary>
internal static class Deconstruction
{
    /// <summary>Null unless the type is a tuple, or its <c>Deconstruct</c> was not written by hand.</summary>
    public static ISymbol? MemberAt(ITypeSymbol? type, ISymbol? deconstruct, int position)
    {
        if (type?.WithoutNullable() is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple.TupleElements.ElementAtOrDefault(position);
        }

        if (
            deconstruct is not IMethodSymbol method
            || !(method.IsImplicitlyDeclared || method.HasAttribute("CompilerGeneratedAttribute"))
        )
        {
            return null;
        }

        if (method.ContainingType.IsComposite())
        {
            return CompositeReader.MembersOf(method.ContainingType).ElementAtOrDefault(position);
        }

        var name = method.Parameters.ElementAtOrDefault(position)?.Name ?? "";
        return method
            .ContainingType.GetMembers(name)
            .FirstOrDefault(member => member is IPropertySymbol or IFieldSymbol);
    }

    /// <summary>The method that takes a record apart into this many values.</summary>
    public static IMethodSymbol? MethodOf(ITypeSymbol? type, int count) =>
        type
            ?.GetMembers("Deconstruct")
            .OfType<IMethodSymbol>()
            .Where(method => method.Parameters.Length == count)
            .ToList()
            is [var only]
            ? only
            : null;
}
