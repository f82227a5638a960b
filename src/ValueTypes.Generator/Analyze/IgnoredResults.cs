using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds calls to a Try method that have no way of noticing a failure.</summary>
internal static class IgnoredResults
{
    public static Diagnostic? Check(IOperation operation, KnownTypes types)
    {
        if (operation is not IExpressionStatementOperation { Operation: IInvocationOperation call }
            || call.TargetMethod is not { Name: "TryParse" or "TryCreate" or "TryCreateAll", IsStatic: true } method
            || types.Find(method.ContainingType) is not { } known
            || KeepsCause(call, types))
        {
            return null;
        }

        return Fix.Offer(UsageDiagnostics.IgnoredResult, call.Syntax.GetLocation(), [Throwing(call, operation.Syntax)], method.Name, known.Rules.Name);
    }

    /// <summary>The error or the index of the first invalid value tells as much as the result does.</summary>
    public static bool KeepsCause(IInvocationOperation call, KnownTypes types) =>
        call.Arguments.Any(argument => argument.Parameter is { RefKind: RefKind.Out } output && types.Find(output.Type) is null && argument.Value is not IDiscardOperation);

    private static Fix? Throwing(IInvocationOperation call, SyntaxNode statement)
    {
        var outputs = call.Arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out).ToList();
        if (call.TargetMethod.Name == "TryCreateAll" || outputs is not [{ Value: not IDiscardOperation } output] || statement.Parent is not (BlockSyntax or GlobalStatementSyntax))
        {
            return null;
        }

        var type = call.TargetMethod.ContainingType.NameAt(call.Syntax, call.SemanticModel!);
        var inputs = string.Join(", ", call.Arguments.Where(argument => argument != output).Select(argument => argument.Syntax));
        var creation = call.TargetMethod.Name == "TryParse" ? $"{type}.Parse({inputs})" : $"new {type}({inputs})";
        return new("Throwing", $"Use '{creation}', which throws on failure", call.Syntax.GetLocation(), $"{output.Value.Syntax} = {creation}");
    }
}
