using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The ranges on parameters and results, whether declared or inherited.</summary>
internal sealed class Contracts(KnownTypes types)
{
    private readonly ConcurrentDictionary<ISymbol, MethodContract?> _methods = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, KnownType?> _receivers = new(SymbolEqualityComparer.Default);

    public bool Exist(IMethodSymbol? method) => Of(method) is not null;

    /// <summary>Whether the method, its receiver or the delegate that it is called through has a contract.</summary>
    public bool ApplyTo(MadeCall call) =>
        Exist(call.Method) || Exist(call.Through) || OfParameter(call.Method.ExtensionReceiver()) is not null;

    public KnownType? OfResult(IMethodSymbol? method) => Of(method)?.Result;

    public KnownType? OfParameter(IParameterSymbol? parameter)
    {
        // The parameter of an extension block belongs to the block.
        if (parameter?.ContainingSymbol is INamedTypeSymbol)
        {
            return _receivers.GetOrAdd(parameter.OriginalDefinition, symbol => Declared((IParameterSymbol)symbol));
        }

        var method = parameter?.ContainingSymbol switch
        {
            IPropertySymbol indexer => indexer.GetMethod ?? indexer.SetMethod,
            var other => other as IMethodSymbol,
        };
        return Of(method)?.Parameters.ElementAtOrDefault(parameter!.Ordinal);
    }

    /// <summary>Whether any member of the type has a contract written on it.</summary>
    public bool AreDeclaredIn(ITypeSymbol type) =>
        types.CanDeclareRules(type) && _types.GetOrAdd(type.OriginalDefinition, DeclaresAny);

    private static bool DeclaresAny(ISymbol type) =>
        ((ITypeSymbol)type)
            .GetMembers()
            .OfType<IMethodSymbol>()
            .Any(method => HasAttributes(method) && !Declared(method).IsEmpty);

    private static MethodContract Declared(IMethodSymbol method)
    {
        var name = $"the result of '{(method.AssociatedSymbol ?? method).Name}'";
        var result = Read(name, method.ReturnType, method.GetReturnTypeAttributes());
        return new([.. method.Parameters.Select(Declared)], result);
    }

    private static KnownType? Declared(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.None or RefKind.In
            ? Read($"'{parameter.Name}'", parameter.Type, parameter.GetAttributes())
            : null;

    private static KnownType? Read(string name, ITypeSymbol type, ImmutableArray<AttributeData> attributes) =>
        RuleReader.ReadContract(name, type, attributes, Problems.Ignored()) is { } rules ? new(rules) : null;

    private static bool HasAttributes(IMethodSymbol method) =>
        !method.GetReturnTypeAttributes().IsEmpty
        || method.Parameters.Any(parameter => !parameter.GetAttributes().IsEmpty);

    private MethodContract? Of(IMethodSymbol? method)
    {
        if (method is null || !types.CanDeclareRules(method))
        {
            return null;
        }

        // Of a partial member, it is the defining part that overrides and implements.
        method = (method.ReducedFrom ?? method).OriginalDefinition;
        method = method.PartialDefinitionPart ?? method;
        if (!_methods.TryGetValue(method, out var contract))
        {
            contract = OfCompositeMember(method) ?? DeclaredOrInherited(method);
            _methods[method] = contract;
        }

        return contract;
    }

    /// <summary>A member's rules bind the constructor's argument, and are a promise of the member's getter.</summary>
    private MethodContract? OfCompositeMember(IMethodSymbol method)
    {
        if (types.Find(method.ContainingType) is not { Rules.IsComposite: true } composite)
        {
            return null;
        }

        var parts = composite.Rules.Parts;
        if (composite.Generated.PossibleRoleOf(method) == MethodRole.Constructor)
        {
            return new([.. parts.Select(ContractOf)], null);
        }

        var read =
            method.MethodKind == MethodKind.PropertyGet
                ? parts.FirstOrDefault(part => part.Name == method.AssociatedSymbol?.Name)
                : null;
        return read is not null && ContractOf(read) is { } promise ? new([], promise) : null;

        static KnownType? ContractOf(Part part) =>
            part.Rules is null or { Foreign.Kind: ForeignKind.Boolean, HasOneOf: false } ? null : new(part.Rules);
    }

    private MethodContract? DeclaredOrInherited(IMethodSymbol method)
    {
        // Nearly every method has no attribute here and nothing to inherit.
        if (!HasAttributes(method) && !Bases(method).Any())
        {
            return null;
        }

        var inherited = Bases(method).Select(Of).OfType<MethodContract>();
        var contract = inherited.Aggregate(Declared(method), (own, other) => own.Inherit(other));
        return contract.IsEmpty ? null : contract;
    }

    /// <summary>The methods that this one overrides or implements.</summary>
    private IEnumerable<IMethodSymbol> Bases(IMethodSymbol method)
    {
        IEnumerable<IMethodSymbol> named = method.OverriddenMethod is { } overridden
            ? new[] { overridden }
            : method.ExplicitInterfaceImplementations;
        if (
            !method.IsPublic()
            || method.ContainingType is not { TypeKind: not TypeKind.Interface, AllInterfaces.IsEmpty: false } owner
        )
        {
            return named;
        }

        var implemented = owner
            .AllInterfaces.Where(types.CanDeclareRules)
            .SelectMany(contract => contract.GetMembers(method.Name).OfType<IMethodSymbol>())
            .Where(member => Exist(member) && owner.FindImplementationForInterfaceMember(member).SameAs(method));
        return named.Concat(implemented);
    }

    private sealed record MethodContract(KnownType?[] Parameters, KnownType? Result)
    {
        public bool IsEmpty => Result is null && Array.TrueForAll(Parameters, parameter => parameter is null);

        public MethodContract Inherit(MethodContract other) =>
            other.Parameters.Length == Parameters.Length
                ? new([.. Parameters.Zip(other.Parameters, (own, theirs) => own ?? theirs)], Result ?? other.Result)
                : this;
    }
}
