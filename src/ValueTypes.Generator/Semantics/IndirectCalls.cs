using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// The calls that code makes possible without making them: through delegates, generics and <c>dynamic</c>.
/// </summary>
internal sealed class IndirectCalls(SemanticModel model, KnownTypes types)
{
    public static IEnumerable<MadeCall> OfDynamicOperator(IOperation operation, params IOperation[] operands)
    {
        if (!Array.Exists(operands, operand => operand.Type?.TypeKind == TypeKind.Dynamic))
        {
            return [];
        }

        return operands
            .Select(operand => operand.WithoutConversions().Type?.WithoutNullable())
            .OfType<ITypeSymbol>()
            .SelectMany(type => type.WithBaseTypes().SelectMany(owner => owner.GetMembers()))
            .OfType<IMethodSymbol>()
            .Where(method => method.MethodKind is MethodKind.UserDefinedOperator or MethodKind.Conversion)
            .Where(method =>
                method.MethodKind != MethodKind.Conversion || method.Name == WellKnownMemberNames.ImplicitConversionName
            )
            .Select(method => Possible(method, operation.Syntax));
    }

    public IEnumerable<MadeCall> Of(IOperation operation) =>
        operation switch
        {
            IDelegateCreationOperation creation when TargetOf(creation.Target) is { } target =>
            [
                Possible(target, creation.Syntax) with
                {
                    Through = creation.Type.InvokeMethod(),
                },
            ],
            IAddressOfOperation { Reference: IMethodReferenceOperation pointee } =>
            [
                Possible(pointee.Method, operation.Syntax),
            ],
            IDynamicInvocationOperation or IDynamicObjectCreationOperation or IDynamicIndexerAccessOperation =>
                Candidates(operation),
            _ => [],
        };

    /// <summary>Generic code can call each static member that a constraint names, with any argument.</summary>
    public IEnumerable<MadeCall> OnTypeArguments(ISymbol generic, SyntaxNode at)
    {
        var members = generic switch
        {
            IMethodSymbol { IsGenericMethod: true } method => method.TypeParameters.Zip(
                method.TypeArguments,
                StaticMembers
            ),
            // The framework's interfaces only name operators.
            INamedTypeSymbol { TypeKind: TypeKind.Interface } type when type.IsFramework() => [],
            INamedTypeSymbol type => type.TypeParameters.Zip(type.TypeArguments, StaticMembers),
            _ => [],
        };
        return members.SelectMany(methods => methods).Select(method => Possible(method, at));
    }

    /// <summary>A lambda that becomes an expression tree can be compiled and called like any other.</summary>
    public static IEnumerable<MadeCall> OfExpressionTree(IConversionOperation conversion) =>
        conversion.Operand.Kind is OperationKind.AnonymousFunction or OperationKind.FlowAnonymousFunction
            ?
            [
                Possible(TargetOf(conversion.Operand)!, conversion.Syntax) with
                {
                    Through = conversion.Type.InvokeMethod(),
                },
            ]
            : [];

    private static MadeCall Possible(IMethodSymbol method, SyntaxNode at) =>
        MadeCall.WithUnknownInputs(method, at, CallEvidence.Possible);

    private static IMethodSymbol? TargetOf(IOperation target) =>
        target switch
        {
            IMethodReferenceOperation group => group.Method,
            IAnonymousFunctionOperation lambda => lambda.Symbol,
            IFlowAnonymousFunctionOperation lambda => lambda.Symbol,
            _ => target.Type.InvokeMethod(),
        };

    private static IEnumerable<ITypeSymbol> Interfaces(ITypeSymbol constraint) =>
        constraint is ITypeParameterSymbol parameter
            ? parameter.ConstraintTypes.SelectMany(Interfaces)
            : [constraint, .. constraint.AllInterfaces];

    // A contract needs no such care: it may ask no more than the interface, whose own is checked in the generic code.
    private IEnumerable<IMethodSymbol> StaticMembers(ITypeParameterSymbol parameter, ITypeSymbol argument)
    {
        if (parameter.ConstraintTypes.IsEmpty || types.Find(argument) is null)
        {
            return [];
        }

        var required = Interfaces(parameter).Select(constraint => constraint.OriginalDefinition).ToList();
        return argument
            .AllInterfaces.Where(implemented => required.Exists(implemented.OriginalDefinition.SameAs))
            .SelectMany(implemented => implemented.GetMembers())
            .Where(member => member.IsStatic)
            .Select(argument.FindImplementationForInterfaceMember)
            .OfType<IMethodSymbol>();
    }

    /// <summary>
    /// Each member that the run-time binder may choose, and each conversion that it may apply to an argument.
    /// </summary>
    private IEnumerable<MadeCall> Candidates(IOperation operation)
    {
        var found = model.GetSymbolInfo(operation.Syntax);
        ISymbol?[] members = [found.Symbol, .. found.CandidateSymbols, .. MembersNamedBy(operation)];
        var methods = members
            .SelectMany(member =>
                member is IPropertySymbol indexer ? [indexer.GetMethod, indexer.SetMethod] : new[] { member }
            )
            .OfType<IMethodSymbol>()
            .ToList();
        var conversions = methods
            .SelectMany(method => method.Parameters)
            .SelectMany(parameter =>
                ConversionCalls.ImplicitlyInto(
                    parameter.IsParams ? parameter.Type.SequenceItemType() : parameter.Type,
                    operation.Syntax
                )
            );
        return methods.Select(method => Possible(method, operation.Syntax)).Concat(conversions);
    }

    private static IEnumerable<ISymbol> MembersNamedBy(IOperation operation)
    {
        var (owner, name) = operation switch
        {
            IDynamicInvocationOperation { Operation: IDynamicMemberReferenceOperation member } => (
                member.Instance?.Type ?? member.ContainingType,
                member.MemberName
            ),
            IDynamicInvocationOperation call => (call.Operation.Type, WellKnownMemberNames.DelegateInvokeName),
            IDynamicIndexerAccessOperation access => (access.Operation.Type, WellKnownMemberNames.Indexer),
            _ => (operation.Type, WellKnownMemberNames.InstanceConstructorName),
        };
        var owners =
            operation is IDynamicObjectCreationOperation
                ? owner?.WithBaseTypes().Take(1)
                : owner?.WithBaseTypes().Concat(owner.AllInterfaces);
        return owners?.SelectMany(type => type.GetMembers(name)) ?? [];
    }
}
