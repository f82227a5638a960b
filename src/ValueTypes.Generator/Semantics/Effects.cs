using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// Tells code whose result depends on nothing but its inputs, and that changes nothing outside itself.
/// </summary>
internal sealed class Effects(KnownTypes types)
{
    private const int DeepestCall = 3;

    private static readonly string[] PureTypes =
    [
        "Math",
        "MathF",
        "Convert",
        "Enum",
        "Nullable",
        "Enumerable",
        "MemoryExtensions",
        "Array",
        "Span",
        "ReadOnlySpan",
        "Index",
        "Range",
        "StringBuilder",
        "StringComparer",
        "Rune",
        "Regex",
        "Match",
        "Group",
        "Capture",
        "Uri",
        "BigInteger",
        "Int128",
        "UInt128",
        "Half",
        "CultureInfo",
        "Encoding",
        "Path",
        "BitOperations",
        "List",
        "HashSet",
        "Dictionary",
        "FrozenSet",
        "FrozenDictionary",
        "ImmutableArray",
        "SearchValues",
        "IPAddress",
        "MailAddress",
        "ArgumentNullException",
        "ArgumentOutOfRangeException",
        "CharEnumerator",
        "Enumerator",
        "IEnumerable",
        "IEnumerator",
        "IDisposable",
        "Object",
    ];

    private static readonly string[] ChangingMembers =
    [
        "Now",
        "UtcNow",
        "Today",
        "NewGuid",
        "CreateVersion7",
        "Shuffle",
        "Exists",
        "GetTempFileName",
        "GetRandomFileName",
    ];

    private static readonly string[] ImmutableTypes =
    [
        "Regex",
        "FrozenSet",
        "FrozenDictionary",
        "ImmutableArray",
        "SearchValues",
        "CultureInfo",
    ];

    private readonly ConcurrentDictionary<KnownType, bool> _hooks = new();

    /// <summary>Whether a value that <c>IsValid</c> has accepted will be accepted again.</summary>
    public bool HasRepeatableHooks(KnownType known)
    {
        // Another assembly's hooks cannot be read. Normalize is trusted to be a function, and Validate is not.
        if (!known.Rules.HasHooks || !known.IsDeclaredIn(types.Source.Compilation))
        {
            return !known.Rules.Validates;
        }

        return _hooks.GetOrAdd(known, _ => HooksOf(known).All(hook => IsPure(hook, DeepestCall)));
    }

    /// <summary>Whether a body can reach nothing that could overwrite its struct or its <c>in</c> arguments.</summary>
    public bool ChangesNothing(IOperation body) =>
        !body.Descendants().Any(UsesCallersObject) && ChangesNothing(body, DeepestCall);

    private static IEnumerable<IMethodSymbol> HooksOf(KnownType known) =>
        known
            .Symbol!.GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method =>
                method is { Name: "Validate" or "Normalize", IsStatic: true } && known.IsOnlyInputOf(method)
            );

    /// <summary>The framework's methods count as pure only on objects that nobody else has.</summary>
    private static bool UsesCallersObject(IOperation operation)
    {
        if (
            operation
            is not IParameterReferenceOperation { Type: { SpecialType: not SpecialType.System_String } type } use
        )
        {
            return false;
        }

        var isOnlyRead = use.Parent is IFieldReferenceOperation or IPropertyReferenceOperation;
        return !isOnlyRead && type is { IsValueType: false } or { IsRefLikeType: true };
    }

    private static bool IsLocal(IOperation target) =>
        target is ITupleOperation or IDiscardOperation or IDeclarationExpressionOperation
        || target.Variable() is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None };

    private static bool IsPureFrameworkMethod(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        var isOfPureType =
            owner.AsPrimitive() is not null
            || PureTypes.Contains(owner.Name)
            || owner.Name.EndsWith("Exception", StringComparison.Ordinal);
        return isOfPureType
            && method.IsFramework()
            && !ChangingMembers.Contains((method.AssociatedSymbol ?? method).Name);
    }

    private bool ChangesNothing(IOperation body, int depth)
    {
        var calls = new Calls(body.SemanticModel!, types);
        return body.Descendants()
            .All(operation => IsHarmless(operation) && calls.Of(operation).All(call => IsPure(call.Method, depth - 1)));
    }

    private bool IsHarmless(IOperation operation) =>
        operation switch
        {
            _ when operation.IsWritten() && !IsLocal(operation) => false,
            IAwaitOperation
            or IReturnOperation { Kind: OperationKind.YieldReturn }
            or { Type.TypeKind: TypeKind.Dynamic } => false,
            IMemberReferenceOperation { Member: IFieldSymbol { IsConst: false } field } => IsFixed(field, operation),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } read when getter.IsAutoAccessor() => IsFixed(
                read.Property,
                read
            ),
            _ => true,
        };

    private bool IsFixed(ISymbol member, IOperation read)
    {
        var isImmutable =
            read.Type is { IsValueType: true } or { SpecialType: SpecialType.System_String }
            || ImmutableTypes.Contains(read.Type?.Name);
        return FixedMembers.IsStable(member) && (isImmutable || types.FixedMembers.KeepsItsItems(member));
    }

    private bool IsPure(IMethodSymbol method, int depth)
    {
        // The bodies of lambdas and local functions are part of the one that is being read.
        var isNested = method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction;
        if (isNested || IsPureFrameworkMethod(method) || IsOnlyAnAccess(method))
        {
            return true;
        }

        if (
            types.Find(method.ContainingType) is { Rules.HasHooks: false } known
            && known.Generated.Include(method.AssociatedSymbol ?? method)
        )
        {
            return true;
        }

        return depth > 0 && types.Source.BodyOf(method) is { } body && ChangesNothing(body, depth);
    }

    private static bool IsOnlyAnAccess(IMethodSymbol method) =>
        (method.IsAutoAccessor() && !method.CanBeOverridden())
        || (method.AssociatedSymbol ?? method).HasAttribute("GeneratedRegexAttribute");
}
