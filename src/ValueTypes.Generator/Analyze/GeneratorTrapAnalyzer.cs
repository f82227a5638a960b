using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator.Analyze;

/// <summary>Source generators cannot see each other's output. This finds the places where the framework's would silently mishandle a value type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class GeneratorTrapAnalyzer() : ValueTypesAnalyzer(Descriptors.JsonContextTrap, Descriptors.RouteTrap, Descriptors.ConfigurationTrap)
{
    private const string Json = "System.Text.Json.Serialization";
    private const string Factory = "ValueTypeJsonConverterFactory";

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var options = context.Options.AnalyzerConfigOptionsProvider;
        context.RegisterSymbolAction(symbol => CheckJsonContext(symbol, types), SymbolKind.NamedType);
        if (options.IsOn(BuildOptions.RequestDelegateGenerator))
        {
            context.RegisterOperationAction(call => CheckEndpoint(call, types), OperationKind.Invocation);
        }

        if (options.IsOn(BuildOptions.ConfigurationBindingGenerator))
        {
            context.RegisterOperationAction(call => CheckBinding(call, types), OperationKind.Invocation);
        }
    }

    private static void CheckJsonContext(SymbolAnalysisContext context, KnownTypes types)
    {
        if (context.Symbol is not INamedTypeSymbol type || !type.BaseType.Is(Json, "JsonSerializerContext"))
        {
            return;
        }

        var options = type.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(Json, "JsonSourceGenerationOptionsAttribute"));
        var roots = type.GetAttributes().Where(attribute => attribute.AttributeClass.Is(Json, "JsonSerializableAttribute")).ToList();
        var hasFactory = options?.Named("Converters") is { Kind: TypedConstantKind.Array, IsNull: false } list && list.Values.Any(item => (item.Value as ISymbol).Is("ValueTypes", Factory));
        var hidden = hasFactory ? null : TypeGraph.Reach(roots.SelectMany(TypeGraph.NamedTypes), types)
            .FirstOrDefault(known => IsInThisProject(known, context.Compilation) && !HasOwnConverter(known));
        if (hidden is not null && roots[0].ApplicationSyntaxReference?.GetSyntax(context.CancellationToken).Parent?.Parent is TypeDeclarationSyntax declaration)
        {
            var fix = AddFactory(declaration, options?.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) as AttributeSyntax);
            context.ReportDiagnostic(Fix.Offer(Descriptors.JsonContextTrap, declaration.Identifier.GetLocation(), [fix], type.Name, hidden.Rules.Name));
        }
    }

    private static bool IsInThisProject(KnownType known, Compilation compilation) => known.Symbol!.ContainingAssembly.SameAs(compilation.Assembly);

    private static bool HasOwnConverter(KnownType known) => known.Symbol!.GetAttributes().Any(attribute =>
        attribute.AttributeClass.Is(Json, "JsonConverterAttribute") && attribute.ApplicationSyntaxReference?.SyntaxTree == Declaration(known).SyntaxTree);

    private static TypeDeclarationSyntax Declaration(KnownType known) =>
        known.Symbol!.FindAttribute("ValueType")!.ApplicationSyntaxReference!.GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>()!;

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

    private static void CheckEndpoint(OperationAnalysisContext context, KnownTypes types)
    {
        var call = (IInvocationOperation)context.Operation;
        if (!call.TargetMethod.ContainingType.Is("Microsoft.AspNetCore.Builder", "EndpointRouteBuilderExtensions"))
        {
            return;
        }

        var handler = call.Arguments.Select(argument => (argument.Value.WithoutConversions() as IDelegateCreationOperation)?.Target).LastOrDefault(target => target is not null);
        var parameters = ((handler as IAnonymousFunctionOperation)?.Symbol ?? (handler as IMethodReferenceOperation)?.Method)?.Parameters.ToList() ?? [];
        foreach (var parameter in parameters.Where(parameter => !Has(parameter, "FromBodyAttribute")))
        {
            var bound = Has(parameter, "AsParametersAttribute")
                ? parameter.Type.GetMembers().OfType<IPropertySymbol>().Where(property => !Has(property, "FromBodyAttribute")).Select(property => property.Type)
                : [parameter.Type];
            var hidden = bound.Select(type => types.Find(((type as IArrayTypeSymbol)?.ElementType ?? type).WithoutNullable()))
                .FirstOrDefault(known => known is not null && IsInThisProject(known, context.Compilation) && !ShowsParsing(known));
            if (hidden is not null)
            {
                var place = handler is IAnonymousFunctionOperation ? parameter.Locations[0] : handler!.Syntax.GetLocation();
                context.ReportDiagnostic(Fix.Offer(Descriptors.RouteTrap, place, [AddParsable(Declaration(hidden))], hidden.Rules.Name));
            }
        }

        static bool Has(ISymbol symbol, string attributeName) => symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == attributeName);
    }

    private static bool ShowsParsing(KnownType known) => !known.Generates("TryParse") || ShellReader.Declarations(known.Symbol!)
        .SelectMany(part => part.BaseList?.DescendantNodes().OfType<GenericNameSyntax>() ?? [])
        .Any(name => name.Identifier.ValueText is "IParsable" or "ISpanParsable");

    private static Fix AddParsable(TypeDeclarationSyntax declaration)
    {
        var parsable = $"System.IParsable<{declaration.Identifier}{declaration.TypeParameterList}>";
        var end = declaration.BaseList?.Span.End ?? declaration.TypeParameterList?.Span.End ?? declaration.Identifier.Span.End;
        return Fix.Insert("Parsable", $"Add {parsable}", declaration.SyntaxTree, end, (declaration.BaseList is null ? " : " : ", ") + parsable);
    }

    private static void CheckBinding(OperationAnalysisContext context, KnownTypes types)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.ContainingType.Name
            is not ("ConfigurationBinder" or "OptionsBuilderConfigurationExtensions" or "OptionsConfigurationServiceCollectionExtensions"))
        {
            return;
        }

        var targets = call.Arguments.Where(argument => argument.Parameter?.Name is "instance" or "type")
            .Select(argument => (argument.Value as ITypeOfOperation)?.TypeOperand ?? argument.Value.WithoutConversions().Type)
            .OfType<ITypeSymbol>()
            .Concat(call.TargetMethod.TypeArguments);
        if (TypeGraph.Reach(targets, types).FirstOrDefault() is { } known)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.ConfigurationTrap, call.Syntax.GetLocation(), known.Rules.Name));
        }
    }
}
