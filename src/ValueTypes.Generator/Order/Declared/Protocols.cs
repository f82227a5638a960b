using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>The call-order rules of one compilation and its references, whether declared or inherited.</summary>
internal sealed class Protocols
{
    private static readonly ConditionalWeakTable<KnownTypes, Protocols> ByCompilation = new();

    private readonly ConcurrentDictionary<ISymbol, Protocol?> _byType = new(SymbolEqualityComparer.Default);
    private readonly Lazy<bool> _exist;

    private Protocols(KnownTypes types)
    {
        Types = types;
        _exist = new(() =>
            types.TypesThatCanHaveRules().Any(type => type.FindAttribute(OrderAttributes.StartsIn) is not null)
        );
    }

    public KnownTypes Types { get; }

    public static Protocols Of(KnownTypes types) => ByCompilation.GetValue(types, known => new(known));

    /// <summary>The type itself, and then all that it can inherit rules from, nearest first.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.SelectMany(Lineage)
            : type.WithBaseTypes().Concat(type.AllInterfaces);

    /// <summary>
    /// Whether the code handles any object that has rules. Most projects have none, and are not searched.
    /// </summary>
    public bool AreUsedIn(IOperation root) =>
        _exist.Value && root.DescendantsAndSelf().Any(operation => Find(operation.Type?.Awaited()) is not null);

    public Protocol? Find(ITypeSymbol? type) =>
        type
            is {
                SpecialType: SpecialType.None,
                TypeKind: TypeKind.Class or TypeKind.Interface or TypeKind.TypeParameter
            }
        && Types.CanDeclareRules(type)
            ? _byType.GetOrAdd(type.OriginalDefinition, symbol => Read((ITypeSymbol)symbol))
            : null;

    /// <summary>What a method, accessor or constructor does with its own object.</summary>
    public static Step OfMember(IMethodSymbol method, Protocol protocol) =>
        Inherited(method, member => DeclaredOn(member, protocol));

    public Step OfParameter(IParameterSymbol? parameter)
    {
        if (Find(parameter?.Type) is not { } protocol)
        {
            return Step.None;
        }

        return parameter!.ContainingSymbol is IMethodSymbol method && parameter.Ordinal >= 0
            ? Inherited(method, member => Declared(member.Parameters.ElementAtOrDefault(parameter.Ordinal)))
            : Declared(parameter);

        Step Declared(IParameterSymbol? same) =>
            same is null ? Step.None : OrderAttributes.StepIn(same.GetAttributes(), protocol.States);
    }

    /// <summary>The states that the result may be in. Empty if nothing is promised.</summary>
    public EquatableArray<string> OfResult(IMethodSymbol method) =>
        Find(method.ReturnType.Awaited()) is { } protocol
            ? Inherited(method, member =>
                OrderAttributes.StepIn(member.GetReturnTypeAttributes(), protocol.States)
            ).Needs
            : default;

    public static Step DeclaredOn(IMethodSymbol method, Protocol protocol)
    {
        var own = OrderAttributes.StepIn(method.GetAttributes(), protocol.States);
        if (method.AssociatedSymbol is not IPropertySymbol property)
        {
            return own;
        }

        // Where a property can be set, it is setting that moves the object.
        var shared = OrderAttributes.StepIn(property.GetAttributes(), protocol.States);
        var onlyReads = method.MethodKind == MethodKind.PropertyGet && property.SetMethod is not null;
        return own.Inherit(onlyReads ? shared with { Moves = default } : shared);
    }

    /// <summary>The methods that this one overrides or implements.</summary>
    public static IEnumerable<IMethodSymbol> BasesOf(IMethodSymbol method)
    {
        if (method.OverriddenMethod is { } overridden)
        {
            yield return overridden;
        }

        var owner = method.ContainingType;
        var members = owner?.AllInterfaces.SelectMany(contract => contract.GetMembers().OfType<IMethodSymbol>()) ?? [];
        foreach (var member in members.Where(member => method.Name.EndsWith(member.Name, StringComparison.Ordinal)))
        {
            if (owner!.FindImplementationForInterfaceMember(member).SameAs(method))
            {
                yield return member;
            }
        }
    }

    private static Step Inherited(IMethodSymbol method, Func<IMethodSymbol, Step> declared)
    {
        method = method.OriginalDefinition;
        method = method.PartialDefinitionPart ?? method;
        return BasesOf(method).Aggregate(declared(method), (step, other) => step.Inherit(Inherited(other, declared)));
    }

    private Protocol? Read(ITypeSymbol type)
    {
        var lineage = Lineage(type).Where(Types.CanDeclareRules).ToList();
        var start = lineage
            .Select(ancestor => ancestor.FindAttribute(OrderAttributes.StartsIn))
            .FirstOrDefault(attribute => attribute?.IsComplete() == true)
            ?.ConstructorArguments[0];
        if (start?.StateName() is not { } name)
        {
            return null;
        }

        var states = (INamedTypeSymbol)start.Value.Type!;
        var ends = lineage.Select(ancestor =>
            OrderAttributes.NamesIn(ancestor.GetAttributes(), states, OrderAttributes.MustEndIn)
        );
        return new(states, name, ends.FirstOrDefault(names => names.Length > 0) ?? []);
    }
}
