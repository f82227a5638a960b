using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>Finds the state that a new object is in.</summary>
internal sealed class Constructors(Protocol protocol, SourceCode source)
{
    /// <summary>It may be set by a constructor that this one calls. Null if unknown.</summary>
    public string? StateAfter(IMethodSymbol constructor)
    {
        // Half-typed constructors can call each other in a ring.
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        for (var link = constructor; link is not null && seen.Add(link); link = ChainedTo(link))
        {
            if (DeclaredBy(link) is { } state)
            {
                return state;
            }

            if (source.BodyOf(link)?.Descendants().Any(MovesOwnObject) == true)
            {
                return null;
            }
        }

        return protocol.Start;
    }

    private static bool TakesTheSame(IMethodSymbol one, IMethodSymbol other) =>
        one.Parameters.Length == other.Parameters.Length
        && one.Parameters.All(parameter => parameter.Type.SameAs(other.Parameters[parameter.Ordinal].Type));

    private static List<IMethodSymbol> InBase(IMethodSymbol constructor) =>
        constructor.ContainingType.BaseType?.InstanceConstructors.ToList() ?? [];

    private string? DeclaredBy(IMethodSymbol constructor) => Protocols.DeclaredOn(constructor, protocol).After(null);

    private bool MovesOwnObject(IOperation operation) =>
        operation is IInvocationOperation { Instance: IInstanceReferenceOperation } call
        && call.TargetMethod.MethodKind != MethodKind.Constructor
        && Protocols.OfMember(call.TargetMethod, protocol).Moves.Count > 0;

    private IMethodSymbol? ChainedTo(IMethodSymbol constructor)
    {
        var type = constructor.ContainingType;
        var called = source.Declares(constructor) ? CalledInSource(constructor) : LikelyCalled(constructor);

        // A type that names its own start overrules its base's constructors.
        var isOverruled =
            !type.OriginalDefinition.SameAs(called?.ContainingType.OriginalDefinition)
            && type.FindAttribute(OrderAttributes.StartsIn) is not null;
        return isOverruled ? null : called;
    }

    private IMethodSymbol? CalledInSource(IMethodSymbol constructor)
    {
        SyntaxNode? initializer = constructor.FirstDeclaration() switch
        {
            ConstructorDeclarationSyntax written => written.Initializer,
            TypeDeclarationSyntax primary => primary.BaseList?.Types.FirstOrDefault()
                as PrimaryConstructorBaseTypeSyntax,
            _ => null,
        };
        return initializer is null
            ? InBase(constructor)
                .OrderBy(other => other.Parameters.Length)
                .FirstOrDefault(other => other.NeedsNoArgumentAfter(0))
            : source.ModelOf(initializer).GetSymbolInfo(initializer).Symbol as IMethodSymbol;
    }

    /// <summary>Metadata does not show the call. It is plain only if there is no choice, or the arguments fit.</summary>
    private IMethodSymbol? LikelyCalled(IMethodSymbol constructor)
    {
        var candidates = InBase(constructor);
        return candidates.Select(DeclaredBy).Distinct().Count() == 1
            ? candidates[0]
            : candidates.Find(other => TakesTheSame(constructor, other));
    }
}
