using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// MemoryPack copies a struct that holds no reference byte for byte, and no hook on the type can stop it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MemoryPackTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.MemoryPackTrap)
{
    // An attribute's type argument can have neither tuple names nor nullable annotations.
    private static readonly SymbolDisplayFormat InAttribute =
        SymbolDisplayFormat.MinimallyQualifiedFormat.WithMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.ExpandValueTuple
        );

    /// <summary>The framework's types that the recipe can rebuild, beside arrays of one dimension.</summary>
    private static readonly HashSet<string> Rebuilt =
    [
        "Nullable",
        "Tuple",
        "ValueTuple",
        "KeyValuePair",
        "IEnumerable",
        "ICollection",
        "IList",
        "ISet",
        "IDictionary",
        "IReadOnlyCollection",
        "IReadOnlyList",
        "IReadOnlySet",
        "IReadOnlyDictionary",
        "List",
        "LinkedList",
        "HashSet",
        "SortedSet",
        "Dictionary",
        "SortedDictionary",
        "SortedList",
        "ConcurrentDictionary",
        "Collection",
        "ObservableCollection",
    ];

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Compilation.GetTypeByMetadataName("MemoryPack.MemoryPackableAttribute") is null)
        {
            return;
        }

        var graph = new MemoryPackGraph(types);
        context.RegisterSymbolAction(type => CheckType(type, graph, types), SymbolKind.NamedType);
        context.RegisterOperationAction(call => CheckCall(call, graph), OperationKind.Invocation);
    }

    private static void CheckType(SymbolAnalysisContext context, MemoryPackGraph graph, KnownTypes types)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        if (!MemoryPackGraph.IsPackable(owner))
        {
            return;
        }

        if (types.Find(owner) is { } itself)
        {
            var remedy = $"Remove [MemoryPackable], and put {Formatter(owner)} on each member of this type";
            context.ReportDiagnostic(Warning(owner.Locations[0], Copies(itself), remedy));
        }
        else if (owner.IsUnmanagedType)
        {
            CheckCopiedStruct(context, graph);
        }
        else if (MemoryPackGraph.IsCollection(owner))
        {
            CheckCollection(context, graph);
        }
        else
        {
            CheckMembers(context, graph, types);
        }
    }

    // Such a struct is copied whole, so its ignored members and their formatters make no difference.
    private static void CheckCopiedStruct(SymbolAnalysisContext context, MemoryPackGraph graph)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        foreach (var field in MemoryPackGraph.Fields(owner))
        {
            if (graph.CopiedWithin(field.Type) is { } copied)
            {
                var place = (field.AssociatedSymbol ?? field).Locations.FirstOrDefault() ?? owner.Locations[0];
                var remedy = $"Make {owner.Name} a class, and put {Formatter(field.Type)} on this member";
                context.ReportDiagnostic(Warning(place, Copies(copied), remedy));
            }
        }
    }

    private static void CheckCollection(SymbolAnalysisContext context, MemoryPackGraph graph)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        if (graph.CopiedAsItem(owner.SequenceItemType()) is { } copied)
        {
            var remedy = $"Remove [MemoryPackable], and put {Formatter(owner)} on each member of this type";
            context.ReportDiagnostic(Warning(owner.Locations[0], Copies(copied), remedy));
        }
    }

    private static void CheckMembers(SymbolAnalysisContext context, MemoryPackGraph graph, KnownTypes types)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        foreach (var member in MemoryPackGraph.Members(owner).Where(member => !IsCheckedInBase(member, owner)))
        {
            var isOwn = member.ContainingType.SameAs(owner);
            var place = isOwn ? member.Locations[0] : owner.Locations[0];
            var type = member.DataType()!;
            var remedy = NotRebuilt(type, types) is { } other
                ? $"Replace {other.ToDisplayString(InAttribute)} with an array or a list, "
                    + $"and put a ValueFormatter, from the MemoryPack recipe, on '{member.Name}'"
                : $"Put {Formatter(type)} on '{member.Name}'";
            if (graph.CopiedAsMember(type) is { } copied)
            {
                context.ReportDiagnostic(Warning(place, Copies(copied), RemedyInside(type, types) ?? remedy));
            }
            else if (WithoutFormatter(member, types) is { } refused)
            {
                context.ReportDiagnostic(Warning(place, $"has no formatter for {refused.Name}", remedy));
            }
        }
    }

    private static bool IsCheckedInBase(ISymbol member, INamedTypeSymbol owner)
    {
        var heirs = owner.WithBaseTypes().Skip(1).Where(type => type.WithBaseTypes().Any(member.ContainingType.SameAs));
        return !TypeGraph.IsGeneric(member) && heirs.Any(MemoryPackGraph.IsPackable);
    }

    /// <summary>The container of a value type for which the recipe's attribute would throw.</summary>
    private static ITypeSymbol? NotRebuilt(ITypeSymbol type, KnownTypes types)
    {
        var contents = TypeGraph.Contents(type)?.ToList() ?? [];
        if (!TypeGraph.ValueTypesIn(contents, types, part => TypeGraph.Contents(part) ?? []).Any())
        {
            return null;
        }

        var isRebuilt = type is IArrayTypeSymbol { Rank: 1 } || Rebuilt.Contains(type.Name);
        return isRebuilt
            ? contents.Select(item => NotRebuilt(item, types)).FirstOrDefault(inner => inner is not null)
            : type;
    }

    /// <summary>A formatter for the member does not help where a type of the user's holds the value.</summary>
    private static string? RemedyInside(ITypeSymbol type, KnownTypes types)
    {
        if (types.Find(type) is not null)
        {
            return null;
        }

        return TypeGraph.Contents(type) is { } contents
            ? contents.Select(item => RemedyInside(item, types)).FirstOrDefault(remedy => remedy is not null)
            : RemedyForHolder(type);

        string? RemedyForHolder(ITypeSymbol holder) =>
            TypeGraph.ValueTypesIn([holder], types, PartsOfHolder).Any()
                ? $"Replace {holder.Name} with a [MemoryPackable] class that has a ValueFormatter on that member"
                : null;

        static IEnumerable<ITypeSymbol> PartsOfHolder(ITypeSymbol holder) =>
            TypeGraph.Contents(holder) ?? TypeGraph.DataMembers(holder).Select(member => member.DataType()!);
    }

    /// <summary>
    /// A value type that holds a reference is not copied. MemoryPack's generator fails the build for it, in words that
    /// name no remedy.
    /// </summary>
    private static KnownType? WithoutFormatter(ISymbol member, KnownTypes types)
    {
        var type = member.DataType()!;
        var item = (type as IArrayTypeSymbol)?.ElementType ?? type;
        if (types.Find(item.WithoutNullable()) is not { } known)
        {
            return null;
        }

        var looksEmpty = known.IsDeclaredIn(types.Source.Compilation);
        var isRefused =
            item.SameAs(type) && !type.IsNullable() && !member.HasAttribute("MemoryPackAllowSerializeAttribute");
        return looksEmpty || isRefused ? known : null;
    }

    private static void CheckCall(OperationAnalysisContext context, MemoryPackGraph graph)
    {
        var call = (IInvocationOperation)context.Operation;
        if (!IsSerializer(call.TargetMethod.ContainingType))
        {
            return;
        }

        var named = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "type")?.Value;
        var copied = named is ITypeOfOperation typeOf
            ? graph.CopiedAsItem(typeOf.TypeOperand)
            : graph.CopiedAsMember(call.TargetMethod.TypeArguments.FirstOrDefault());
        if (copied is not null)
        {
            const string remedy =
                "Pass the underlying values, or a [MemoryPackable] class with a ValueFormatter on the member";
            context.ReportDiagnostic(Warning(call.Syntax.GetLocation(), Copies(copied), remedy));
        }
    }

    private static bool IsSerializer(INamedTypeSymbol type) =>
        type.Is("MemoryPack", "MemoryPackSerializer")
        || type.Is("MemoryPack.Streaming", "MemoryPackStreamingSerializer");

    private static string Copies(KnownType known) =>
        $"would copy the private bytes of {known.Name}, and read them back unchecked";

    private static string Formatter(ITypeSymbol type) =>
        $"[ValueFormatter<{type.ToDisplayString(InAttribute)}>], from the MemoryPack recipe,";

    private static Diagnostic Warning(Location place, string effect, string remedy) =>
        Diagnostic.Create(PlatformDiagnostics.MemoryPackTrap, place, effect, remedy);
}
