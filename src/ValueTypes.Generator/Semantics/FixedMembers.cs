using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// The fields and properties that cannot change, and those whose one value can be read in the source.
/// </summary>
internal sealed class FixedMembers(KnownTypes types)
{
    private readonly ConcurrentDictionary<ISymbol, IOperation?> _initializers = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _onlyRead = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _stable = new(SymbolEqualityComparer.Default);

    private SourceCode Source => types.Source;

    /// <summary><see cref="IsStable"/>, worked out once for each member.</summary>
    public bool Include(ISymbol member) =>
        _stable.GetOrAdd(member.OriginalDefinition, static symbol => IsStable(symbol));

    /// <summary>
    /// Whether reading it twice from one finished object, or one copy of a struct, gives the same value.
    /// </summary>
    public static bool IsStable(ISymbol member)
    {
        var isPartOfValue = member is { IsStatic: false, ContainingType.IsValueType: true };
        return member switch
        {
            IFieldSymbol { RefKind: RefKind.None } field => (field.IsReadOnly || isPartOfValue)
                && !field.HasAttribute("FieldOffsetAttribute", "ThreadStaticAttribute"),
            IPropertySymbol { ContainingType.IsAnonymousType: true } => true,
            IPropertySymbol { GetMethod: { } getter } property
                when !getter.CanBeOverridden() && getter.IsAutoAccessor() => isPartOfValue
                || property.SetMethod is null or { IsInitOnly: true },
            _ => IsPartOfFrameworkPair(member),
        };
    }

    /// <summary>The initializer that gives a member the only value that any code can see in it.</summary>
    /// <param name="member">A stable member.</param>
    /// <param name="reader">The member whose code reads it.</param>
    public IOperation? InitializerOf(ISymbol member, ISymbol reader)
    {
        var declared = member.OriginalDefinition;
        var initializer = Source.Declares(declared) ? _initializers.GetOrAdd(declared, FindInitializer) : null;
        return initializer is not null && member.IsStatic && MayRunEarlier(reader, declared) ? null : initializer;
    }

    /// <summary>Whether the collection in a member is private, and only ever read.</summary>
    public bool KeepsItsItems(ISymbol member) =>
        member.DeclaredAccessibility == Accessibility.Private
        && Source.Declares(member)
        && _onlyRead.GetOrAdd(member.OriginalDefinition, IsOnlyRead);

    private static bool IsPartOfFrameworkPair(ISymbol member) =>
        member is IPropertySymbol { IsStatic: false, ContainingType.Name: "KeyValuePair" or "Tuple" or "Nullable" }
        && member.IsFramework();

    private static EqualsValueClauseSyntax? InitializerSyntax(ISymbol member) =>
        member.FirstDeclaration() switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    /// <summary>Static initializers run from the top of a file down, and the parts of a type in any order.</summary>
    private static bool MayRunEarlier(ISymbol other, ISymbol member)
    {
        var isInitializer = other is IFieldSymbol or IPropertySymbol && other.IsStatic;
        if (!isInitializer || !other.ContainingType.OriginalDefinition.SameAs(member.ContainingType))
        {
            return false;
        }

        var (theirs, ours) = (InitializerSyntax(other), InitializerSyntax(member)!);
        return theirs is not null && (theirs.SyntaxTree != ours.SyntaxTree || theirs.SpanStart <= ours.SpanStart);
    }

    private static bool CanAssignReadOnlyMembers(SyntaxNode code) =>
        code
            is ConstructorDeclarationSyntax
                or AccessorDeclarationSyntax { Keyword.Text: "init" }
                or EqualsValueClauseSyntax
                {
                    Parent: PropertyDeclarationSyntax or { Parent.Parent: BaseFieldDeclarationSyntax }
                };

    /// <summary>A record's hand-written copy constructor runs no initializer.</summary>
    private static bool IsSkippedByCopy(ISymbol member) =>
        member is { IsStatic: false, ContainingType: { IsRecord: true } record }
        && record.InstanceConstructors.Any(constructor =>
            constructor is { IsImplicitlyDeclared: false, Parameters: [var original] } && original.Type.SameAs(record)
        );

    private IOperation? FindInitializer(ISymbol member)
    {
        // Every struct has a default that no initializer has touched.
        var hasOtherValues =
            member is IPropertySymbol { SetMethod: not null } or { IsStatic: false, ContainingType.IsValueType: true };
        if (hasOtherValues || IsSkippedByCopy(member))
        {
            return null;
        }

        if (InitializerSyntax(member) is not { } syntax || IsAssignedAgain(member))
        {
            return null;
        }

        // Until its initializer has run a static member is zero, so no code of this project may run before that.
        var earlier = member
            .ContainingType.GetMembers()
            .Where(other => member.IsStatic && MayRunEarlier(other, member));
        return earlier.All(RunsNoCodeOfOurs) ? Source.OperationOf(syntax) : null;
    }

    private bool IsAssignedAgain(ISymbol member) =>
        member
            .ContainingType.Declarations()
            .SelectMany(part => part.DescendantNodes(node => node is not (BlockSyntax or ExpressionSyntax)))
            .Where(CanAssignReadOnlyMembers)
            .SelectMany(code => Source.Mentions(member, code))
            .Any(mention => mention.Operation?.MayBeChanged() != false);

    private bool IsOnlyRead(ISymbol member) =>
        member
            .ContainingType.Declarations()
            .SelectMany(part => Source.Mentions(member, part))
            .All(mention => mention.Operation?.OnlyReadsItems() == true);

    private bool RunsNoCodeOfOurs(ISymbol member)
    {
        var calls = new Calls(Source.ModelOf(InitializerSyntax(member)!), types);
        var operations = Source.OperationOf(InitializerSyntax(member)!)?.Descendants().ToList();
        if (operations is null)
        {
            return false;
        }

        var callsNone = operations
            .SelectMany(calls.Of)
            .All(call => IsElsewhere(call.Method) || IsPlainGenerated(call.Method));
        var startsNone = operations
            .OfType<IFieldReferenceOperation>()
            .All(read => IsElsewhere(read.Field) || StartsNoOtherType(read.Field));
        return callsNone && startsNone;

        bool IsElsewhere(ISymbol used) => !Source.Declares(used);

        bool StartsNoOtherType(IFieldSymbol field) =>
            field.IsConst || !field.IsStatic || field.ContainingType.SameAs(member.ContainingType);

        bool IsPlainGenerated(IMethodSymbol method) =>
            types.Find(method.ContainingType) is { Rules.HasHooks: false } known
            && known.Generated.Include(method.AssociatedSymbol ?? method)
            && (known.Symbol!.StaticConstructors.IsEmpty || known.Symbol.SameAs(member.ContainingType));
    }
}
