using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Checks the rules that the generator never sees: those on plain types, parameters and return values.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DeclarationAnalyzer()
    : ValueTypesAnalyzer(
        DeclarationErrors.RuleWithoutValueType,
        DeclarationErrors.NoLegalValue,
        DeclarationErrors.BadConstant,
        DeclarationErrors.RuleDoesNotApply,
        DeclarationErrors.ConflictingRules,
        DeclarationErrors.IllegalConstant,
        DeclarationErrors.BadPattern
    )
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types) =>
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (
            context.Node.Parent is not AttributeListSyntax { Parent: { } owner } list
            || TargetOf(list, owner, context) is not { } symbol
        )
        {
            return;
        }

        // Each declaration is read once, when its first rule comes by.
        var attributes = symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol.GetAttributes();
        var first = attributes.FirstOrDefault(RuleReader.IsRule);
        if (first is null || first.ApplicationSyntaxReference?.Span != context.Node.Span)
        {
            return;
        }

        foreach (var problem in Check(symbol, owner, first).All)
        {
            context.ReportDiagnostic(problem.ToDiagnostic(context.Compilation));
        }
    }

    private static ISymbol? TargetOf(AttributeListSyntax list, SyntaxNode owner, SyntaxNodeAnalysisContext context)
    {
        if (owner is LambdaExpressionSyntax)
        {
            return context.SemanticModel.GetSymbolInfo(owner, context.CancellationToken).Symbol;
        }

        var declared = (owner as FieldDeclarationSyntax)?.Declaration.Variables.FirstOrDefault() ?? owner;
        var symbol = context.SemanticModel.GetDeclaredSymbol(declared, context.CancellationToken);
        if (symbol is IParameterSymbol positional && list.Target?.Identifier.ValueText == "property")
        {
            return positional.ContainingType.GetMembers(positional.Name).OfType<IPropertySymbol>().FirstOrDefault();
        }

        var isForSettersValue =
            owner is AccessorDeclarationSyntax && list.Target?.Identifier.IsKind(SyntaxKind.ParamKeyword) == true;
        return isForSettersValue ? (symbol as IMethodSymbol)?.Parameters.LastOrDefault() : symbol;
    }

    private static Problems Check(ISymbol symbol, SyntaxNode declaration, AttributeData rule)
    {
        var problems = new Problems();
        var hasNoBody = declaration is AccessorDeclarationSyntax { Body: null, ExpressionBody: null };
        switch (symbol)
        {
            // The second name is that of an attribute whose type argument is missing, which the compiler reports.
            case INamedTypeSymbol type when !type.HasAttribute("ValueTypeAttribute", "ValueType"):
                problems.Add(rule.Locate(), DeclarationErrors.RuleWithoutValueType, rule.OwnName()!, type.Name);
                break;
            case IParameterSymbol { RefKind: RefKind.Out or RefKind.Ref } parameter:
                ReportMisplaced(parameter, "a parameter that is passed by value");
                break;
            case IParameterSymbol parameter:
                RuleReader.ReadContract(parameter.Name, parameter.Type, parameter.GetAttributes(), problems);
                break;
            // The generator reads these.
            case IPropertySymbol part
                when part.ContainingType.IsComposite() && CompositeReader.MembersOf(part.ContainingType).Contains(part):
                break;
            case IPropertySymbol or IFieldSymbol when !IsReadFromInput(symbol):
                ReportMisplaced(symbol, "a member that a barricade reads, a parameter, or a getter's result");
                break;
            case IPropertySymbol
            or IFieldSymbol when symbol.GetAttributes().FirstOrDefault(ChangesInput) is { } changing:
                problems.Add(
                    changing.Locate(),
                    DeclarationErrors.RuleDoesNotApply,
                    changing.OwnName()!,
                    symbol.Name,
                    "a value type"
                );
                break;
            case IPropertySymbol or IFieldSymbol:
                RuleReader.ReadContract(symbol.Name, symbol.DataType()!, symbol.GetAttributes(), problems);
                break;
            case IMethodSymbol { IsAbstract: false, AssociatedSymbol: { } property } when hasNoBody:
                ReportMisplaced(property, "a getter with a body that can be checked");
                break;
            case IMethodSymbol method:
                RuleReader.ReadContract(method.Name, method.ReturnType, method.GetReturnTypeAttributes(), problems);
                break;
        }

        return problems;

        void ReportMisplaced(ISymbol target, string needs) =>
            problems.Add(rule.Locate(), DeclarationErrors.RuleDoesNotApply, rule.OwnName()!, target.Name, needs);
    }

    private static bool IsReadFromInput(ISymbol member)
    {
        var parameters = member.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters);
        var isSet =
            member.IsPubliclySettable() || parameters.Any(parameter => BarricadeMemberReader.Sets(parameter, member));
        return member.ContainingType.IsBarricade() && !member.IsStatic && isSet;
    }

    // A framework that binds a barricade sets its members itself, so nothing could change them on the way.
    private static bool ChangesInput(AttributeData attribute) =>
        attribute.OwnName() is TrimRule.Attribute or UtcRule.Attribute
        || CaseRule.Attributes.Contains(attribute.OwnName());
}
