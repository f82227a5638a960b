using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Read;

/// <summary>Reads a barricade type's declaration from source.</summary>
internal static class BarricadeReader
{
    private const string Supported = "Use a value type, a primitive, an enum, another [Barricade] type, or a nullable or list of those";

    public static Reading<BarricadeModel> Read(GeneratorAttributeSyntaxContext context)
    {
        var problems = new Problems();
        var model = context.TargetSymbol is INamedTypeSymbol type && ShellReader.IsFirstUse(context, "Barricade") ? Read(type, problems) : null;
        return new(model, problems.All);
    }

    private static BarricadeModel? Read(INamedTypeSymbol type, Problems problems)
    {
        var fault = type switch
        {
            { IsStatic: true } => "static",
            { IsAbstract: true } => "abstract",
            { IsRefLikeType: true } => "a ref struct",
            _ when RuleReader.UnderlyingType(type) is not null => "both a value type and a barricade",
            _ when HasBarricadeBase(type) => "derived from another barricade type, whose Validate hook it would skip",
            _ => null,
        };
        if (fault is not null)
        {
            problems.Add(type, Descriptors.WrongKindOfType, type.Name, fault, "a plain partial record, class or struct");
            return null;
        }

        if (ShellReader.Read(type, problems) is not { } shell)
        {
            return null;
        }

        var constructor = Constructor(type);
        if (constructor is null)
        {
            problems.Add(type, Descriptors.UnreadableMember, type.Name, "it has several constructors. Give it a primary or a parameterless one, or only one");
        }

        var parameters = constructor?.Parameters.ToList() ?? [];
        var settable = SettableMembers(type).Where(member => IsRequired(member) || !parameters.Exists(parameter => IsFor(parameter, member)));
        foreach (var list in type.GetMembers().OfType<IFieldSymbol>().Select(field => field.AssociatedSymbol).OfType<IPropertySymbol>().Where(IsFilledInPlace))
        {
            if (!parameters.Exists(parameter => IsFor(parameter, list)))
            {
                problems.Add(list, Descriptors.UnreadableMember, list.Name, "it has no setter. Add 'init', or mark it [JsonIgnore]");
            }
        }

        var members = parameters.Concat(settable).Select(member => (Symbol: member, Model: Member(member, type, problems))).ToList();
        foreach (var twins in members.Where(member => member.Model is not null).GroupBy(member => InputNames.Key(member.Model!.InputName ?? member.Model.Name)))
        {
            foreach (var (symbol, _) in twins.Skip(1))
            {
                problems.Add(Place(symbol, type), Descriptors.UnreadableMember, symbol.Name, $"its name in the input is the same as that of '{twins.First().Symbol.Name}'. Give it another with [InputName]");
            }
        }

        var validates = HookReader.Has(type, "Validate", "private string? Validate()", hook => hook is { IsStatic: false, Parameters.IsEmpty: true, ReturnType.SpecialType: SpecialType.System_String }, problems);
        return new(shell, new(members.Select(member => member.Model).OfType<BarricadeMember>()), validates, !problems.Any && members.TrueForAll(member => member.Model is not null));
    }

