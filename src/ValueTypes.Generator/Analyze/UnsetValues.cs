using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds expressions that make, or can give, a value that no constructor has seen.</summary>
internal static class UnsetValues
{
    public static Diagnostic? Check(IOperation operation, KnownTypes types) => operation switch
    {
        IDefaultValueOperation { Syntax: DefaultExpressionSyntax or LiteralExpressionSyntax } => Made(operation, operation.Type, types),
        IObjectCreationOperation { Constructor: { IsImplicitlyDeclared: true, Parameters.IsEmpty: true } } => Made(operation, operation.Type, types),
        IObjectCreationOperation { Constructor: { } constructor } => Unchecked(operation, constructor),
        IInvocationOperation { TargetMethod: { MethodKind: MethodKind.Constructor } constructor } => Unchecked(operation, constructor),
        IInvocationOperation call when Reflected(call) is { } type => Made(operation, type, types),
        IInvocationOperation call => Given(call, types),
        _ => null,
    };

    // The user's part of the type can reach the private constructor.
    private static Diagnostic? Unchecked(IOperation operation, IMethodSymbol constructor) => constructor.Parameters is [_, var marker] && marker.Type.Is("ValueTypes.CompilerServices", "Verified")
        ? Diagnostic.Create(DeclarationErrors.BypassesRules, operation.Syntax.GetLocation(), "The unchecked constructor", constructor.ContainingType.Name, "Pass only the value")
        : null;

    private static KnownType? Unsettable(ITypeSymbol? type, KnownTypes types) => type is INamedTypeSymbol { IsTupleType: true } tuple
        ? tuple.TupleElements.Select(element => Unsettable(element.Type, types)).FirstOrDefault(known => known is not null)
        : types.Find(type) is { CanBeUnset: true } known ? known : null;

    private static Diagnostic? Made(IOperation operation, ITypeSymbol? type, KnownTypes types) =>
        Unsettable(type, types) is { } known && !SetsOutParameterOnFailure(operation)
            ? Fix.Offer(UsageDiagnostics.UnsetValue, operation.Syntax.GetLocation(), [type!.IsTupleType ? null : Remedy(operation, type, known)], known.Rules.Name)
            : null;

    private static Fix? Remedy(IOperation operation, ITypeSymbol type, KnownType known)
    {
        var user = operation.Ancestors().FirstOrDefault(parent => parent is not IConversionOperation);
        if (user is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals, IsLifted: false } test)
        {
            var other = test.LeftOperand.Syntax.Span.Contains(operation.Syntax.Span) ? test.RightOperand.Syntax : test.LeftOperand.Syntax;
            var receiver = other is IdentifierNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax ? $"{other}" : $"({other})";
            return Fix.Replace("IsInitialized", test.Syntax, $"{(test.OperatorKind == BinaryOperatorKind.Equals ? "!" : "")}{receiver}.IsInitialized");
        }

        if (operation.Syntax.Parent?.Parent is ParameterSyntax { Type: { } declared, Default: { } value } parameter)
        {
            var span = Microsoft.CodeAnalysis.Text.TextSpan.FromBounds(declared.Span.End, value.Span.End);
            return new("Nullable", $"Make '{parameter.Identifier}' nullable", parameter.SyntaxTree.GetLocation(span), $"? {parameter.Identifier} = null");
        }

