using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

/// <summary>
/// Reads a barricade type's declaration from source: which members it has, and how it is constructed.
/// </summary>
internal static class BarricadeReader
{
    public static readonly Hook Validate = new("Validate", "private string? Validate()", method =>
        method is { IsStatic: false, Parameters.IsEmpty: true, ReturnType.SpecialType: SpecialType.System_String }
    );

    /// <summary>Null if there is nothing that could be generated.</summary>
    public static BarricadeModel? Read(INamedTypeSymbol type, Problems problems)
    {
        if (UnsuitableKind(type) is { } kind)
        {
            problems.Add(
                type,
                DeclarationErrors.WrongKindOfType,
                type.Name,
                kind,
                "a plain partial record, class or struct"
            );
            return null;
        }

        if (ShellReader.Read(type, problems) is not { } shell)
        {
            return null;
        }

        var parameters = ConstructorParameters(type, problems);
        ReportListsWithoutSetter(type, parameters, problems);

        var settable = SettableMembers(type).Where(member => member.IsRequired() || !IsSetBy(parameters, member));
        var symbols = parameters.Concat(settable).ToList();
        var members = BarricadeMemberReader.ReadAll(symbols, type, problems);
        var validates = HookReader.Find(type, Validate, problems) is not null;
        return new(shell, new(members), validates, IsReadable: !problems.Any && members.Count == symbols.Count);
    }

    private static string? UnsuitableKind(INamedTypeSymbol type) =>
        type switch
        {
            { IsStatic: true } => "static",
            { IsAbstract: true } => "abstract",
            { IsRefLikeType: true } => "a ref struct",
            _ when type.FindAttribute("ValueType") is not null => "both a value type and a barricade",
            _ when HasBarricadeBase(type) => "derived from another barricade type, whose Validate hook it would skip",
            _ => null,
        };

    private static bool HasBarricadeBase(INamedTypeSymbol type) =>
        type.BaseType is { } parent && (parent.IsBarricade() || HasBarricadeBase(parent));

    private static ImmutableArray<IParameterSymbol> ConstructorParameters(INamedTypeSymbol type, Problems problems)
    {
        if (ChooseConstructor(type) is { } constructor)
        {
            return constructor.Parameters;
        }

        const string cause = "it has several constructors. Give it a primary or a parameterless one, or only one";
        problems.Add(type, DeclarationErrors.UnreadableMember, type.Name, cause);
        return ImmutableArray<IParameterSymbol>.Empty;
    }

    private static IMethodSymbol? ChooseConstructor(INamedTypeSymbol type)
    {
        var written = type.InstanceConstructors.Where(IsWrittenForInput).ToList();
        if (written.Count <= 1)
        {
            return written.FirstOrDefault() ?? type.InstanceConstructors.FirstOrDefault(IsParameterless);
        }

        if (written.Find(constructor => constructor.IsPrimaryConstructor()) is { } primary)
        {
            return primary;
        }

        var open = written.FindAll(constructor => constructor.IsPublic());
        return open.Count == 1 ? open[0] : written.Find(IsParameterless);

        static bool IsParameterless(IMethodSymbol constructor) => constructor.Parameters.IsEmpty;
    }

    private static bool IsWrittenForInput(IMethodSymbol constructor)
    {
        var isCopyConstructor = constructor.Parameters is [var only] && only.Type.SameAs(constructor.ContainingType);
        return !constructor.IsImplicitlyDeclared && !isCopyConstructor;
    }

    /// <summary>
    /// Only what the type lets anyone set, so that input cannot reach a member that it keeps to itself.
    /// </summary>
    private static IEnumerable<ISymbol> SettableMembers(INamedTypeSymbol type)
    {
        var own = type.GetMembers().Where(IsInstanceData).ToList();
        var inherited = type.BaseType is null ? [] : SettableMembers(type.BaseType);
        var unhidden = inherited.Where(member => !own.Exists(other => other.Name == member.Name));
        return unhidden.Concat(own.Where(IsOpenToInput));
    }

    private static bool IsInstanceData(ISymbol member) =>
        !member.IsStatic
        && member is IPropertySymbol { IsIndexer: false } or IFieldSymbol { IsImplicitlyDeclared: false };

    private static bool IsOpenToInput(ISymbol member) =>
        member.IsRequired() || (member.IsPubliclySettable() && !IsIgnored(member));

    // Marking a type as a barricade must not open a member that was closed to serializers and binders.
    private static bool IsIgnored(ISymbol member) =>
        member.HasPlainAttribute("JsonIgnoreAttribute", "BindNeverAttribute");

    private static bool IsSetBy(ImmutableArray<IParameterSymbol> parameters, ISymbol member) =>
        parameters.Any(parameter => BarricadeMemberReader.Sets(parameter, member));

    // Other binders add to such a list, so passing over it would silently lose input.
    private static void ReportListsWithoutSetter(
        INamedTypeSymbol type,
        ImmutableArray<IParameterSymbol> parameters,
        Problems problems
    )
    {
        var autoProperties = type.GetMembers()
            .OfType<IFieldSymbol>()
            .Select(field => field.AssociatedSymbol)
            .OfType<IPropertySymbol>();
        foreach (var list in autoProperties.Where(IsListWithoutSetter))
        {
            if (!IsIgnored(list) && !IsSetBy(parameters, list))
            {
                problems.Add(
                    list,
                    DeclarationErrors.UnreadableMember,
                    list.Name,
                    "it has no setter. Add 'init', or mark it [JsonIgnore]"
                );
            }
        }
    }

    private static bool IsListWithoutSetter(IPropertySymbol property) =>
        property.IsPublic()
        && property is { IsStatic: false, SetMethod: null, Type.Name: "List" or "IList" or "ICollection" };
}