    private static IMethodSymbol? Constructor(INamedTypeSymbol type)
    {
        var written = type.InstanceConstructors.Where(constructor => !constructor.IsImplicitlyDeclared && !(constructor.Parameters is [var only] && only.Type.SameAs(type))).ToList();
        return written.Find(constructor => constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax))
            ?? (written.Count == 1 ? written[0] : null)
            ?? (written.FindAll(constructor => constructor.DeclaredAccessibility == Accessibility.Public) is [var open] ? open : null)
            ?? type.InstanceConstructors.FirstOrDefault(constructor => constructor.Parameters.IsEmpty && (written.Count == 0 || !constructor.IsImplicitlyDeclared));
    }

    /// <summary>Only what the type lets anyone set, so that input cannot reach a member that it keeps to itself.</summary>
    private static List<ISymbol> SettableMembers(INamedTypeSymbol type)
    {
        var own = type.GetMembers().Where(member => !member.IsStatic && member is IPropertySymbol { IsIndexer: false } or IFieldSymbol { IsImplicitlyDeclared: false }).ToList();
        var inherited = type.BaseType is { } parent ? SettableMembers(parent).Where(member => !own.Exists(other => other.Name == member.Name)) : [];
        return
        [
            .. inherited,
            .. own.Where(member => IsRequired(member) || (!IsIgnored(member)
                && member is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public } or IFieldSymbol { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false })),
        ];
    }

    private static bool HasBarricadeBase(INamedTypeSymbol type) => type.BaseType is { } parent && (parent.FindAttribute("Barricade") is not null || HasBarricadeBase(parent));

    // Marking a type as a barricade must not open a member that was closed to serializers and binders.
    private static bool IsIgnored(ISymbol member) =>
        member.GetAttributes().Any(attribute => attribute is { AttributeClass.Name: "JsonIgnoreAttribute" or "BindNeverAttribute", NamedArguments.IsEmpty: true });

    // Other binders add to such a list, so passing over it would silently lose input.
    private static bool IsFilledInPlace(IPropertySymbol property) =>
        property is { IsStatic: false, SetMethod: null, DeclaredAccessibility: Accessibility.Public, Type.Name: "List" or "IList" or "ICollection" } && !IsIgnored(property);

    private static bool IsRequired(ISymbol member) => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    private static bool IsFor(IParameterSymbol parameter, ISymbol member) => string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase);

    private static ISymbol Place(ISymbol member, INamedTypeSymbol type) => member.Locations.Any(location => location.IsInSource) ? member : type;

    private static BarricadeMember? Member(ISymbol member, INamedTypeSymbol owner, Problems problems)
    {
        var parameter = member as IParameterSymbol;
        var type = parameter?.Type ?? (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type;
        var contract = parameter is null ? null : RuleReader.ReadContract(member.Name, type, member.GetAttributes(), new());
        if (parameter?.RefKind is RefKind.Out or RefKind.Ref || Describe(type, contract) is not { } field)
        {
            // The compiler has reported a type that does not exist.
            if (type.TypeKind != TypeKind.Error)
            {
                problems.Add(Place(member, owner), Descriptors.UnreadableMember, member.Name, $"its type is '{type.ToDisplayString()}'. {Supported}");
            }

            return null;
        }

        var namesakes = parameter is null ? [] : owner.GetMembers().Where(other => IsFor(parameter, other));
        var attributes = namesakes.Prepend(member).SelectMany(symbol => symbol.GetAttributes()).ToList();
        var naming = attributes.Find(attribute => attribute.OwnName() == "InputName") ?? attributes.Find(attribute => attribute.AttributeClass?.Name == "JsonPropertyNameAttribute");
        var inputName = naming?.ConstructorArguments.FirstOrDefault().Value as string;
        var hasDefault = parameter?.HasExplicitDefaultValue ?? (!IsRequired(member) && HasInitializer(member));
        return new(member.Name, inputName, field, parameter is not null, hasDefault, parameter is { HasExplicitDefaultValue: true } ? DefaultCode(parameter) : null);
    }

    // "= null!" only silences a warning.
    private static bool HasInitializer(ISymbol member) => member.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax())
        .Select(syntax => (syntax as PropertyDeclarationSyntax)?.Initializer ?? (syntax as VariableDeclaratorSyntax)?.Initializer)
        .Any(initializer => initializer?.Value is { } value && !value.IsKind(SyntaxKind.SuppressNullableWarningExpression));

    private static string DefaultCode(IParameterSymbol parameter) => parameter.ExplicitDefaultValue switch
    {
        null => "default",
        string text => Constant.Of(text).Code,
        decimal money => Constant.Of(money).Code,
        float real => $"global::System.BitConverter.Int32BitsToSingle({BitConverter.ToInt32(BitConverter.GetBytes(real), 0).ToString(CultureInfo.InvariantCulture)})",
        double real => $"global::System.BitConverter.Int64BitsToDouble({BitConverter.DoubleToInt64Bits(real).ToString(CultureInfo.InvariantCulture)})",
        var value => $"({parameter.Type.ToCode()})({SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)})",
    };

    private static FieldType? Describe(ITypeSymbol type, RuleModel? contract)
    {
        var code = type.ToCode();
        if (type.WithoutNullable() is var inner && !inner.SameAs(type))
        {
            return Describe(inner, contract) is { } value ? new FieldType.Optional(code, value, IsStruct: true) : null;
        }

        FieldType? field = type switch
        {
            { SpecialType: SpecialType.System_Boolean } => new FieldType.Boolean(),
            { TypeKind: TypeKind.Enum } => new FieldType.Enum(code, type.GetAttributes().Any(attribute => attribute.AttributeClass.Is("System", "FlagsAttribute"))),
            _ when type.AsPrimitive() is { } primitive => new FieldType.Plain(contract ?? new("", primitive)),
            _ when RuleReader.UnderlyingType(type).AsPrimitive() is { } underlying => new FieldType.Value(code, underlying),
            _ when type.FindAttribute("Barricade") is not null => new FieldType.Record(code),
            _ when ListOf(type) is var (item, conversion) && Describe(item, null) is { } each => new FieldType.List(code, each, conversion),
            _ => null,
        };
        return field is not null && type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated } ? new FieldType.Optional(code, field, IsStruct: false) : field;
    }

    private static (ITypeSymbol Item, string Conversion)? ListOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1 } array => (array.ElementType, "items.ToArray()"),
        INamedTypeSymbol { Name: "List" or "IList" or "ICollection" or "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection", TypeArguments: [var item] }
            when type.IsIn("System.Collections.Generic") => (item, "items"),
        INamedTypeSymbol { Name: "ImmutableArray" or "ImmutableList", TypeArguments: [var item] }
            when type.IsIn("System.Collections.Immutable") => (item, $"global::System.Collections.Immutable.{type.Name}.CreateRange(items)"),
        _ => null,
    };
}
