using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// The request delegate generator cannot see the <c>TryParse</c> that we generate. This finds the endpoints that would
/// refuse every value.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class EndpointTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.RouteTrap)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.RequestDelegateGenerator))
        {
            context.RegisterOperationAction(call => Check(call, types), OperationKind.Invocation);
        }
    }

    private static void Check(OperationAnalysisContext context, KnownTypes types)
    {
        if (HandlerOf((IInvocationOperation)context.Operation) is not { } handler)
        {
            return;
        }

        foreach (var parameter in ParametersOf(handler))
        {
            var hidden = TypesParsedFor(parameter).Select(types.Find).OfType<KnownType>().FirstOrDefault(IsHidden);
            if (hidden is not null)
            {
                var place =
                    handler is IAnonymousFunctionOperation ? parameter.Locations[0] : handler.Syntax.GetLocation();
                context.ReportDiagnostic(
                    Fix.Offer(PlatformDiagnostics.RouteTrap, place, [AddParsable(hidden.Declaration)], hidden.Name)
                );
            }
        }

        bool IsHidden(KnownType known) =>
            known.IsDeclaredIn(context.Compilation) && known.Generates("TryParse") && !ListsParsable(known);
    }

    private static IOperation? HandlerOf(IInvocationOperation call)
    {
        if (!call.TargetMethod.ContainingType.Is("Microsoft.AspNetCore.Builder", "EndpointRouteBuilderExtensions"))
        {
            return null;
        }

        return call
            .Arguments.Select(argument => argument.Value.WithoutConversions())
            .OfType<IDelegateCreationOperation>()
            .LastOrDefault()
            ?.Target;
    }

    private static ImmutableArray<IParameterSymbol> ParametersOf(IOperation handler) =>
        handler switch
        {
            IAnonymousFunctionOperation lambda => lambda.Symbol.Parameters,
            IMethodReferenceOperation reference => reference.Method.Parameters,
            _ => ImmutableArray<IParameterSymbol>.Empty,
        };

    private static IEnumerable<ITypeSymbol> TypesParsedFor(IParameterSymbol parameter)
    {
        var isGroup = parameter.HasAttribute("AsParametersAttribute") && !IsBody(parameter);
        var bound = isGroup ? parameter.Type.GetMembers().Where(member => member is IPropertySymbol) : [parameter];
        return bound.Where(member => !IsBody(member)).Select(member => ElementOf(member.DataType()!).WithoutNullable());

        static bool IsBody(ISymbol symbol) => symbol.HasAttribute("FromBodyAttribute");

        static ITypeSymbol ElementOf(ITypeSymbol type) => type is IArrayTypeSymbol array ? array.ElementType : type;
    }

    private static bool ListsParsable(KnownType known) =>
        known
            .Symbol!.Declarations()
            .SelectMany(part => part.BaseList?.DescendantNodes() ?? [])
            .Any(node => node is GenericNameSyntax { Identifier.ValueText: "IParsable" or "ISpanParsable" });

    private static Fix AddParsable(TypeDeclarationSyntax declaration)
    {
        var parsable = $"System.IParsable<{declaration.Identifier}{declaration.TypeParameterList}>";
        var headerEnd = declaration.BaseList?.Span.End
            ?? declaration.TypeParameterList?.Span.End
            ?? declaration.Identifier.Span.End;
        var separator = declaration.BaseList is null ? " : " : ", ";
        return Fix.Insert("Parsable", $"Add {parsable}", declaration.SyntaxTree, headerEnd, separator + parsable);
    }
}
