using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Makes a <c>Validate</c> method return its reason, or null, in place of a <c>Validation</c>.</summary>
internal sealed class HookRewriter(VogenStruct source, Edits edits)
{
    public const string Adapter = "ReasonOf";

    // Vogen refuses a value whose reason is null, where a hook would accept it.
    private const string DefaultReason = "\"It breaks a rule.\"";

    /// <summary>Whether some result is still a <c>Validation</c>, such as one from a shared helper.</summary>
    public bool NeedsAdapter { get; private set; }

    public void Rewrite(VogenHook hook)
    {
        edits.Replace(hook.Syntax.ReturnType, "string" + source.NullableMarkAt(hook.Syntax.ReturnType));
        edits.Replace(hook.Syntax.Identifier, "Validate");

        // The tests for null may have gone.
        if (hook.Syntax.ParameterList.Parameters[0].Type is NullableTypeSyntax nullable)
        {
            edits.Unwrap(nullable, nullable.ElementType);
        }

        foreach (var result in hook.Body.Descendants().OfType<IReturnOperation>().Where(IsOwn))
        {
            RewriteResult(result.ReturnedValue);
        }
    }

    private static bool IsOwn(IReturnOperation result) =>
        !result.Ancestors().Any(ancestor => ancestor is IAnonymousFunctionOperation or ILocalFunctionOperation);

    private static bool IsNeverNull(IOperation reason) =>
        reason.ConstantValue.Value is string || reason is IInterpolatedStringOperation or IBinaryOperation;

    private void RewriteResult(IOperation? result)
    {
        switch (result?.WithoutConversions())
        {
            case null or IThrowOperation:
                break;
            case IConditionalOperation choice:
                RewriteResult(choice.WhenTrue);
                RewriteResult(choice.WhenFalse);
                break;
            case ISwitchExpressionOperation choice:
                choice.Arms.ToList().ForEach(arm => RewriteResult(arm.Value));
                break;
            case var ok when VogenNames.IsOk(ok):
                edits.Replace(ok.Syntax, "null");
                break;
            case var invalid when VogenNames.ReasonGivenBy(invalid) is { } reason && CanStandAlone(reason):
                RewriteReason((InvocationExpressionSyntax)invalid.Syntax, reason.Value);
                break;
            case var other when !edits.Covers(other.Syntax):
                NeedsAdapter = true;
                Surround(result.Syntax, Adapter + "(", ")");
                break;
        }
    }

    // A reason that was converted to a string would no longer be.
    private static bool CanStandAlone(IArgumentOperation reason) =>
        reason.IsImplicit || reason.Value is not IConversionOperation { IsImplicit: true };

    private void RewriteReason(InvocationExpressionSyntax call, IOperation reason)
    {
        if (call.ArgumentList.Arguments is not [{ Expression: var text }])
        {
            edits.Replace(call, DefaultReason);
            return;
        }

        if (!IsNeverNull(reason))
        {
            var isPrimary = text is NameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax;
            Surround(text, isPrimary ? "" : "(", (isPrimary ? "" : ")") + " ?? " + DefaultReason);
        }

        edits.Unwrap(call, text);
    }

    private void Surround(SyntaxNode node, string before, string after)
    {
        edits.Insert(node.SyntaxTree, node.SpanStart, before);
        edits.Insert(node.SyntaxTree, node.Span.End, after);
    }
}
