using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Semantics;

/// <summary>Writes a constant for a code fix as a person would, which for an enum is by name.</summary>
internal static class Spelling
{
    public static string Of(Constant value, ITypeSymbol? type, SyntaxNode place, SemanticModel model)
    {
        if (type is not { TypeKind: TypeKind.Enum })
        {
            return value.Code;
        }

        var members = type.GetMembers().OfType<IFieldSymbol>().Where(member => member.ConstantValue is not null);
        var named = members.FirstOrDefault(member => ConstantReader.OrdinalOf(member.ConstantValue!) == value.Ordinal);
        return named is null ? value.Code : $"{type.NameAt(place, model)}.{Literal.Identifier(named.Name)}";
    }
}
