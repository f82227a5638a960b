using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Checks the calls that are in no method body: attributes, and the base constructors that nobody wrote.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BodilessCallAnalyzer()
    : ValueTypesAnalyzer(UsageDiagnostics.AlwaysInvalid, UsageDiagnostics.CanBeInvalid, UsageDiagnostics.NotProven)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var mode = ProofMode.Of(context.Options.AnalyzerConfigOptionsProvider);
        context.RegisterSyntaxNodeAction(node => Report(node, CheckAttribute(node, types, mode)), SyntaxKind.Attribute);
        context.RegisterSyntaxNodeAction(
            node => Report(node, CheckBaseCall(node, types, mode)),
            SyntaxKind.SimpleBaseType
        );
    }

    private static void Report(SyntaxNodeAnalysisContext context, IEnumerable<Diagnostic> findings)
    {
        foreach (var finding in findings)
        {
            context.ReportDiagnostic(finding);
        }
    }

    private static IEnumerable<Diagnostic> CheckAttribute(
        SyntaxNodeAnalysisContext context,
        KnownTypes types,
        ProofMode mode
    )
    {
        var model = context.SemanticModel;
        var type = model.GetTypeInfo(context.Node, context.CancellationToken).Type;
        if (type is null || !type.WithBaseTypes().Any(types.Contracts.AreDeclaredIn))
        {
            return [];
        }

        var attribute = model.GetOperation(context.Node, context.CancellationToken);
        return attribute is null ? [] : new RangeAnalysis(model, types, mode).OfAttribute(attribute);
    }

    private static IEnumerable<Diagnostic> CheckBaseCall(
        SyntaxNodeAnalysisContext context,
        KnownTypes types,
        ProofMode mode
    )
    {
        var model = context.SemanticModel;
        if (
            context.ContainingSymbol is not INamedTypeSymbol { BaseType: { } parent } type
            || !types.CanDeclareRules(parent)
        )
        {
            return [];
        }

        var named = model.GetTypeInfo(((SimpleBaseTypeSyntax)context.Node).Type, context.CancellationToken).Type;
        if (!named.SameAs(parent) || !type.InstanceConstructors.Any(HasNoCodeForItsBase))
        {
            return [];
        }

        var analysis = new RangeAnalysis(model, types, mode);
        return Calls
            .ConstructorsWithoutArguments(parent)
            .SelectMany(constructor => analysis.OfCall(new(constructor, context.Node, [], CallEvidence.Implied)));
    }

    private static bool HasNoCodeForItsBase(IMethodSymbol constructor)
    {
        if (!constructor.IsPrimaryConstructor())
        {
            return constructor is { IsImplicitlyDeclared: true, Parameters.IsEmpty: true };
        }

        var parts = constructor.ContainingType.Declarations();
        return !parts.Any(part => part.BaseList?.Types.FirstOrDefault() is PrimaryConstructorBaseTypeSyntax);
    }
}
