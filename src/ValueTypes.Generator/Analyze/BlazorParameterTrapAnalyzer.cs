using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Blazor reads only a fixed list of primitives from an address. This finds the parameters that would fail the page.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BlazorParameterTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.BlazorParameterTrap)
{
    private const string Components = "Microsoft.AspNetCore.Components";

    // Doubled braces are literal, so they are matched first and capture nothing.
    private static readonly Regex RouteParameter = new(@"\{\{|\{\*{0,2}(?<name>[^{}:?=*]+)");

    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Compilation.HasReferenceTo(Components))
        {
            context.RegisterSymbolAction(property => CheckQuery(property, types), SymbolKind.Property);
            context.RegisterSymbolAction(page => CheckRoutes(page, types), SymbolKind.NamedType);
        }
    }

    private static void CheckQuery(SymbolAnalysisContext context, KnownTypes types)
    {
        var property = (IPropertySymbol)context.Symbol;
        if (property.IsStatic || !IsMarked(property, "SupplyParameterFromQueryAttribute"))
        {
            return;
        }

        var isComponent = property.ContainingType.AllInterfaces.Any(contract => contract.Is(Components, "IComponent"));
        if (isComponent && ValueTypeOf(property, types) is { } known)
        {
            var text = property.Type is IArrayTypeSymbol ? "string[]" : "string";
            Report(context, property.Locations[0], known, "query string", property, text);
        }
    }

    private static void CheckRoutes(SymbolAnalysisContext context, KnownTypes types)
    {
        var page = (INamedTypeSymbol)context.Symbol;
        var routes = page.GetAttributes()
            .Where(route => route.AttributeClass.Is(Components, "RouteAttribute"))
            .ToList();
        if (routes.Count == 0 || SetsOwnParameters(page))
        {
            return;
        }

        foreach (var property in ParametersOf(page))
        {
            if (
                ValueTypeOf(property, types) is not { } known
                || routes.Find(route => Fills(route, property)) is not { } route
            )
            {
                continue;
            }

            // An inherited parameter is right for other components, so the fault is this page's route.
            var place = property.ContainingType.SameAs(page) ? property.Locations[0] : route.Locate(0);
            Report(context, place, known, "route", property, "string");
        }
    }

    /// <summary>Such a page can convert the route's text before anything is assigned.</summary>
    private static bool SetsOwnParameters(INamedTypeSymbol page) =>
        page.WithBaseTypes().Any(type => !type.IsIn(Components) && type.GetMembers().Any(IsSetParameters));

    // The name of an explicit implementation begins with its interface.
    private static bool IsSetParameters(ISymbol member) =>
        member.Name.EndsWith("SetParametersAsync", StringComparison.Ordinal);

    /// <summary>Of the declarations that share a name, the most derived one.</summary>
    private static IEnumerable<IPropertySymbol> ParametersOf(INamedTypeSymbol page) =>
        page.WithBaseTypes()
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .Where(property => IsMarked(property, "ParameterAttribute"))
            .GroupBy(property => property.Name, StringComparer.OrdinalIgnoreCase)
            .Select(declarations => declarations.First());

    private static bool Fills(AttributeData route, IPropertySymbol property) =>
        route.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string template }]
        && RouteParameter
            .Matches(template)
            .Cast<Match>()
            .Any(match => match.Groups["name"].Value.Equals(property.Name, StringComparison.OrdinalIgnoreCase));

    private static bool IsMarked(IPropertySymbol property, string attribute) =>
        property.FindAttribute(Components, attribute) is not null;

    private static KnownType? ValueTypeOf(IPropertySymbol property, KnownTypes types)
    {
        var item = property.Type is IArrayTypeSymbol array ? array.ElementType : property.Type;
        return types.Find(item.WithoutNullable());
    }

    private static void Report(
        SymbolAnalysisContext context,
        Location? place,
        KnownType known,
        string source,
        IPropertySymbol property,
        string text
    )
    {
        var (declaration, factory) = known.Rules.IsComposite
            ? ("one parameter for each member", "TryCreate")
            : (text, "TryParse");
        context.ReportDiagnostic(
            Diagnostic.Create(
                PlatformDiagnostics.BlazorParameterTrap,
                place,
                known.Name,
                source,
                property.Name,
                declaration,
                factory
            )
        );
    }
}
