using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>
/// Tells the bodies that give the range analysis something to judge. Most that use a value type only pass it on, read it or compare it, and need no flow graph.
/// </summary>
internal sealed class FlowDemand(Body body)
{
    private readonly KnownTypes _types = body.Types;
    private readonly Helpers _helpers = Helpers.Of(body.Types);
    private readonly Calls _calls = new(body.Root.SemanticModel!, body.Types);

    public bool Exists => _types.Contracts.Exist(body.Owner as IMethodSymbol) || body.Operations.Exists(IsJudged);

    /// <summary>Whether a lambda or local function needs a walk of its own. A proof takes no such short cut.</summary>
    public bool ExistsIn(IOperation function) =>
        body.Mode.RequireProof
        || (function.Parent is { } user && IsJudged(user))
        || function.DescendantsAndSelf().Any(IsJudged);

    private static bool IsPlainValue(IParameterSymbol parameter) =>
        parameter.Type.WithoutNullable() is var type
        && (type.AsPrimitive() is not null || type.TypeKind == TypeKind.Enum);

    private static bool HasFrameworkRangeOrUnit(IMethodSymbol method) =>
        FrameworkContracts.MayApplyTo(method)
        && (method.ContainingType.Name == nameof(TimeSpan) || method.Parameters.Any(HasFrameworkRangeOrUnit));

    private static bool HasFrameworkRangeOrUnit(IParameterSymbol parameter) =>
        FrameworkContracts.RangeOf(parameter) is not null || FrameworkContracts.UnitOf(parameter) is not null;

    private bool IsJudged(IOperation operation) =>
        MayBeUnset(operation) || HasUnitOrContract(operation) || _calls.Of(operation).Any(IsJudged);

    private bool MayBeUnset(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.DefaultValue or OperationKind.ObjectCreation => UnsetParts.IsZeroedStruct(operation)
                && HoldsUnset(operation.Type),
            OperationKind.ArrayCreation => HoldsUnset((operation.Type as IArrayTypeSymbol)?.ElementType),
            OperationKind.Argument => operation is IArgumentOperation argument
                && argument.IsOut()
                && HoldsUnset(argument.Value.Type),
            _ => false,
        };

    private bool HoldsUnset(ITypeSymbol? type) => UnsetParts.In(type, _types) is not null;

    private bool HasUnitOrContract(IOperation operation) =>
        operation.Kind == OperationKind.LocalFunction
            ? _types.Contracts.Exist(((ILocalFunctionOperation)operation).Symbol)
            : _types.Find(operation.Type)?.Unit is not null;

    private bool IsJudged(MadeCall call)
    {
        var method = call.Method;
        return _types.Contracts.ApplyTo(call)
            || MakesValue(method)
            || MayBeHelper(method)
            || HasFrameworkRangeOrUnit(method);
    }

    private bool MakesValue(IMethodSymbol method) =>
        method.MethodKind != MethodKind.PropertyGet
        && _types.Find(method.ContainingType)?.Generated.PossibleRoleOf(method)
            is not (null or MethodRole.None or MethodRole.CastToUnderlying or MethodRole.Comparison);

    /// <summary>A helper may make a value type of a plain argument, itself or through another.</summary>
    private bool MayBeHelper(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Constructor
            ? _helpers.MayRequire(method)
            : _helpers.HasCode(method) && method.Parameters.Any(IsPlainValue);
}
