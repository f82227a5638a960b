using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

/// <summary>Decides how a barricade reads a type.</summary>
internal static class FieldTypeReader
{
    private static readonly string[] ListNames =
    [
        "List",
        "IList",
        "ICollection",
        "IEnumerable",
        "IReadOnlyList",
        "IReadOnlyCollection",
    ];

    /// <summary>Null for a type that it cannot read.</summary>
    public static FieldType? Read(ITypeSymbol type, RuleModel? contract)
    {
        var inner = ReadRequired(type.WithoutNullable(), contract);
        if (inner is null)
        {
            return null;
        }

        var isNullableReference = type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated };
        return type.IsNullable() || isNullableReference
            ? new FieldType.Optional(type.ToCode(), inner, IsStruct: type.IsNullable())
            : inner;
    }

    private static FieldType? ReadRequired(ITypeSymbol type, RuleModel? contract)
    {
        if (contract is not null)
        {
            return new FieldType.Plain(contract);
        }

        return type switch
        {
            { SpecialType: SpecialType.System_Boolean } => new FieldType.Boolean(),
            { TypeKind: TypeKind.Enum } => new FieldType.Enum(
                type.ToCode(),
                IsFlags: type.FindAttribute("System", "FlagsAttribute") is not null
            ),
            _ when UnderlyingReader.Read("", type.UnderlyingType()) is { } underlying => new FieldType.Value(
                type.ToCode(),
                underlying.Code
            ),
            _ when type.IsBarricade() || type.IsComposite() => new FieldType.Record(type.ToCode()),
            _ when UnderlyingReader.Read("", type) is { } plain => new FieldType.Plain(plain),
            _ => ReadList(type),
        };
    }

    private static FieldType.List? ReadList(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { Rank: 1 } array)
        {
            return ListOf(array.ElementType, "items.ToArray()");
        }

        if (type is not INamedTypeSymbol { TypeArguments: [var item] })
        {
            return null;
        }

        if (ListNames.Contains(type.Name) && type.IsIn("System.Collections.Generic"))
        {
            return ListOf(item, "items");
        }

        var isImmutable = type.Name is "ImmutableArray" or "ImmutableList" && type.IsIn("System.Collections.Immutable");
        return isImmutable
            ? ListOf(item, $"global::System.Collections.Immutable.{type.Name}.CreateRange(items)")
            : null;

        FieldType.List? ListOf(ITypeSymbol itemType, string conversion) =>
            Read(itemType, contract: null) is { } each ? new(type.ToCode(), each, conversion) : null;
    }
}
