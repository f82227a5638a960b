using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Members;

namespace ValueTypes.Generator.Validate;

/// <summary>A member cannot have the name of its type, or of one of its type parameters.</summary>
internal static class TypeNames
{
    /// <summary>A quick test that spares most types the work of building the member table twice.</summary>
    public static bool MayClash(INamedTypeSymbol type) =>
        Declared(type).Any(symbol => MemberTable.MayHaveName(symbol.Name) || IsReserved(symbol.Name));

    /// <summary>The generated members that share a name with the type or its parameters.</summary>
    public static List<Member> Namesakes(INamedTypeSymbol type, List<Member> generated) =>
        generated.FindAll(member => member.Returns is not null && Declared(type).Any(own => own.Name == member.Name));

    /// <summary>The type or parameter that must be renamed, because its namesake cannot give way.</summary>
    public static ISymbol? FindClash(INamedTypeSymbol type, List<Member> namesakes) =>
        Declared(type)
            .FirstOrDefault(symbol =>
                IsReserved(symbol.Name) || namesakes.Exists(member => member.Name == symbol.Name && !member.IsOptional)
            );

    private static IEnumerable<ISymbol> Declared(INamedTypeSymbol type) => type.TypeParameters.Prepend<ISymbol>(type);

    // The fields, and the names that the compiler gives to accessors and operators.
    private static bool IsReserved(string name) =>
        name is Names.ValueField or Names.FlagField or Names.RulesField or Names.Accept or Names.FromExact or Names.Make
        || name is ['o', 'p', '_', >= 'A' and <= 'Z', ..]
        || (name is ['g', 'e', 't', '_', ..] && MemberTable.MayHaveName(name["get_".Length..]));
}
