using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>Finds calls that give an unset value when they have no other, such as <c>FirstOrDefault</c>.</summary>
internal sealed class OrDefaultCheck() : OperationCheck<IInvocationOperation>(UsageDiagnostics.MayGiveUnsetValue)
{
    protected override Diagnostic? Check(IInvocationOperation call, KnownTypes types)
    {
        var method = call.TargetMethod;
        if (!FallsBackOnDefault(call) || UnsetValueCheck.UnsetIn(ElementGiven(method), types) is not { } known)
        {
            return null;
        }

        if (IsResultTested(call) || IsNullableTestedFirst(call))
        {
            return null;
        }

        var name = call.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
            ? access.Name.Identifier.GetLocation()
            : null;
        var fix = name is null ? null : ThrowingForm(method, name);
        return Fix.Offer(
            UsageDiagnostics.MayGiveUnsetValue,
            name ?? call.Syntax.GetLocation(),
            [fix],
            method.Name,
            known.Name
        );
    }

    protected override bool IsMeant(SyntaxNode code, ExpectedFailures failures) => failures.AllowsUnset(code);

    private static bool WrapsItsResult(IMethodSymbol method) =>
        method.Name == "DefaultIfEmpty" || method.Name.EndsWith("OrDefaultAsync", StringComparison.Ordinal);

    private static ITypeSymbol? ElementGiven(IMethodSymbol method) =>
        WrapsItsResult(method)
            ? (method.ReturnType as INamedTypeSymbol)?.TypeArguments.FirstOrDefault()
            : method.ReturnType;

    /// <summary>
    /// Only generic code falls back on <c>default(T)</c>, and only when it is given no <c>T</c> to use instead.
    /// </summary>
    private static bool FallsBackOnDefault(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isFind = method.Name is "Find" or "FindLast" && method.IsFramework();
        var saysSo = isFind || WrapsItsResult(method) || method.Name.EndsWith("OrDefault", StringComparison.Ordinal);
        if (!saysSo || ElementGiven(method.OriginalDefinition) is not ITypeParameterSymbol element)
        {
            return false;
        }

        var written = call.Arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit);
        return !written.Any(argument => argument.Parameter!.OriginalDefinition.Type.SameAs(element));
    }

    private static Fix? ThrowingForm(IMethodSymbol method, Location name)
    {
        var throwing = method.Name.Replace("OrDefault", "");
        var exists = throwing != method.Name && method.ContainingType.GetMembers(throwing).Any();
        return exists ? new("Throwing", $"Use '{throwing}'", name, throwing) : null;
    }

    /// <summary>Whether the code asks if the result is set.</summary>
    private static bool IsResultTested(IInvocationOperation call)
    {
        var result = call.Parent is IAwaitOperation wait ? wait : (IOperation)call;
        var variable = result.Parent switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            ISimpleAssignmentOperation assignment => UnsetTests.HolderOf(assignment.Target),
            IIsPatternOperation { Pattern: IDeclarationPatternOperation pattern } => pattern.DeclaredSymbol,
            _ => null,
        };
        return UnsetTests.IsTested(result) || UnsetTests.IsTestedIn(call.Root(), variable);
    }

    /// <summary>Whether this is <c>GetValueOrDefault</c> after a condition that mentions the same nullable.</summary>
    private static bool IsNullableTestedFirst(IInvocationOperation call)
    {
        if (call.Instance is not { } nullable || !nullable.Type.IsNullable())
        {
            return false;
        }

        var conditions = call.Root().Descendants().Select(ConditionOf).OfType<IOperation>();
        return conditions
            .Where(condition => condition.Syntax.Span.End <= call.Syntax.SpanStart)
            .SelectMany(condition => condition.DescendantsAndSelf())
            .Any(part => part.Syntax.IsEquivalentTo(nullable.Syntax, topLevel: false));
    }

    private static IOperation? ConditionOf(IOperation operation) =>
        operation switch
        {
            IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
            } both => both.LeftOperand,
            IWhileLoopOperation loop => loop.Condition,
            IConditionalOperation choice => choice.Condition,
            _ => null,
        };
}
