using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>The JSON source generator cannot see the converter that we generate. This finds the places where it would write an empty object.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JsonTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.JsonContextTrap)
{
    private const string Json = "System.Text.Json.Serialization";
    private const string Factory = "ValueTypeJsonConverterFactory";

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        context.RegisterSymbolAction(symbol => CheckJsonContext(symbol, types), SymbolKind.NamedType);

        // AddValueTypes supplies the converters itself.
        if (context.Compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type, context.CancellationToken).Any(IsJsonContext)
            && !context.Compilation.ReferencedAssemblyNames.Any(name => name.Name == "ValueTypes.AspNetCore"))
        {
            context.RegisterOperationAction(use => CheckOtherOptions(use, types), OperationKind.PropertyReference, OperationKind.ObjectCreation);
        }
    }

    private static void CheckJsonContext(SymbolAnalysisContext context, KnownTypes types)
    {
        if (context.Symbol is not INamedTypeSymbol type || !IsJsonContext(type))
        {
            return;
        }

        var options = type.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(Json, "JsonSourceGenerationOptionsAttribute"));
        var hasFactory = options?.Named("Converters") is { Kind: TypedConstantKind.Array, IsNull: false } list && list.Values.Any(item => (item.Value as ISymbol).Is("ValueTypes", Factory));
        if (!hasFactory && HiddenFrom(type, types, context.Compilation) is { } hidden && Roots(type).First().ApplicationSyntaxReference?.GetSyntax(context.CancellationToken).Parent?.Parent is TypeDeclarationSyntax declaration)
        {
            var fix = AddFactory(declaration, options?.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) as AttributeSyntax);
            context.ReportDiagnostic(Fix.Offer(PlatformDiagnostics.JsonContextTrap, declaration.Identifier.GetLocation(), [fix], type.Name, hidden.Rules.Name, "its JsonSourceGenerationOptions"));
        }
    }

    /// <summary>A context's own Converters apply only with its own options, not when it is a resolver for others.</summary>
    private static void CheckOtherOptions(OperationAnalysisContext context, KnownTypes types)
    {
        var use = context.Operation;
        if (use is IObjectCreationOperation { Arguments.Length: 1 } or IPropertyReferenceOperation { Parent: IConversionOperation { Type.Name: "IJsonTypeInfoResolver" } }
            && use.Type is INamedTypeSymbol type && IsJsonContext(type)
            && HiddenFrom(type, types, context.Compilation) is { } hidden
            && !use.Root().Descendants().Any(other => other.Type.Is("ValueTypes", Factory)))
        {
            var declaration = hidden.Declaration;
            var fix = Fix.Insert("Attribute", $"Name the converter on {hidden.Rules.Name}", declaration.SyntaxTree, declaration.SpanStart, $"[{Json}.JsonConverter(typeof(ValueTypes.{Factory}))] ");
            context.ReportDiagnostic(Fix.Offer(PlatformDiagnostics.JsonContextTrap, use.Syntax.GetLocation(), [fix], type.Name, hidden.Rules.Name, "these options"));
        }
    }

    private static bool IsJsonContext(ISymbol symbol) => (symbol as INamedTypeSymbol)?.BaseType.Is(Json, "JsonSerializerContext") == true;

    private static IEnumerable<AttributeData> Roots(INamedTypeSymbol context) => context.GetAttributes().Where(attribute => attribute.AttributeClass.Is(Json, "JsonSerializableAttribute"));

    private static KnownType? HiddenFrom(INamedTypeSymbol context, KnownTypes types, Compilation compilation) =>
        TypeGraph.Reach(Roots(context).SelectMany(TypeGraph.NamedTypes), types).FirstOrDefault(known => known.IsDeclaredIn(compilation) && !HasOwnConverter(known));

    private static bool HasOwnConverter(KnownType known) => known.Symbol!.GetAttributes().Any(attribute =>
        attribute.AttributeClass.Is(Json, "JsonConverterAttribute") && attribute.ApplicationSyntaxReference?.SyntaxTree == known.Declaration.SyntaxTree);

    private static Fix AddFactory(TypeDeclarationSyntax context, AttributeSyntax? options)
    {
        const string factory = $"typeof(ValueTypes.{Factory})";
        const string setting = $"Converters = [{factory}]";
        var converters = options?.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "Converters")?.Expression;
        var opener = converters?.DescendantTokens().LastOrDefault(token => token.Text is "{" or "[" && token.Parent is InitializerExpressionSyntax or CollectionExpressionSyntax);
        var indent = new string(' ', context.GetLocation().GetLineSpan().StartLinePosition.Character);
        var (position, text) = (options, options?.ArgumentList, opener) switch
        {
            (null, _, _) => (context.SpanStart, $"[{Json}.JsonSourceGenerationOptions({setting})]\n{indent}"),
            (_, null, _) => (options.Span.End, $"({setting})"),
            (_, var list, null) => (list.CloseParenToken.SpanStart, list.Arguments.Count > 0 ? $", {setting}" : setting),
            (_, _, { } token) => (token.Span.End, $"{factory}, "),
        };
        return Fix.Insert("Factory", $"Add {Factory}", (options as SyntaxNode ?? context).SyntaxTree, position, text);
    }
}
