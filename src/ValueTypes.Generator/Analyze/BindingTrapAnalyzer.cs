using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Source generators cannot see each other's output. This finds the places where those for endpoints and configuration would silently mishandle a value type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BindingTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.RouteTrap, PlatformDiagnostics.ConfigurationTrap)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var options = context.Options.AnalyzerConfigOptionsProvider;
        if (options.IsOn(BuildOptions.RequestDelegateGenerator))
        {
            context.RegisterOperationAction(call => CheckEndpoint(call, types), OperationKind.Invocation);
        }

        if (options.IsOn(BuildOptions.ConfigurationBindingGenerator))
        {
            context.RegisterOperationAction(call => CheckBinding(call, types), OperationKind.Invocation);
        }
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
                .FirstOrDefault(known => known is not null && known.IsDeclaredIn(context.Compilation) && !ShowsParsing(known));
            if (hidden is not null)
            {
                var place = handler is IAnonymousFunctionOperation ? parameter.Locations[0] : handler!.Syntax.GetLocation();
                context.ReportDiagnostic(Fix.Offer(PlatformDiagnostics.RouteTrap, place, [AddParsable(hidden.Declaration)], hidden.Rules.Name));
            }
        }

        static bool Has(ISymbol symbol, string attributeName) => symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == attributeName);
    }

    private static bool ShowsParsing(KnownType known) => !known.Generates("TryParse") || known.Symbol!.Declarations()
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
            context.ReportDiagnostic(Diagnostic.Create(PlatformDiagnostics.ConfigurationTrap, call.Syntax.GetLocation(), known.Rules.Name));
        }
    }
}
