using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds the direct calls of the configuration binder that nothing checks at start-up.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BinderTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.BinderTrap)
{
    // A generic type can name ever larger forms of itself.
    private const int MostTypes = 500;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        // With the binding generator, VT2003 reports these calls.
        if (!context.Options.AnalyzerConfigOptionsProvider.IsOn(BuildOptions.ConfigurationBindingGenerator))
        {
            context.RegisterOperationAction(call => Check(call, types), OperationKind.Invocation);
        }
    }

    private static void Check(OperationAnalysisContext context, KnownTypes types)
    {
        var call = (IInvocationOperation)context.Operation;
        if (!call.TargetMethod.ContainingType.Is("Microsoft.Extensions.Configuration", "ConfigurationBinder"))
        {
            return;
        }

        var instance = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "instance");
        var root = instance?.Value.WithoutConversions().Type ?? call.TargetMethod.TypeArguments.FirstOrDefault();
        var bound = root is null ? [] : Within(root);
        if (bound.Select(type => KeyOf(type, types)).OfType<KnownType>().FirstOrDefault() is { } key)
        {
            Report($"leave a dictionary with {key.Name} keys empty", "Use string or int keys, and convert them after");
        }
        else if (bound.Find(type => type.IsComposite()) is { } composite)
        {
            Report($"leave a {composite.Name} unset", "Read it with Barricade.Read, or with Configure<T>(section)");
        }
        else if (bound.Find(type => type.IsBarricade()) is { } barricade && !IsCheckedAsOptions(call, context))
        {
            Report($"make a {barricade.Name} without its checks", "Read it with Barricade.Read, or bind it as options");
        }

        void Report(string effect, string remedy) =>
            context.ReportDiagnostic(
                Diagnostic.Create(PlatformDiagnostics.BinderTrap, call.Syntax.GetLocation(), effect, remedy)
            );
    }

    /// <summary>Whether it is in an options callback, whose result <c>AddValueTypes</c> checks.</summary>
    private static bool IsCheckedAsOptions(IInvocationOperation call, OperationAnalysisContext context)
    {
        var callers = call.Syntax.Ancestors().OfType<InvocationExpressionSyntax>().Select(outer => outer.Expression);
        var names = callers
            .OfType<MemberAccessExpressionSyntax>()
            .Select(access => access.Name.Identifier.ValueText)
            .Append(context.ContainingSymbol.Name);
        return context.Compilation.HasReferenceTo("ValueTypes.AspNetCore")
            && names.Any(name => name is "Configure" or "PostConfigure" or "ConfigureAll" or "PostConfigureAll");
    }

    private static KnownType? KeyOf(ITypeSymbol type, KnownTypes types) =>
        type is INamedTypeSymbol { TypeArguments: [var key, _] }
        && type.Name.EndsWith("Dictionary", StringComparison.Ordinal)
            ? types.Find(key)
            : null;

    private static List<ITypeSymbol> Within(ITypeSymbol root)
    {
        var found = new List<ITypeSymbol> { root };
        var seen = new HashSet<ISymbol>(found, SymbolEqualityComparer.Default);
        for (var i = 0; i < found.Count && i < MostTypes; i++)
        {
            found.AddRange(PartsOf(found[i]).Where(seen.Add));
        }

        return found;
    }

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol named when named.IsFramework() => named.TypeArguments,
            _ => type.GetMembers()
                .OfType<IPropertySymbol>()
                .Where(property => property.IsPublic() && !property.IsStatic)
                .Select(property => property.Type)
                .Append(type.BaseType)
                .OfType<ITypeSymbol>(),
        };
}
