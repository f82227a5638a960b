using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Walks types as PolyType's generator does, and stops where a marshaler or a converter takes over.</summary>
internal sealed class ShapeGraph(KnownTypes types)
{
    private const string Nerdbank = "Nerdbank.MessagePack";
    private const string ConverterAttribute = "MessagePackConverterAttribute";

    private readonly Lazy<HashSet<ISymbol>> _convertedAtRunTime = new(() => FindConverted(types.Source));
    private readonly Lazy<List<AttributeData>> _marshalersForOthers = new(() => FindMarshalers(types));
    private readonly Lazy<bool> _hasConverterFactory = new(() => types.TypesThatCanHaveRules().Any(IsConverterFactory));

    /// <summary>The type whose shape an attribute asks for, or null for any other attribute.</summary>
    public static ITypeSymbol? RootOf(AttributeData attribute, INamedTypeSymbol owner)
    {
        var kind = attribute.AttributeClass;
        if (kind.Is("PolyType", "GenerateShapeAttribute"))
        {
            return TargetOf(attribute) ?? owner;
        }

        return kind.Is("PolyType", "GenerateShapeForAttribute") ? TargetOf(attribute) : null;
    }

    public IEnumerable<KnownType> EmptyShapesIn(ITypeSymbol root)
    {
        var compilation = types.Source.Compilation;
        var reached = TypeGraph.ValueTypesIn([root], types, PartsOf).Distinct();
        return reached.Where(known => known.IsDeclaredIn(compilation) && IsLeftEmpty(known.Symbol!));

        bool IsLeftEmpty(ITypeSymbol type) => Marshaler(type) is null && !HasConverter(type);

        IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type)
        {
            if (Marshaler(type) is { } marshaler)
            {
                return Surrogates(marshaler);
            }

            var parts = (TypeGraph.Contents(type) ?? PartsOfUserType((INamedTypeSymbol)type)).ToList();
            return parts.Count > 0 && HasOwnConverter(type) ? [] : parts;
        }
    }

    private static ITypeSymbol? TargetOf(AttributeData attribute) =>
        attribute.AttributeClass?.TypeArguments.FirstOrDefault() ?? TypeGraph.NamedTypes(attribute).FirstOrDefault();

    /// <summary>A marshaler that is named on one witness type holds for the whole project.</summary>
    private static List<AttributeData> FindMarshalers(KnownTypes types)
    {
        var witnesses = types.TypesThatCanHaveRules().Where(types.Source.Declares);
        var holders = witnesses.Append<ISymbol>(types.Source.Compilation.Assembly);
        return [.. holders.SelectMany(holder => holder.GetAttributes()).Where(HasMarshaler)];
    }

    private static bool HasMarshaler(AttributeData attribute) =>
        attribute.AttributeClass?.IsIn("PolyType") == true && attribute.Named("Marshaler")?.Value is ITypeSymbol;

    private ITypeSymbol? Marshaler(ITypeSymbol type)
    {
        var own = type.GetAttributes().Where(attribute => HasMarshaler(attribute) && TargetOf(attribute) is null);
        var given = own.Concat(_marshalersForOthers.Value.Where(attribute => Names(TargetOf(attribute), type)));
        return given.FirstOrDefault()?.Named("Marshaler")?.Value as ITypeSymbol;
    }

    // A generic value type is known by its definition alone.
    private static bool Names(ITypeSymbol? target, ITypeSymbol type) =>
        target is INamedTypeSymbol { IsUnboundGenericType: true } || type.IsDefinition
            ? type.OriginalDefinition.SameAs(target?.OriginalDefinition)
            : type.SameAs(target);

    private static IEnumerable<ITypeSymbol> Surrogates(ITypeSymbol marshaler) =>
        marshaler
            .AllInterfaces.Where(face => face is { Name: "IMarshaler", Arity: 2 })
            .Select(face => face.TypeArguments[1]);

    private bool HasConverter(ITypeSymbol type) => HasOwnConverter(type) || _hasConverterFactory.Value;

    private bool HasOwnConverter(ITypeSymbol type) =>
        type.HasAttribute(ConverterAttribute) || _convertedAtRunTime.Value.Contains(type);

    private static IEnumerable<ITypeSymbol> PartsOfUserType(INamedTypeSymbol type)
    {
        if (type.SequenceItemType() is { } item)
        {
            return [item];
        }

        var members = TypeGraph
            .DataMembersWithInherited(type)
            .Where(member => IsStored(member, type) && !IsConverted(member, type));
        var derived = type.GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name is "DerivedTypeShapeAttribute" or "KnownTypeAttribute");
        return members.Select(member => member.DataType()!).Concat(derived.Select(TargetOf).OfType<ITypeSymbol>());
    }

    private static bool IsStored(ISymbol member, INamedTypeSymbol owner)
    {
        if (member.FindAttribute("PolyType", "PropertyShapeAttribute") is { } shape)
        {
            return !shape.IsSet("Ignore");
        }

        if (member.ContainingType.HasAttribute("DataContractAttribute"))
        {
            return member.HasAttribute("DataMemberAttribute");
        }

        var isVisible = member.IsPublic() && !member.HasAttribute("IgnoreDataMemberAttribute");
        return isVisible && IsReadBack(member, owner);
    }

    private static bool IsReadBack(ISymbol member, INamedTypeSymbol owner) =>
        member.IsPubliclySettable()
        || TypeGraph.ParametersFor(member, owner).Any()
        || IsFilledInPlace(member.DataType()!);

    private static bool IsFilledInPlace(ITypeSymbol type) =>
        type is INamedTypeSymbol named && named.AllInterfaces.Append(named).Any(face => face.Name == "ICollection");

    // A member is written with its own converter, but read with that of its constructor parameter.
    private static bool IsConverted(ISymbol member, INamedTypeSymbol owner)
    {
        var parameters = TypeGraph.ParametersFor(member, owner).ToList();
        return member.HasAttribute(ConverterAttribute)
            && (parameters.Count == 0 || parameters.Exists(parameter => parameter.HasAttribute(ConverterAttribute)));
    }

    private static bool IsConverterFactory(INamedTypeSymbol type) =>
        type.AllInterfaces.Any(face => face.Is(Nerdbank, "IMessagePackConverterFactory"));

    /// <summary>
    /// The types whose converters are made or named in code, as for a serializer's <c>Converters</c>.
    /// </summary>
    private static HashSet<ISymbol> FindConverted(SourceCode source)
    {
        var converted = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var converterNames = source
            .HandWritten<ClassDeclarationSyntax>()
            .Where(declaration => declaration.BaseList is not null)
            .Select(declaration => source.ModelOf(declaration).GetDeclaredSymbol(declaration) as ITypeSymbol)
            .Where(type => ConvertedBy(type) is not null)
            .Select(type => type!.Name)
            .ToList();
        var mentions = source.HandWritten<SimpleNameSyntax>().Where(name => MayBeConverter(name.Identifier.ValueText));
        foreach (var name in mentions.Where(name => name.FirstAncestorOrSelf<AttributeSyntax>() is null))
        {
            var named = source.ModelOf(name).GetSymbolInfo(name).Symbol as ITypeSymbol;
            if (named is { IsAbstract: false } && ConvertedBy(named) is { } type)
            {
                converted.Add(type);
                converted.Add(type.IsFramework() ? type : type.OriginalDefinition);
            }
        }

        return converted;

        bool MayBeConverter(string name) =>
            converterNames.Contains(name) || name.EndsWith("Converter", StringComparison.Ordinal);
    }

    private static ITypeSymbol? ConvertedBy(ITypeSymbol? converter) =>
        converter
            ?.WithBaseTypes()
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(type => type.Is(Nerdbank, "MessagePackConverter") && type.Arity == 1)
            ?.TypeArguments[0];
}
