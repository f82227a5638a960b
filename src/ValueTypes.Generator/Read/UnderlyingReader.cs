using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Read;

/// <summary>Decides whether a type can underlie a value type, and which rules come with it.</summary>
internal static class UnderlyingReader
{
    /// <summary>The rules before any attribute is read. Null for a type that is not supported.</summary>
    public static RuleModel? Read(string name, ITypeSymbol? type)
    {
        if (type.AsPrimitive() is { } primitive)
        {
            return new(name, primitive);
        }

        return type switch
        {
            { SpecialType: SpecialType.System_Boolean } => OfBoolean(name),
            INamedTypeSymbol { EnumUnderlyingType: not null } choice => OfEnum(name, choice),
            INamedTypeSymbol named when Obstacle(named) is null => OfText(name, named),
            _ => null,
        };
    }

    /// <summary>
    /// Why a type that is neither a primitive nor an enum cannot underlie a value type, if it cannot.
    /// </summary>
    public static string? Obstacle(ITypeSymbol type)
    {
        if (type.Is("System", "Uri"))
        {
            return null;
        }

        if (type.AllInterfaces.Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable))
        {
            return "it is a collection, whose items could change after they were checked";
        }

        if (type.FindAttribute("ValueType") is not null)
        {
            return "it is a value type already";
        }

        var members = type.WithBaseTypes().SelectMany(owner => owner.GetMembers());
        if (members.FirstOrDefault(IsChangeable) is { } changeable)
        {
            return $"it is mutable, as anyone can set its {changeable.Name}";
        }

        return Implements(type, "IParsable") && type.TypeKind != TypeKind.Interface
            ? null
            : "it cannot be read from text";
    }

    private static bool IsChangeable(ISymbol member) =>
        member is { IsStatic: false } and not IPropertySymbol { SetMethod.IsInitOnly: true }
        && member.IsPubliclySettable();

    private static bool Implements(ITypeSymbol type, string generic) =>
        type.AllInterfaces.Any(face =>
            face.Is("System", generic) && face.TypeArguments is [var self] && self.SameAs(type)
        );

    private static RuleModel OfBoolean(string name)
    {
        Constant[] members = [new(0, "false", "false"), new(1, "true", "true")];
        var rules = new RuleModel(name, Primitive.Byte) { Foreign = new(ForeignKind.Boolean, "bool", "bool") };
        return rules.With(new MembersRule(new(members), AreFlags: false));
    }

    private static RuleModel? OfEnum(string name, INamedTypeSymbol type)
    {
        var foreign = new ForeignType(ForeignKind.Enum, type.ToCode(), type.Name);
        var number = type.EnumUnderlyingType.AsPrimitive();
        var fields = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.ConstantValue is not null).ToList();
        if (number is null || fields.Count == 0)
        {
            return null;
        }

        // By number, because naming an obsolete member would be a warning.
        var members = fields
            .GroupBy(field => ConstantReader.OrdinalOf(field.ConstantValue!))
            .Select(same => new Constant(
                same.Key,
                same.First().Name,
                foreign.FromNumber(Constant.At(number, same.Key).Code)
            ));
        var rule = new MembersRule(new(members), AreFlags: type.FindAttribute("System", "FlagsAttribute") is not null);
        return new RuleModel(name, number) { Foreign = foreign }.With(rule);
    }

    private static RuleModel OfText(string name, INamedTypeSymbol type)
    {
        var foreign = new ForeignType(ForeignKind.Text, type.ToCode(), type.Name)
        {
            IsReference = type.IsReferenceType,
            IsComparable = Implements(type, "IComparable"),
        };
        return new RuleModel(name, Primitive.Opaque) { Foreign = foreign }.With(new ReadableRule(foreign));
    }
}
