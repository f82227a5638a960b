using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Tells the bodies that use a value type or a contract from ordinary code.</summary>
internal sealed class Relevance(KnownTypes types)
{
    public bool IsRelevant(ISymbol owner, IOperation root) =>
        types.Contracts.Exist(owner as IMethodSymbol) || root.DescendantsAndSelf().Any(IsRelevant);

    // By kind, because this sees every operation in the project and a chain of interface tests is several times slower.
    private bool IsRelevant(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.Invocation => HasRules(((IInvocationOperation)operation).TargetMethod)
                || Mentions(operation.Type),
            OperationKind.ObjectCreation => HasRules(((IObjectCreationOperation)operation).Constructor),
            OperationKind.PropertyReference => HasRules(((IPropertyReferenceOperation)operation).Property),
            OperationKind.Binary => HasRules(((IBinaryOperation)operation).OperatorMethod),
            OperationKind.Conversion => IsRelevant((IConversionOperation)operation),
            OperationKind.DefaultValue or OperationKind.CompoundAssignment => Mentions(operation.Type),
            OperationKind.Increment or OperationKind.Decrement => Mentions(operation.Type),
            OperationKind.AnonymousFunction => types.Contracts.Exist(((IAnonymousFunctionOperation)operation).Symbol),
            OperationKind.LocalFunction => types.Contracts.Exist(((ILocalFunctionOperation)operation).Symbol),
            OperationKind.TypeOf => Mentions(((ITypeOfOperation)operation).TypeOperand),
            _ => false,
        };

    private bool IsRelevant(IConversionOperation conversion)
    {
        var boxes = conversion.Type?.SpecialType == SpecialType.System_Object;
        return HasRules(conversion.OperatorMethod) || (boxes && Mentions(conversion.Operand.Type));
    }

    private bool HasRules(IPropertySymbol property) =>
        types.CanDeclareRules(property) && (HasRules(property.GetMethod) || HasRules(property.SetMethod));

    private bool HasRules(IMethodSymbol? method)
    {
        if (method is null || !types.CanDeclareRules(method))
        {
            return false;
        }

        return types.Find(method.ContainingType) is not null || types.Contracts.Exist(method);
    }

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
