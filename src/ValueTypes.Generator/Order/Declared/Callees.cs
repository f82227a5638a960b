using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>What the call-order analysis asks about the methods that are called.</summary>
internal static class Callees
{
    /// <summary>A method that returns its own type under one of these names gives another object.</summary>
    private static readonly string[] MakingVerbs =
    [
        "Clone",
        "Copy",
        "Create",
        "New",
        "Make",
        "Fork",
        "Spawn",
        "Get",
        "To",
    ];

    /// <summary>The name by which a user knows the method.</summary>
    public static string CallName(this IMethodSymbol method) =>
        method switch
        {
            { MethodKind: MethodKind.Constructor } => $"new {method.ContainingType.Name}",
            { AssociatedSymbol: IPropertySymbol { IsIndexer: true } } => "The indexer",
            _ => (method.AssociatedSymbol ?? method).Name.Split('.')[^1],
        };

    public static bool IsTask(this ITypeSymbol? type) =>
        type is { Name: "Task" or "ValueTask" } && type.IsIn("System.Threading.Tasks");

    /// <summary>The result of a task. Any other type stands for itself.</summary>
    public static ITypeSymbol Awaited(this ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [var result] } && type.IsTask() ? result : type;

    /// <summary>The override or implementation that runs for an object of this type.</summary>
    public static IMethodSymbol RunOn(this IMethodSymbol method, ITypeSymbol type)
    {
        var called = method.ConstructedFrom;
        if (called.ContainingType.TypeKind == TypeKind.Interface)
        {
            called = type.FindImplementationForInterfaceMember(called) as IMethodSymbol ?? called;
        }

        var namesakes = type.WithBaseTypes().SelectMany(owner => owner.GetMembers(called.Name)).OfType<IMethodSymbol>();
        return namesakes.FirstOrDefault(candidate => Overrides(candidate, called)) ?? called;
    }

    /// <summary>Whether the method returns its own object. Null if it may.</summary>
    public static bool? ReturnsThis(this IMethodSymbol method, ITypeSymbol receiver, Protocols protocols, int depth = 0)
    {
        var result = method.ReturnType.Awaited();
        if (!Protocols.Lineage(receiver).Any(result.SameAs) || protocols.Find(result) is not { } protocol)
        {
            return result.SpecialType == SpecialType.System_Object ? null : false;
        }

        if (ReturnedBy(method, protocols.Types.Source) is { } values && depth < 4)
        {
            var verdicts = values.Select(IsThis).Distinct().ToList();
            return verdicts is [var verdict] ? verdict : null;
        }

        // With no code to read, a member that takes part in the order is taken for a link in a fluent chain.
        var hasRule = !Protocols.OfMember(method, protocol).IsNone && protocols.OfResult(method).Count == 0;
        return hasRule && method.AssociatedSymbol is null && !Array.Exists(MakingVerbs, verb => IsNamed(method, verb))
            ? true
            : null;

        bool? IsThis(IOperation? value) =>
            value?.WithoutConversions() switch
            {
                IInstanceReferenceOperation => true,
                IObjectCreationOperation => false,
                IAwaitOperation awaited => IsThis(awaited.Operation),
                IInvocationOperation { TargetMethod.Name: "FromResult", Arguments: [var only] } => IsThis(only.Value),
                IInvocationOperation call when IsThis(call.Instance) == true => call.TargetMethod.ReturnsThis(
                    receiver,
                    protocols,
                    depth + 1
                ),
                _ => null,
            };
    }

    /// <summary>The state that a constructor leaves its object in, which may be that of one that it calls.</summary>
    public static string StateAfter(this IMethodSymbol constructor, Protocol protocol, Protocols protocols)
    {
        var chain = new List<IMethodSymbol>();
        for (
            var link = constructor;
            link is not null && !chain.Contains(link);
            link = ChainedTo(link, protocols.Types.Source)
        )
        {
            chain.Add(link);
            if (Protocols.DeclaredOn(link, protocol).After(null) is { } state)
            {
                return state;
            }
        }

        return protocol.Start;
    }

    private static bool IsNamed(IMethodSymbol method, string verb) =>
        method.Name.StartsWith(verb, StringComparison.Ordinal)
        && !char.IsLower(method.Name.ElementAtOrDefault(verb.Length));

    private static bool Overrides(IMethodSymbol? method, IMethodSymbol other) =>
        method is not null
        && (method.OriginalDefinition.SameAs(other.OriginalDefinition) || Overrides(method.OverriddenMethod, other));

    private static List<IOperation?>? ReturnedBy(IMethodSymbol method, SourceCode source)
    {
        var code = source.Declares(method) ? SourceCode.DeclarationOf(method.OriginalDefinition) : null;
        var returns = code is null ? null : source.OperationOf(code)?.Descendants().OfType<IReturnOperation>();
        return returns?.Where(IsOutsideNestedFunctions).Select(exit => exit.ReturnedValue).ToList();
    }

    private static bool IsOutsideNestedFunctions(IOperation operation) =>
        !operation.Ancestors().Any(parent => parent is IAnonymousFunctionOperation or ILocalFunctionOperation);

    private static IMethodSymbol? ChainedTo(IMethodSymbol constructor, SourceCode source)
    {
        // A type that names its own start overrules its base's constructors.
        var initializer = source.Declares(constructor)
            ? (constructor.FirstDeclaration() as ConstructorDeclarationSyntax)?.Initializer
            : null;
        var called = initializer is null
            ? null
            : source.ModelOf(initializer).GetSymbolInfo(initializer).Symbol as IMethodSymbol;
        var staysInType = constructor.ContainingType.SameAs(called?.ContainingType);
        return staysInType || constructor.ContainingType.FindAttribute(OrderAttributes.StartsIn) is null
            ? called
            : null;
    }
}
