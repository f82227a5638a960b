using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Read;

/// <summary>Reads a value with several members.</summary>
internal static class CompositeReader
{
    private const string Supported = "it must be a primitive, a value type, or a nullable one of those";

    /// <summary>The get-only auto-properties, in order.</summary>
    public static List<IPropertySymbol> MembersOf(INamedTypeSymbol type) =>
        [
            .. type.GetMembers()
                .OfType<IPropertySymbol>()
                .Where(property => property is { IsStatic: false, IsIndexer: false })
                .Where(property => property.GetMethod?.IsAutoAccessor() == true),
        ];

    /// <summary>Reads it from source or metadata. A member that cannot be one is reported and left out.</summary>
    public static RuleModel ReadRules(INamedTypeSymbol type, Problems problems)
    {
        var parts = MembersOf(type).Select(property => ReadPart(property, problems)).OfType<Part>();
        var foreign = new ForeignType(ForeignKind.Composite, "", type.Name);
        return new(type.Name, Primitive.Opaque) { Foreign = foreign, Parts = new(parts) };
    }

    /// <summary>Null if there is nothing that could be generated.</summary>
    public static ValueTypeModel? Read(INamedTypeSymbol type, TypeShell shell, Problems problems)
    {
        if (type.Declarations().FirstOrDefault(part => part.ParameterList is not null) is { } positional)
        {
            problems.Add(
                positional.ParameterList!.GetLocation(),
                DeclarationErrors.BypassesRules,
                "A primary constructor",
                type.Name,
                "Declare each member as a get-only property instead: the constructor is generated"
            );
            return null;
        }

        var members = MembersOf(type);
        var rules = ReadRules(type, problems);
        members.ForEach(property => ReportUnusable(property, problems));
        foreach (var rule in type.GetAttributes().Where(RuleReader.IsRule))
        {
            problems.Add(
                rule.Locate(),
                DeclarationErrors.RuleDoesNotApply,
                rule.OwnName()!,
                type.Name,
                "one member to check, or an underlying type"
            );
        }

        if (members.Count == 0)
        {
            problems.Add(
                type,
                DeclarationErrors.WrongKindOfType,
                type.Name,
                "a value with no members",
                "[ValueType<T>], or with get-only auto-properties"
            );
        }

        var namesakes = members.GroupBy(member => Part.ParameterName(member.Name)).SelectMany(same => same.Skip(1));
        if (namesakes.FirstOrDefault() is { } namesake)
        {
            const string cause = "its parameter would have the same name as another member's. Rename it";
            problems.Add(namesake, DeclarationErrors.BadMember, namesake.Name, type.Name, cause);
            return null;
        }

        // An explicit implementation has had its error, and has no name that a parameter could take.
        var areAllNamed = members.TrueForAll(member => member.CanBeReferencedByName);
        if (rules.Parts.Count == 0 || rules.Parts.Count < members.Count || !areAllNamed)
        {
            return null;
        }

        var validates = HookReader.Find(type, BarricadeReader.Validate, problems) is not null;
        var inputs = BarricadeMemberReader.ReadAll([.. members], type, problems).Zip(rules.Parts, AsInput);
        var reader = new BarricadeModel(shell, new(inputs), validates, IsReadable: true) { IsComposite = true };
        return new(shell, rules with { Validates = validates }) { Reader = reader };
    }

    private static BarricadeMember AsInput(BarricadeMember member, Part part)
    {
        FieldType? plain = part.Rules is null ? null : new FieldType.Plain(part.Rules);
        var field = member.Type is FieldType.Optional optional
            ? optional with
            {
                Inner = plain ?? optional.Inner,
            }
            : plain ?? member.Type;
        return member with { Type = field, HasDefault = false };
    }

    private static Part? ReadPart(IPropertySymbol property, Problems problems)
    {
        var bare = property.Type.WithoutNullable();
        var name = $"{property.ContainingType.Name}.{property.Name}";
        var isValueType = bare.FindAttribute("ValueType") is not null;
        var seed = isValueType ? null : UnderlyingReader.Read(name, bare);
        if (seed is null && !isValueType)
        {
            // The compiler has reported a type that does not exist.
            var ignored = bare.TypeKind == TypeKind.Error ? Problems.Ignored() : problems;
            ignored.Add(property, DeclarationErrors.BadMember, property.Name, property.ContainingType.Name, Supported);
            return null;
        }

        var rules = RuleReader.ReadContract(name, property.Type, property.GetAttributes(), problems) ?? seed;
        var isNullable = property.Type.IsNullable() || property.NullableAnnotation == NullableAnnotation.Annotated;
        return new(
            property.Name,
            bare.ToCode(),
            rules is null ? null : rules with { AllowsNull = isNullable, IsMember = true }
        )
        {
            IsNullable = isNullable,
            IsStruct = bare.IsValueType,
            IsObsolete = property.HasAttribute("ObsoleteAttribute"),
        };
    }

    private static void ReportUnusable(IPropertySymbol property, Problems problems)
    {
        var cause = property switch
        {
            { SetMethod: not null } => "'with' or a setter would bypass the rules. Make it get-only",
            _ when !property.IsPublic() => "every member is stored and compared. Make it public",
            _ when property.FirstDeclaration() is PropertyDeclarationSyntax { Initializer: not null } =>
                "the constructor always sets it. Remove its initializer",
            _ when property.HasAttribute(
                    "JsonConverterAttribute",
                    "JsonIgnoreAttribute",
                    "JsonNumberHandlingAttribute"
                ) => "of the serializer's attributes only JsonPropertyName applies. Set the others in its options",
            _ => null,
        };
        if (cause is not null)
        {
            problems.Add(property, DeclarationErrors.BadMember, property.Name, property.ContainingType.Name, cause);
        }
    }
}
