using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Checks the rules that the generator never sees: those on plain types, parameters and return values.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DeclarationAnalyzer() : ValueTypesAnalyzer(
    DeclarationErrors.RuleWithoutValueType, DeclarationErrors.NoLegalValue, DeclarationErrors.BadConstant, DeclarationErrors.RuleDoesNotApply, DeclarationErrors.ConflictingRules)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types) =>
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is not AttributeSyntax { Parent: AttributeListSyntax { Parent: { } owner } list } syntax)
        {
            return;
        }

        var model = context.SemanticModel;
        var symbol = owner is LambdaExpressionSyntax ? model.GetSymbolInfo(owner, context.CancellationToken).Symbol : model.GetDeclaredSymbol(owner, context.CancellationToken);
        symbol = owner is AccessorDeclarationSyntax && list.Target?.Identifier.IsKind(SyntaxKind.ParamKeyword) == true ? (symbol as IMethodSymbol)?.Parameters.LastOrDefault() : symbol;
        var attributes = (symbol as IMethodSymbol)?.GetReturnTypeAttributes() ?? symbol?.GetAttributes() ?? default;

        // Each declaration is read once, when its first rule comes by.
        if (attributes.IsDefault
            || attributes.FirstOrDefault(attribute => RuleReader.IsRule(attribute)) is not { } first
            || first.ApplicationSyntaxReference?.Span != syntax.Span)
        {
            return;
        }

        var problems = new Problems();
        switch (symbol)
        {
            case INamedTypeSymbol type when !type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is "ValueTypeAttribute" or "ValueType"):
                problems.Add(syntax.GetLocation(), DeclarationErrors.RuleWithoutValueType, first.OwnName()!, type.Name);
                break;
            case IParameterSymbol { RefKind: RefKind.Out or RefKind.Ref } parameter:
                problems.Add(syntax.GetLocation(), DeclarationErrors.RuleDoesNotApply, first.OwnName()!, parameter.Name, "a parameter that is passed by value");
                break;
            case IParameterSymbol parameter:
                RuleReader.ReadContract(parameter.Name, parameter.Type, attributes, problems);
                break;
            case IMethodSymbol { IsAbstract: false, AssociatedSymbol: { } property } when owner is AccessorDeclarationSyntax { Body: null, ExpressionBody: null }:
                problems.Add(syntax.GetLocation(), DeclarationErrors.RuleDoesNotApply, first.OwnName()!, property.Name, "a getter with a body that can be checked");
                break;
            case IMethodSymbol method:
                RuleReader.ReadContract(method.Name, method.ReturnType, attributes, problems);
                break;
        }

        foreach (var problem in problems.All)
        {
            context.ReportDiagnostic(problem.ToDiagnostic(context.Compilation));
        }
    }
}
