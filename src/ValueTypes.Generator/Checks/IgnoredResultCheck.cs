using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>Finds calls to a Try method that have no way of noticing a failure.</summary>
internal sealed class IgnoredResultCheck()
    : OperationCheck<IExpressionStatementOperation>(UsageDiagnostics.IgnoredResult)
{
    protected override Diagnostic? Check(IExpressionStatementOperation statement, KnownTypes types)
    {
        if (
            statement.Operation
            is not IInvocationOperation
            {
                TargetMethod: { IsStatic: true, Name: "TryParse" or "TryCreate" or "TryCreateAll" } method
            } call
        )
        {
            return null;
        }

        if (
            types.Find(method.ContainingType) is not { } known
            || TryCalls.KeepsCause(call, types)
            || TryCalls.IsOutputTested(call)
        )
        {
            return null;
        }

        var fix = ThrowingForm(call, statement.Syntax);
        return Fix.Offer(UsageDiagnostics.IgnoredResult, call.Syntax.GetLocation(), [fix], method.Name, known.Name);
    }

    protected override bool IsMeant(SyntaxNode code, ExpectedFailures failures) =>
        failures.IsAsserted(code)
        || (failures.IsInTest(code) && code.DescendantNodes().Any(node => node is SingleVariableDesignationSyntax));

    private static Fix? ThrowingForm(IInvocationOperation call, SyntaxNode statement)
    {
        // The replacement may declare a variable, which only a statement in a block can do.
        var method = call.TargetMethod;
        if (method.Name == "TryCreateAll" || statement.Parent is not (BlockSyntax or GlobalStatementSyntax))
        {
            return null;
        }

        if (
            call.Arguments.Where(argument => argument.IsOut()).ToList() is not [{ Value: not IDiscardOperation } output]
        )
        {
            return null;
        }

        var type = method.ContainingType.NameAt(call.Syntax, call.SemanticModel!);
        var inputs = string.Join(
            ", ",
            call.Arguments.Where(argument => argument != output).Select(argument => argument.Syntax)
        );
        var creation = method.Name == "TryParse" ? $"{type}.Parse({inputs})" : $"new {type}({inputs})";
        return new(
            "Throwing",
            $"Use '{creation}', which throws on failure",
            call.Syntax.GetLocation(),
            $"{output.Value.Syntax} = {creation}"
        );
    }
}
