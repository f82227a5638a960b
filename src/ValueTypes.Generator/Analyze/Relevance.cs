using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Tells the bodies that use a value type or a contract from ordinary code.</summary>
internal sealed class Relevance(KnownTypes types)
{
    private readonly Helpers _helpers = Helpers.Of(types);

    public bool IsRelevant(ISymbol owner, IOperation root)
    {
        var calls = new Calls(root.SemanticModel!, types);
        return types.Contracts.Exist(owner as IMethodSymbol)
            || root.DescendantsAndSelf().Any(operation => IsRelevant(operation, calls));
    }

    private bool IsRelevant(IOperation operation, Calls calls)
    {
        var callsRules = !IsPlainCall(operation) && calls.Of(operation).Any(HasRules);
        return callsRules
            || MayGiveUnsetValue(operation)
            || HasContract(operation)
            || !OperationKinds.IsClassified(operation.Kind);
    }

    /// <summary>The commonest operations are passed over without listing their calls, which would allocate.</summary>
    private bool IsPlainCall(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.Invocation => ((IInvocationOperation)operation).TargetMethod
                is { IsGenericMethod: false } method
                && IsPlain(method),
            OperationKind.PropertyReference => IsPlain(((IPropertyReferenceOperation)operation).Property),
            _ => false,
        };

    private bool IsPlain(ISymbol member) => !types.CanDeclareRules(member);

    // By kind, because this sees every operation in the project and a chain of interface tests is several times slower.
    private bool MayGiveUnsetValue(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.Invocation => Mentions(operation.Type),
            OperationKind.DefaultValue or OperationKind.ObjectCreation => UnsetParts.In(operation.Type, types)
                is not null,
            OperationKind.ArrayCreation => UnsetParts.In((operation.Type as IArrayTypeSymbol)?.ElementType, types)
                is not null,
            OperationKind.DeclarationExpression => types.Find(operation.Type) is not null,
            OperationKind.TypeOf => Mentions(((ITypeOfOperation)operation).TypeOperand),
            OperationKind.Conversion when operation.Type?.SpecialType == SpecialType.System_Object => Mentions(
                ((IConversionOperation)operation).Operand.Type
            ),
            _ => false,
        };

    private bool HasContract(IOperation operation) =>
        operation.Kind == OperationKind.LocalFunction
        && types.Contracts.Exist(((ILocalFunctionOperation)operation).Symbol);

    private bool HasRules(MadeCall call) =>
        types.Find(call.Method.ContainingType) is not null
        || types.Contracts.ApplyTo(call)
        || _helpers.MayRequire(call.Method);

    private bool Mentions(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { SpecialType: SpecialType.None } named)
        {
            return false;
        }

        return types.Find(named) is not null || (named.Arity > 0 && named.TypeArguments.Any(IsValueType));
    }

    private bool IsValueType(ITypeSymbol type) => types.Find(type.WithoutNullable()) is not null;
}
