using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// The JSON source generator cannot see the converter that we generate. This finds the places where it would write an
/// empty object.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JsonTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.JsonContextTrap)
{
    private const string Json = "System.Text.Json.Serialization";
    private const string Factory = "ValueTypeJsonConverterFactory";
    private const string FactoryType = $"typeof(ValueTypes.{Factory})";

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        context.RegisterSymbolAction(symbol => CheckContext(symbol, types), SymbolKind.NamedType);

        // AddValueTypes supplies the converters itself.
        var declaredTypes = context.Compilation.GetSymbolsWithName(
            _ => true,
            SymbolFilter.Type,
            context.CancellationToken
        );
        if (declaredTypes.Any(IsJsonContext) && !context.Compilation.HasReferenceTo("ValueTypes.AspNetCore"))
        {
            context.RegisterOperationAction(
                use => CheckOtherOptions(use, types),
                OperationKind.PropertyReference,
                OperationKind.ObjectCreation
            );
        }
    }

    private static void CheckContext(SymbolAnalysisContext context, KnownTypes types)
    {
        var type = context.Symbol;
        if (!IsJsonContext(type))
        {
            return;
        }

        var options = type.FindAttribute(Json, "JsonSourceGenerationOptionsAttribute");
        if (ListsFactory(options) || HiddenFrom(type, types, context.Compilation) is not { } hidden)
        {
            return;
        }

        if (Roots(type).First().Syntax()?.Parent?.Parent is TypeDeclarationSyntax declaration)
        {
            var place = declaration.Identifier.GetLocation();
            var fix = AddFactory(declaration, options);
            context.ReportDiagnostic(
                Fix.Offer(
                    PlatformDiagnostics.JsonContextTrap,
                    place,
                    [fix],
                    type.Name,
                    hidden.Name,
                    "its JsonSourceGenerationOptions"
                )
            );
        }
    }

    /// <summary>
    /// A context's own Converters apply only with its own options, not when it is a resolver for others.
    /// </summary>
    private static void CheckOtherOptions(OperationAnalysisContext context, KnownTypes types)
    {
        var use = context.Operation;
        if (!MayServeOtherOptions(use) || use.Type is not { } type || !IsJsonContext(type))
        {
            return;
        }

        var addsFactoryItself = use.Root().Descendants().Any(other => other.Type.Is("ValueTypes", Factory));
        if (!addsFactoryItself && HiddenFrom(type, types, context.Compilation) is { } hidden)
        {
            var place = use.Syntax.GetLocation();
            context.ReportDiagnostic(
                Fix.Offer(
                    PlatformDiagnostics.JsonContextTrap,
                    place,
                    [NameConverter(hidden)],
                    type.Name,
                    hidden.Name,
                    "these options"
                )
            );
        }
    }

    private static bool MayServeOtherOptions(IOperation use) =>
        use
            is IObjectCreationOperation { Arguments.Length: 1 }
                or IPropertyReferenceOperation { Parent: IConversionOperation { Type.Name: "IJsonTypeInfoResolver" } };

    private static bool IsJsonContext(ISymbol symbol) =>
        symbol is INamedTypeSymbol type && type.BaseType.Is(Json, "JsonSerializerContext");

    private static bool ListsFactory(AttributeData? options) =>
        options?.Named("Converters") is { Kind: TypedConstantKind.Array, IsNull: false } converters
        && converters.Values.Any(converter => (converter.Value as ISymbol).Is("ValueTypes", Factory));

    private static IEnumerable<AttributeData> Roots(ISymbol context) =>
        context.GetAttributes().Where(attribute => attribute.AttributeClass.Is(Json, "JsonSerializableAttribute"));

    private static KnownType? HiddenFrom(ISymbol context, KnownTypes types, Compilation compilation)
    {
        var reached = TypeGraph.ValueTypesIn(Roots(context).SelectMany(TypeGraph.NamedTypes), types);
        return reached.FirstOrDefault(known => known.IsDeclaredIn(compilation) && !HasOwnConverter(known));
    }

    private static bool HasOwnConverter(KnownType known) =>
        known
            .Symbol!.GetAttributes()
            .Where(attribute => attribute.AttributeClass.Is(Json, "JsonConverterAttribute"))
            .Any(attribute => attribute.ApplicationSyntaxReference?.SyntaxTree == known.Declaration.SyntaxTree);

    private static Fix NameConverter(KnownType known)
    {
        var declaration = known.Declaration;
        var attribute = $"[{Json}.JsonConverter({FactoryType})] ";
        return Fix.Insert(
            "Attribute",
            $"Name the converter on {known.Name}",
            declaration.SyntaxTree,
            declaration.SpanStart,
            attribute
        );
    }

    private static Fix AddFactory(TypeDeclarationSyntax context, AttributeData? options)
    {
        const string setting = $"Converters = [{FactoryType}]";
        if (options?.Syntax() is not { } attribute)
        {
            var indent = new string(' ', context.GetLocation().GetLineSpan().StartLinePosition.Character);
            return Insert(context, context.SpanStart, $"[{Json}.JsonSourceGenerationOptions({setting})]\n{indent}");
        }

        if (attribute.ArgumentList is not { } list)
        {
            return Insert(attribute, attribute.Span.End, $"({setting})");
        }

        if (options.NamedSyntax("Converters")?.Expression.DescendantTokens().LastOrDefault(OpensList) is { } opener)
        {
            return Insert(attribute, opener.Span.End, $"{FactoryType}, ");
        }

        return Insert(attribute, list.CloseParenToken.SpanStart, list.Arguments.Count > 0 ? $", {setting}" : setting);

        static Fix Insert(SyntaxNode node, int position, string text) =>
            Fix.Insert("Factory", $"Add {Factory}", node.SyntaxTree, position, text);

        static bool OpensList(SyntaxToken token) =>
            token is { Text: "{" or "[", Parent: InitializerExpressionSyntax or CollectionExpressionSyntax };
    }
}
