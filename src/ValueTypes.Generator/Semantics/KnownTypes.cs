using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The value types and contracts of one compilation and its references, each read once.</summary>
internal sealed class KnownTypes(IAssemblySymbol library)
{
    private readonly ConcurrentDictionary<ISymbol, KnownType?> _types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, KnownType?[]> _contracts = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _assemblies = new(SymbolEqualityComparer.Default);

    public KnownType? Find(ITypeSymbol? type) => type is INamedTypeSymbol { SpecialType: SpecialType.None, TypeKind: TypeKind.Struct } && CanDeclareRules(type)
        ? _types.GetOrAdd(type.OriginalDefinition, static symbol => Read((INamedTypeSymbol)symbol))
        : null;

    public bool HasContracts(IMethodSymbol? method) => method is not null && Contracts(method).Length > 0;

    public KnownType? ReturnContract(IMethodSymbol? method) => method is null ? null : Contracts(method).LastOrDefault();

    public KnownType? Contract(IParameterSymbol? parameter) => parameter?.ContainingSymbol switch
    {
        IMethodSymbol method => Contracts(method).ElementAtOrDefault(parameter.Ordinal),
        IPropertySymbol indexer when (indexer.GetMethod ?? indexer.SetMethod) is { } accessor => Contracts(accessor).ElementAtOrDefault(parameter.Ordinal),
        _ => null,
    };

    private static KnownType? Read(INamedTypeSymbol type)
    {
        if (type.UnderlyingType().AsPrimitive() is not { } primitive)
        {
            return null;
        }

        var traits = type.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is("ValueTypes.CompilerServices", "HiddenTraitsAttribute"));
        var rules = RuleReader.ReadType(type, primitive, new()) with
        {
            Normalizes = traits?.IsSet("Normalizes") == true,
            Validates = traits?.IsSet("Validates") == true,
            IsStrict = traits?.IsSet("Strict") == true,
        };
        return new(rules, type, (traits?.Named("Replaced")?.Value as string)?.Split(';'));
    }

    // Most symbols belong to assemblies that do not reference ours, and decoding their attributes would be wasted.
    public bool CanDeclareRules(ISymbol symbol) => symbol.ContainingAssembly is { } assembly
        && (_assemblies.TryGetValue(assembly, out var answer)
            ? answer
            : _assemblies[assembly] = assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == library.Name)));

    /// <summary>One entry for each parameter and a last for the return value, or none if there is no contract at all.</summary>
    private KnownType?[] Contracts(IMethodSymbol method)
    {
        if (!CanDeclareRules(method))
        {
            return [];
        }

        method = method.OriginalDefinition;
        return _contracts.TryGetValue(method, out var contracts) ? contracts : _contracts[method] = ReadContracts(method);
    }

    private KnownType?[] ReadContracts(IMethodSymbol method)
    {
        // Nearly every method has no attribute here and nothing to inherit.
        if (method.GetReturnTypeAttributes().IsEmpty && method.Parameters.All(parameter => parameter.GetAttributes().IsEmpty) && !Bases(method).Any())
        {
            return [];
        }

        var rules = method.Parameters
            .Select(parameter => parameter.RefKind is RefKind.None or RefKind.In ? RuleReader.ReadContract($"'{parameter.Name}'", parameter.Type, parameter.GetAttributes(), new()) : null)
            .Append(RuleReader.ReadContract($"the result of '{(method.AssociatedSymbol ?? method).Name}'", method.ReturnType, method.GetReturnTypeAttributes(), new()));
        var contracts = rules.Select(rule => rule is null ? null : new KnownType(rule)).ToArray();
        foreach (var inherited in Bases(method).Select(Contracts).Where(inherited => inherited.Length == contracts.Length))
        {
            contracts = [.. contracts.Zip(inherited, (own, other) => own ?? other)];
        }

        return Array.Exists(contracts, contract => contract is not null) ? contracts : [];
    }

    private IEnumerable<IMethodSymbol> Bases(IMethodSymbol method)
    {
        IEnumerable<IMethodSymbol> direct = method.OverriddenMethod is { } overridden ? new[] { overridden } : method.ExplicitInterfaceImplementations;
        return method is { DeclaredAccessibility: Accessibility.Public, ContainingType: { TypeKind: not TypeKind.Interface, AllInterfaces.IsEmpty: false } owner }
            ? direct.Concat(owner.AllInterfaces.Where(CanDeclareRules)
                .SelectMany(contract => contract.GetMembers(method.Name).OfType<IMethodSymbol>())
                .Where(member => HasContracts(member) && owner.FindImplementationForInterfaceMember(member).SameAs(method)))
            : direct;
    }
}
