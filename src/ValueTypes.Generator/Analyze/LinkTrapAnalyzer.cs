using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Razor makes text of a value in an attribute before any service sees it. This finds the links that would hold a
/// hand-written <c>ToString()</c>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LinkTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.LinkTrap)
{
    private static readonly string[] LinkAttributes = ["href", "action", "formaction", "src"];

    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Compilation.HasReferenceTo("Microsoft.AspNetCore.Mvc.Razor"))
        {
            context.RegisterOperationAction(call => Check(call, types), OperationKind.Invocation);
        }
    }

    private static void Check(OperationAnalysisContext context, KnownTypes types)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod.Name is not ("WriteLiteral" or "WriteAttributeValue" or "AddHtmlAttributeValue"))
        {
            return;
        }

        var value = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "value")?.Value;
        if (value?.WithoutConversions().Type is not { } type || types.Find(type.WithoutNullable()) is not { } known)
        {
            return;
        }

        var isOneWay = !known.Generates("ToString") && known.Generates("TryParse");
        if (isOneWay && IsInLink(call))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(PlatformDiagnostics.LinkTrap, value.Syntax.GetLocation(), known.Name)
            );
        }
    }

    private static bool IsInLink(IInvocationOperation call)
    {
        if (call.Parent?.Parent is not IBlockOperation block)
        {
            return false;
        }

        var position = block.Operations.IndexOf(call.Parent);
        return call.TargetMethod.Name == "WriteLiteral"
            ? IsRouteValue(block.Operations.Skip(position))
            : IsLinkAttribute(block.Operations.Take(position));
    }

    // The first assignment takes the buffered text, and the second gives it to the tag helper.
    private static bool IsRouteValue(IEnumerable<IOperation> following)
    {
        var assignments = following.Select(statement => (statement.Syntax as ExpressionStatementSyntax)?.Expression);
        var target = assignments.OfType<AssignmentExpressionSyntax>().ElementAtOrDefault(1)?.Left;
        return target
            is ElementAccessExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "RouteValues" }
            };
    }

    private static bool IsLinkAttribute(IEnumerable<IOperation> preceding)
    {
        var start = preceding
            .Select(statement => (statement as IExpressionStatementOperation)?.Operation)
            .OfType<IInvocationOperation>()
            .LastOrDefault(call => call.TargetMethod.Name is "BeginWriteAttribute" or "BeginAddHtmlAttributeValues");
        var name = start?.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "name" or "attributeName");
        return LinkAttributes.Contains(name?.Value.ConstantValue.Value as string);
    }
}
