using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Checks;

/// <summary>Finds expressions that make a value that no constructor has seen.</summary>
internal sealed class UnsetValueCheck() : OperationCheck<IOperation>(UsageDiagnostics.UnsetValue)
{
    /// <summary>The value type that is unset in the default of this type, which may be a tuple.</summary>
    public static KnownType? UnsetIn(ITypeSymbol? type, KnownTypes types)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple
                .TupleElements.Select(element => UnsetIn(element.Type, types))
                .FirstOrDefault(known => known is not null);
        }

        return types.Find(type) is { CanBeUnset: true } unsettable ? unsettable : null;
    }

    protected override Diagnostic? Check(IOperation operation, KnownTypes types)
    {
        var zeroed = operation switch
        {
            IDefaultValueOperation { Syntax: DefaultExpressionSyntax or LiteralExpressionSyntax } => operation.Type,
            IObjectCreationOperation { Constructor: { IsImplicitlyDeclared: true, Parameters.IsEmpty: true } } =>
                operation.Type,
            IInvocationOperation call => MadeByReflection(call),
            _ => null,
        };
        if (UnsetIn(zeroed, types) is not { } known || GoesNoFurther(operation))
        {
            return null;
        }

        var fix = zeroed!.IsTupleType ? null : Remedy(operation, zeroed, known);
        return Fix.Offer(UsageDiagnostics.UnsetValue, operation.Syntax.GetLocation(), [fix], known.Name);
    }

    protected override bool IsMeant(SyntaxNode code, ExpectedFailures failures) => failures.AllowsUnset(code);

    private static ITypeSymbol? MadeByReflection(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var skipsConstructors = method.Name switch
        {
            "CreateInstance" => method.ContainingType.Is("System", "Activator"),
            "GetUninitializedObject" => method.IsFramework(),
            _ => false,
        };
        if (!skipsConstructors)
        {
            return null;
        }

        if (method.TypeArguments is [var made, ..])
        {
            return made;
        }

        var passesArguments = method.Parameters.Any(parameter => parameter.Type is IArrayTypeSymbol);
        return passesArguments ? null : (call.Arguments.ArgumentAt(0) as ITypeOfOperation)?.TypeOperand;
    }

    private static bool GoesNoFurther(IOperation operation) =>
        UnsetTests.IsOnlyCompared(operation) || IsSetLater(operation.Syntax) || SetsOutParameterOnFailure(operation);

    /// <summary><c>default!</c> in a variable, field or property is the way to say so.</summary>
    private static bool IsSetLater(SyntaxNode value)
    {
        var suppressed = value.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? value : value.Parent;
        var user = suppressed
            ?.Ancestors()
            .FirstOrDefault(parent =>
                parent
                    is not (
                        ConditionalExpressionSyntax
                        or ParenthesizedExpressionSyntax
                        or TupleExpressionSyntax
                        or ArgumentSyntax
                    )
            );
        return suppressed.IsKind(SyntaxKind.SuppressNullableWarningExpression)
            && user is EqualsValueClauseSyntax { Parent: not ParameterSyntax } or AssignmentExpressionSyntax;
    }

    private static bool SetsOutParameterOnFailure(IOperation operation)
    {
        var user = operation.Ancestors().FirstOrDefault(parent => !PassesValueOn(parent));
        if (user is not IAssignmentOperation assignment || !assignment.Target.DescendantsAndSelf().Any(IsOutParameter))
        {
            return false;
        }

        return NextStatement(assignment.Parent) is not IReturnOperation { ReturnedValue.ConstantValue.Value: true };
    }

    private static bool PassesValueOn(IOperation operation) =>
        operation
            is IConversionOperation
                or IConditionalOperation
                or ISwitchExpressionOperation
                or ISwitchExpressionArmOperation
                or ICoalesceOperation
                or ITupleOperation;

    private static bool IsOutParameter(IOperation operation) =>
        operation is IParameterReferenceOperation { Parameter.RefKind: RefKind.Out };

    private static IOperation? NextStatement(IOperation? statement) =>
        statement?.Parent is IBlockOperation block
            ? block.Operations.SkipWhile(other => other != statement).ElementAtOrDefault(1)
            : null;

    private static Fix? Remedy(IOperation operation, ITypeSymbol type, KnownType known)
    {
        if (operation.Syntax.Parent?.Parent is ParameterSyntax { Type: { } declared, Default: { } value } parameter)
        {
            var afterType = parameter.SyntaxTree.GetLocation(TextSpan.FromBounds(declared.Span.End, value.Span.End));
            return new(
                "Nullable",
                $"Make '{parameter.Identifier}' nullable",
                afterType,
                $"? {parameter.Identifier} = null"
            );
        }

        var name = type.NameAt(operation.Syntax, operation.SemanticModel!);
        return known.Rules switch
        {
            { OneOf: [var first, ..] } => Fix.Replace("Lowest", operation.Syntax, $"new {name}({Spell(first)})"),
            { Minimum: not null, Validates: false } => Fix.Replace("Lowest", operation.Syntax, $"{name}.MinValue"),
            _ => null,
        };

        string Spell(Constant constant) =>
            Spelling.Of(constant, type.UnderlyingType(), operation.Syntax, operation.SemanticModel!);
    }
}
