using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The value types and contracts of one compilation and its references, each read once.</summary>
internal sealed class KnownTypes
{
    private static readonly ConditionalWeakTable<Compilation, KnownTypes?> ByCompilation = new();

    private readonly ConcurrentDictionary<ISymbol, KnownType?> _types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _assemblies = new(SymbolEqualityComparer.Default);
    private readonly string _libraryName;
    private readonly Lazy<HashSet<string>> _names;

    private KnownTypes(Compilation compilation, IAssemblySymbol library)
    {
        Source = new(compilation);
        _libraryName = library.Name;
        Contracts = new(this);
        FixedMembers = new(this);
        Effects = new(this);
        _names = new(FindNames);
    }

    public SourceCode Source { get; }

    public Contracts Contracts { get; }

    public FixedMembers FixedMembers { get; }

    public Effects Effects { get; }

    /// <summary>Null for a project that does not reference ValueTypes.</summary>
    public static KnownTypes? Of(Compilation compilation) => ByCompilation.GetValue(compilation, Create);

    public KnownType? Find(ITypeSymbol? type)
    {
        if (
            type is not INamedTypeSymbol { SpecialType: SpecialType.None, TypeKind: TypeKind.Struct }
            || !CanDeclareRules(type)
        )
        {
            return null;
        }

        return _types.GetOrAdd(type.OriginalDefinition, static symbol => Read((INamedTypeSymbol)symbol));
    }

    /// <summary>
    /// Most symbols belong to assemblies that do not reference ours, and decoding their attributes would be wasted.
    /// </summary>
    public bool CanDeclareRules(ISymbol symbol)
    {
        if (symbol.ContainingAssembly is not { } assembly)
        {
            return false;
        }

        if (!_assemblies.TryGetValue(assembly, out var referencesLibrary))
        {
            referencesLibrary = ReferencesLibrary(assembly);
            _assemblies[assembly] = referencesLibrary;
        }

        return referencesLibrary;
    }

    /// <summary>Whether a value type has this name, which can be asked of code that has not been bound.</summary>
    public bool IsNameOfValueType(string name) => _names.Value.Contains(name);

    private static KnownTypes? Create(Compilation compilation) =>
        compilation.GetTypeByMetadataName("ValueTypes.IValueType") is { } marker
            ? new(compilation, marker.ContainingAssembly)
            : null;

    private static KnownType? Read(INamedTypeSymbol type)
    {
        if (ReadRules(type) is not { } rules)
        {
            return null;
        }

        if (type.FindAttribute("ValueTypes.CompilerServices", "HiddenTraitsAttribute") is not { } traits)
        {
            return new(rules, type);
        }

        rules = rules with
        {
            Normalizes = traits.IsSet("Normalizes"),
            Validates = traits.IsSet("Validates"),
            IsStrict = traits.IsSet("Strict"),
        };
        var replaced = traits.Named("Replaced")?.Value as string;
        return new(rules, type, replaced?.Split(';'));
    }

    private static RuleModel? ReadRules(INamedTypeSymbol type)
    {
        if (type.IsComposite())
        {
            return CompositeReader.ReadRules(type, Problems.Ignored()) is { Parts.Count: > 0 } composite
                ? composite
                : null;
        }

        return UnderlyingReader.Read(type.Name, type.UnderlyingType()) is { } seed
            ? RuleReader.ReadType(type, seed, Problems.Ignored())
            : null;
    }

    private bool ReferencesLibrary(IAssemblySymbol assembly) =>
        assembly
            .Modules.SelectMany(module => module.ReferencedAssemblies)
            .Any(reference => reference.Name == _libraryName);

    private HashSet<string> FindNames() =>
        [
            .. TypesThatCanHaveRules()
                .Where(type => type.IsValueType && type.FindAttribute("ValueType") is not null)
                .Select(type => type.Name),
        ];

    /// <summary>Every type in this project, and in those of its references that use ValueTypes.</summary>
    public IEnumerable<INamedTypeSymbol> TypesThatCanHaveRules()
    {
        var compilation = Source.Compilation;
        var assemblies = compilation
            .SourceModule.ReferencedAssemblySymbols.Append(compilation.Assembly)
            .Where(ReferencesLibrary);
        return assemblies.SelectMany(assembly => TypesIn(assembly.GlobalNamespace));

        static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
        {
            var inner = (container as INamespaceSymbol)?.GetNamespaceMembers() ?? [];
            return container
                .GetTypeMembers()
                .SelectMany(type => TypesIn(type).Append(type))
                .Concat(inner.SelectMany(TypesIn));
        }
    }
}
