using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Orleans has no codec for a value type, and the one that <c>[GenerateSerializer]</c> would give it writes nothing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class OrleansTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.OtherGeneratorTrap)
{
    private const string AddCodec = "the codec from the Orleans recipe, or a [RegisterConverter] class";

    /// <summary>Each has a codec that takes whichever types a predicate picks at run time.</summary>
    private static readonly string[] FallbackPackages =
    [
        "Orleans.Serialization.SystemTextJson",
        "Orleans.Serialization.NewtonsoftJson",
        "Orleans.Serialization.MessagePack",
    ];

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Compilation.GetTypeByMetadataName("Orleans.GenerateSerializerAttribute") is not null)
        {
            var codecs = new Lazy<Codecs>(() => new(types));
            context.RegisterSymbolAction(type => Check(type, types, codecs), SymbolKind.NamedType);
        }
    }

    private static void Check(SymbolAnalysisContext context, KnownTypes types, Lazy<Codecs> codecs)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        if (Serializer(owner)?.Locate() is { } attribute && types.Find(owner) is { } itself)
        {
            var remedy = $"Remove [GenerateSerializer], and add {AddCodec}";
            Report(attribute, $"write {itself.Name} as an empty struct, and read it back without its value", remedy);
            return;
        }

        foreach (var (place, type) in SentBy(owner))
        {
            var reached = TypeGraph.ValueTypesIn([type], types, PartsOf);
            if (reached.FirstOrDefault(LacksCodec) is { } known)
            {
                Report(place.Locations[0], $"find no codec for {known.Name}", $"Add {AddCodec}");
            }
        }

        // One from another project fails loudly, and its codec may be in a host that this project cannot see.
        bool LacksCodec(KnownType known) =>
            known.IsDeclaredIn(context.Compilation)
            && Serializer(known.Symbol!) is null
            && !codecs.Value.Cover(known.Symbol!);

        IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type)
        {
            var generic = SerializedMembers(type).Where(TypeGraph.IsGeneric).Select(member => member.DataType()!);
            var parts = (TypeGraph.Contents(type) ?? generic).ToList();
            return parts.Count > 0 && codecs.Value.HaveOneFor(type) ? [] : parts;
        }

        void Report(Location place, string effect, string remedy) =>
            context.ReportDiagnostic(
                Diagnostic.Create(PlatformDiagnostics.OtherGeneratorTrap, place, "Orleans", effect, remedy)
            );
    }

    private static IEnumerable<(ISymbol Place, ITypeSymbol Type)> SentBy(INamedTypeSymbol owner)
    {
        if (!IsRemoteInterface(owner))
        {
            return SerializedMembers(owner).Select(member => (member, member.DataType()!));
        }

        var methods = owner.GetMembers().OfType<IMethodSymbol>().Where(method => !method.IsStatic);
        return methods.SelectMany(method =>
            method
                .Parameters.Select(parameter => ((ISymbol)parameter, parameter.Type))
                .Append((method, method.ReturnType))
        );
    }

    private static bool IsRemoteInterface(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface
        && type.AllInterfaces.Append(type).Any(face => face.HasAttribute("GenerateMethodSerializersAttribute"));

    private static IEnumerable<ISymbol> SerializedMembers(ITypeSymbol type)
    {
        if (Serializer(type) is not { } serializer)
        {
            return [];
        }

        var takesParameters = serializer.Named("IncludePrimaryConstructorParameters")?.Value as bool? ?? type.IsRecord;
        var takesProperties = serializer.Named("GenerateFieldIds")?.Value is int and not 0;
        return TypeGraph.DataMembers(type).Where(member => member.HasAttribute("IdAttribute") || IsImplied(member));

        bool IsImplied(ISymbol member) =>
            member.FirstDeclaration() is ParameterSyntax ? takesParameters : takesProperties && IsNumbered(member);

        static bool IsNumbered(ISymbol member) =>
            member is IPropertySymbol { GetMethod: { } getter } && getter.IsPublic() && getter.IsAutoAccessor();
    }

    private static AttributeData? Serializer(ITypeSymbol type) =>
        type.FindAttribute("Orleans", "GenerateSerializerAttribute");

    /// <summary>
    /// The hand-written codecs and converters in this project, and in its references that use ValueTypes.
    /// </summary>
    private sealed class Codecs
    {
        private readonly HashSet<ISymbol> _covered = new(SymbolEqualityComparer.Default);
        private readonly bool _coverAnyType;

        public Codecs(KnownTypes types)
        {
            _coverAnyType = FallbackPackages.Any(types.Source.Compilation.HasReferenceTo);
            foreach (var type in types.TypesThatCanHaveRules().Where(type => !type.IsAbstract))
            {
                _coverAnyType |= type.AllInterfaces.Any(IsChosenAtRunTime);
                if (type.HasAttribute("RegisterConverterAttribute", "RegisterSerializerAttribute"))
                {
                    var forOneType = type.AllInterfaces.Where(face =>
                        face is { Name: "IConverter" or "IFieldCodec", Arity: > 0 }
                    );
                    _covered.UnionWith(forOneType.Select(face => Key(face.TypeArguments[0])));
                }
            }
        }

        public bool Cover(ITypeSymbol type) => _coverAnyType || HaveOneFor(type);

        public bool HaveOneFor(ITypeSymbol type) =>
            _covered.Contains(type) || _covered.Contains(type.OriginalDefinition);

        // A converter for List<Month> says nothing about other lists.
        private static ITypeSymbol Key(ITypeSymbol type) => type.IsFramework() ? type : type.OriginalDefinition;

        private static bool IsChosenAtRunTime(INamedTypeSymbol face) =>
            face.Name is "ISpecializableCodec" or "IGeneralizedCodec" && face.IsIn("Orleans.Serialization.Serializers");
    }
}
