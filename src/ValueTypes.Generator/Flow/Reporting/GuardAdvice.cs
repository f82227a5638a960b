using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>Says why a test that the code makes of a value did not prove it.</summary>
internal sealed class GuardAdvice(SemanticModel model, KnownTypes types, BodyVariables variables)
{
    /// <summary>Null if nothing before the site tests the value.</summary>
    public string? For(Site site)
    {
        var member = site.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var code = member is GlobalStatementSyntax ? member.Parent : member;
        var tests = code?.DescendantNodes()
            .Where(node => node.Span.End <= site.Syntax.SpanStart && IsTest(node))
            .Reverse()
            .ToList()
            ?? [];
        foreach (var (name, symbol) in DataIn(site.Syntax).Reverse())
        {
            if (tests.Find(test => DataIn(test).Any(other => other.Symbol.SameAs(symbol))) is { } guard)
            {
                return $"The test of '{symbol.Name}' does not count, because {Cause(site, name, symbol, guard)}";
            }
        }

        return null;
    }

    private static bool IsTest(SyntaxNode node) =>
        node.Parent switch
        {
            IfStatementSyntax
            or WhileStatementSyntax
            or SwitchStatementSyntax
            or SwitchExpressionSyntax
            or WhenClauseSyntax => node is ExpressionSyntax,
            ConditionalExpressionSyntax choice => choice.Condition == node,
            BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } both => both.Left == node,
            ExpressionStatementSyntax => node is InvocationExpressionSyntax call
                && SoundsLikeGuard(call.Expression.ToString()),
            _ => false,
        };

    private static bool SoundsLikeGuard(string name) =>
        Array.Exists(["Assert", "Throw", "Guard", "Ensure", "Check", "Require", "Validate"], name.Contains);

    private IEnumerable<(SyntaxNode Name, ISymbol Symbol)> DataIn(SyntaxNode code) =>
        from name in code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where
            symbol
                is ILocalSymbol { IsConst: false }
                    or IParameterSymbol
                    or IFieldSymbol { IsConst: false }
                    or IPropertySymbol
        where types.Find(symbol.ContainingType)?.Generated.Include(symbol) != true || symbol is not IPropertySymbol
        select ((SyntaxNode)name, symbol);

    private string Cause(Site site, SyntaxNode name, ISymbol symbol, SyntaxNode guard)
    {
        const string copyIt = "Copy it to a local first";
        var isStable =
            FixedMembers.IsStable(symbol) || (symbol is IPropertySymbol property && MemberFacts.IsStable(property));
        return symbol switch
        {
            IFieldSymbol or IPropertySymbol when !isStable => $"it can change after the test. {copyIt}",
            _ when name.Parent is ElementAccessExpressionSyntax access && access.Expression == name =>
                $"its items can change after the test. {copyIt}",
            ILocalSymbol
            or IParameterSymbol when !variables.IsTracked(symbol, model.GetEnclosingSymbol(name.SpanStart) ?? symbol) =>
                $"a reference, a lambda or a handler can change it unseen. {copyIt}",
            _ when variables.Captures.IsWrittenBetween(symbol, guard, name) =>
                "it is assigned after the test. Test it again",
            _ => CauseInCall(site, guard)
                ?? "it lets invalid values through, or says nothing that can be followed. Test it with IsValid",
        };
    }

    private string? CauseInCall(Site site, SyntaxNode guard)
    {
        var called = guard
            .DescendantNodesAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .Select(call => model.GetSymbolInfo(call).Symbol)
            .OfType<IMethodSymbol>();
        foreach (var method in called.Where(method => !method.IsFramework() || method.MayBeLeftOut()))
        {
            if (types.Find(method.ContainingType) == site.Target && !types.Effects.HasRepeatableHooks(site.Target))
            {
                return $"a hook of {site.Target.Name} may answer differently the second time. Use TryCreate";
            }

            if (types.Find(method.ContainingType) is null && Helpers.Of(types).Obstacle(method) is { } obstacle)
            {
                return $"'{method.Name}' {obstacle}. Test the value here";
            }
        }

        return null;
    }
}
