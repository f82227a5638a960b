using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>System.Text.Json applies <c>[JsonNumberHandling]</c> to its own number converters only.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class NumberHandlingTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.NumberHandlingTrap)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        // AddValueTypes applies it to a member that is one value.
        var checksScalars = !context.Compilation.HasReferenceTo("ValueTypes.AspNetCore");
        context.RegisterSymbolAction(type => Check(type, types, checksScalars), SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context, KnownTypes types, bool checksScalars)
    {
        var owner = (INamedTypeSymbol)context.Symbol;
        var onType = HandlingOf(owner);
        foreach (var member in owner.GetMembers().Where(member => member is IPropertySymbol { IsStatic: false }))
        {
            if ((HandlingOf(member) ?? onType)?.Locate() is not { } place || !IsWrittenByDefault(member))
            {
                continue;
            }

            var type = member.DataType()!.WithoutNullable();
            var scalar = checksScalars ? types.Find(type) : null;
            if ((scalar ?? ItemOf(type, types)) is { Primitive.IsNumber: true } known)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(PlatformDiagnostics.NumberHandlingTrap, place, known.Name, member.Name)
                );
            }
        }
    }

    private static AttributeData? HandlingOf(ISymbol symbol) =>
        symbol.FindAttribute("System.Text.Json.Serialization", "JsonNumberHandlingAttribute");

    private static bool IsWrittenByDefault(ISymbol member) =>
        member.IsPublic() && !member.HasPlainAttribute("JsonIgnoreAttribute", "JsonConverterAttribute");

    private static KnownType? ItemOf(ITypeSymbol type, KnownTypes types)
    {
        var item = type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol named when named.IsFramework() => named.TypeArguments.LastOrDefault(),
            _ => null,
        };
        return item is null ? null : types.Find(item.WithoutNullable());
    }
}