        var name = type.NameAt(operation.Syntax, operation.SemanticModel!);
        return known.Rules switch
        {
            { OneOf: [var first, ..] } => Fix.Replace("Lowest", operation.Syntax, $"new {name}({first.Code})"),
            { Minimum: not null, Validates: false } => Fix.Replace("Lowest", operation.Syntax, $"{name}.MinValue"),
            _ => null,
        };
    }

    private static bool SetsOutParameterOnFailure(IOperation operation)
    {
        var user = operation.Ancestors().FirstOrDefault(parent =>
            parent is not (IConversionOperation or IConditionalOperation or ISwitchExpressionOperation or ISwitchExpressionArmOperation or ICoalesceOperation or ITupleOperation));
        if (user is not IAssignmentOperation assignment
            || !assignment.Target.DescendantsAndSelf().Any(target => target is IParameterReferenceOperation { Parameter.RefKind: RefKind.Out }))
        {
            return false;
        }

        var next = assignment.Parent?.Parent is IBlockOperation block ? block.Operations.SkipWhile(statement => statement != assignment.Parent).ElementAtOrDefault(1) : null;
        return next is not IReturnOperation { ReturnedValue.ConstantValue.Value: true };
    }

    private static ITypeSymbol? Reflected(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!(method.Name == "CreateInstance" && method.ContainingType.Is("System", "Activator")) && !(method.Name == "GetUninitializedObject" && method.IsFramework()))
        {
            return null;
        }

        var passesArguments = method.Parameters.Any(parameter => parameter.Type is IArrayTypeSymbol);
        return method.TypeArguments.FirstOrDefault() ?? (passesArguments ? null : (call.Arguments.ArgumentAt(0) as ITypeOfOperation)?.TypeOperand);
    }

    private static Diagnostic? Given(IInvocationOperation call, KnownTypes types)
    {
        var method = call.TargetMethod;
        var isWrapped = method.Name == "DefaultIfEmpty" || method.Name.EndsWith("OrDefaultAsync", StringComparison.Ordinal);
        if (!isWrapped && !method.Name.EndsWith("OrDefault", StringComparison.Ordinal) && !(method.Name is "Find" or "FindLast" && method.IsFramework()))
        {
            return null;
        }

        // Only generic code falls back on default(T), and only when the caller gives it no value of that type to use instead.
        var declared = Result(method.OriginalDefinition);
        if (declared is not ITypeParameterSymbol
            || Unsettable(Result(method), types) is not { } known
            || call.Arguments.Any(argument => argument.ArgumentKind == ArgumentKind.Explicit && argument.Parameter!.OriginalDefinition.Type.SameAs(declared))
            || IsChecked(call))
        {
            return null;
        }

        var name = (call.Syntax as InvocationExpressionSyntax)?.Expression is MemberAccessExpressionSyntax access ? access.Name.Identifier.GetLocation() : null;
        var throwing = method.Name.Replace("OrDefault", "");
        var fix = name is not null && throwing != method.Name && method.ContainingType.GetMembers(throwing).Any() ? new Fix("Throwing", $"Use '{throwing}'", name, throwing) : null;
        return Fix.Offer(UsageDiagnostics.MayGiveUnsetValue, name ?? call.Syntax.GetLocation(), [fix], method.Name, known.Rules.Name);

        ITypeSymbol? Result(IMethodSymbol symbol) => isWrapped ? (symbol.ReturnType as INamedTypeSymbol)?.TypeArguments.FirstOrDefault() : symbol.ReturnType;
    }

    /// <summary>Whether the code asks the result for <c>IsInitialized</c>, or is inside a test of the same nullable.</summary>
    private static bool IsChecked(IInvocationOperation call)
    {
        var user = call.Parent is IAwaitOperation ? call.Parent.Parent : call.Parent;
        var variable = (user?.Parent as IVariableDeclaratorOperation)?.Symbol ?? (user as ISimpleAssignmentOperation)?.Target.Variable();
        if (call.Root().Descendants().Any(operation => operation is IPropertyReferenceOperation { Property.Name: "IsInitialized", Instance: var instance }
            && (instance == call || (variable is not null && instance.Variable().SameAs(variable)) || (user is IIsPatternOperation && operation.Ancestors().Contains(user)))))
        {
            return true;
        }

        return call.Instance is { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            && call.Root().Descendants().Select(ConditionOf).Any(test => test?.Syntax.Span.End <= call.Syntax.SpanStart
                && test.DescendantsAndSelf().Any(part => part.Syntax.IsEquivalentTo(nullable.Syntax, topLevel: false)));
    }

    private static IOperation? ConditionOf(IOperation operation) => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } both => both.LeftOperand,
        IWhileLoopOperation loop => loop.Condition,
        _ => (operation as IConditionalOperation)?.Condition,
    };
}
