using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Variables;

/// <summary>A function whose code is followed where it is called.</summary>
internal sealed record Helper(Function Function, BodyVariables Variables);

/// <summary>Finds the small members of this project that cannot be overridden, and prepares each once.</summary>
internal sealed class Helpers(KnownTypes types)
{
    private const int MostTokens = 300;

    private static readonly ConditionalWeakTable<KnownTypes, Helpers> ByProject = new();

    private readonly ConcurrentDictionary<ISymbol, Helper?> _found = new(SymbolEqualityComparer.Default);

    private readonly ConcurrentDictionary<ISymbol, bool> _mayRequire = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _hasCode = new(SymbolEqualityComparer.Default);

    public static Helpers Of(KnownTypes types) => ByProject.GetValue(types, static known => new(known));

    /// <summary>A quick test that rules out auto-properties, abstract members and those of other projects.</summary>
    public bool HasCode(IMethodSymbol method) =>
        types.Source.Declares(method)
        && _hasCode.GetOrAdd(method.OriginalDefinition, static symbol =>
            SourceCode.DeclarationOf((IMethodSymbol)symbol) is not null
        );

    public Helper? Find(IMethodSymbol method) =>
        types.Source.Declares(method)
            ? _found.GetOrAdd(method.OriginalDefinition, symbol => Prepare((IMethodSymbol)symbol))
            : null;

    /// <summary>The initializer of a field or property, as a function that assigns it.</summary>
    public Helper? OfInitializer(ISymbol member, IOperation initializer) =>
        _found.GetOrAdd(member.OriginalDefinition, symbol => Prepare(symbol, initializer));

    /// <summary>
    /// Whether a method may make a value type of a plain argument. It reads only the tokens, so it is quick.
    /// </summary>
    public bool MayRequire(IMethodSymbol method) =>
        types.Source.Declares(method) && _mayRequire.GetOrAdd(method.OriginalDefinition, NamesValueType);

    /// <summary>Why calls to a method are not followed, to complete "because it …". Null if they may be.</summary>
    public string? Obstacle(IMethodSymbol method) =>
        method switch
        {
            _ when method.MayBeLeftOut() => "can be left out of the build",
            _ when method.CanBeOverridden() || method.MethodKind == MethodKind.DelegateInvoke =>
                "can be replaced by other code",
            _ when !types.Source.Declares(method) => "is not in this project",
            { IsAsync: true } => "is async",
            _ when SourceCode.DeclarationOf(method) is not { } code || code.DescendantTokens().Skip(MostTokens).Any() =>
                "is too long to follow",
            _ => null,
        };

    public static bool CanBeFollowed(IMethodSymbol method, BodyVariables variables) =>
        !method.IsAsync && !variables.HasBackwardJump && !variables.IsIterator(method);

    private static ControlFlowGraph? GraphOf(IOperation body) =>
        body switch
        {
            IMethodBodyOperation method => ControlFlowGraph.Create(method),
            IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor),
            IFieldInitializerOperation field => ControlFlowGraph.Create(field),
            IPropertyInitializerOperation property => ControlFlowGraph.Create(property),
            IBlockOperation { Parent: null } block => ControlFlowGraph.Create(block),
            _ => null,
        };

    private bool NamesValueType(ISymbol symbol)
    {
        var method = (IMethodSymbol)symbol;
        var takesPlainValue = method.Parameters.Any(parameter => parameter.Type.AsPrimitive() is not null);
        var code = takesPlainValue && !method.CanBeOverridden() ? SourceCode.DeclarationOf(method) : null;
        return code is not null
            && code.DescendantTokens()
                .Take(MostTokens)
                .Any(token => token.IsKind(SyntaxKind.IdentifierToken) && types.IsNameOfValueType(token.ValueText));
    }

    private Helper? Prepare(IMethodSymbol method)
    {
        var isGenerated =
            types.Find(method.ContainingType)?.Generated.Include(method.AssociatedSymbol ?? method) == true;
        if (isGenerated || Obstacle(method) is not null || types.Source.BodyOf(method) is not { } body)
        {
            return null;
        }

        var written = method.PartialImplementationPart ?? method;
        return Prepare(written, body) is { } helper && CanBeFollowed(written, helper.Variables) ? helper : null;
    }

    private Helper? Prepare(ISymbol owner, IOperation body) =>
        GraphOf(body) is { } graph ? new(new(owner, graph), new(body, types)) : null;
}
