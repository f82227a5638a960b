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
/// Checks the calls that are in no method body: those of attributes, generic types and hooks, and the base constructors
/// that nobody wrote.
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

        // These calls have no known argument, so they matter only to a proof.
        if (mode.RequireProof)
        {
            context.RegisterSyntaxNodeAction(
                node => Report(node, CheckGenericType(node, types, mode)),
                SyntaxKind.GenericName
            );
            context.RegisterSyntaxNodeAction(
                node => Report(node, CheckHook(node, types, mode)),
                SyntaxKind.MethodDeclaration
            );
        }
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

        var calls = Calls
            .ConstructorsWithoutArguments(parent)
            .Select(constructor => new MadeCall(constructor, context.Node, [], CallEvidence.Implied));
        return new RangeAnalysis(model, types, mode).OfCalls(calls);
    }

    /// <summary>Any member of a generic type may run, once code has named the type with its arguments.</summary>
    private static IEnumerable<Diagnostic> CheckGenericType(
        SyntaxNodeAnalysisContext context,
        KnownTypes types,
        ProofMode mode
    )
    {
        var model = context.SemanticModel;
        var arguments = ((GenericNameSyntax)context.Node).TypeArgumentList.Arguments;
        if (
            arguments.All(argument => argument is PredefinedTypeSyntax)
            || model.GetSymbolInfo(context.Node, context.CancellationToken).Symbol is not INamedTypeSymbol type
        )
        {
            return [];
        }

        var hasNoCode = type.IsIn("ValueTypes") || context.Node.IsPartOfStructuredTrivia();
        return hasNoCode
            ? []
            : new RangeAnalysis(model, types, mode).OfCalls(
                new IndirectCalls(model, types).OnTypeArguments(type, context.Node)
            );
    }

    /// <summary>Generated code passes a hook whatever it is given.</summary>
    private static IEnumerable<Diagnostic> CheckHook(
        SyntaxNodeAnalysisContext context,
        KnownTypes types,
        ProofMode mode
    )
    {
        if (
            context.ContainingSymbol is not IMethodSymbol { Name: "Normalize" or "Validate", IsStatic: true } hook
            || types.Find(hook.ContainingType)?.IsOnlyInputOf(hook) != true
        )
        {
            return [];
        }

        var parameters = ((MethodDeclarationSyntax)context.Node).ParameterList;
        return new RangeAnalysis(context.SemanticModel, types, mode).OfCalls([
            MadeCall.WithUnknownInputs(hook, parameters, CallEvidence.Possible),
        ]);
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
