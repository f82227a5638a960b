using System.Collections.Immutable;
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
                    Through = InvokeOf(creation.Type),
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
    public IEnumerable<MadeCall> OnTypeArguments(MadeCall call)
    {
        var calls = call.Method.IsGenericMethod
            ? Constrained(call.Method.TypeParameters, call.Method.TypeArguments)
            : [];
        for (var owner = call.Method.ContainingType; owner is { IsGenericType: true }; owner = owner.ContainingType)
        {
            calls = calls.Concat(Constrained(owner.TypeParameters, owner.TypeArguments));
        }

        return calls;

        IEnumerable<MadeCall> Constrained(
            ImmutableArray<ITypeParameterSymbol> parameters,
            ImmutableArray<ITypeSymbol> arguments
        ) =>
            parameters
                .Zip(arguments, StaticMembers)
                .SelectMany(methods => methods)
                .Select(method => Possible(method, call.Syntax));
    }

    private static MadeCall Possible(IMethodSymbol method, SyntaxNode at) =>
        MadeCall.WithUnknownInputs(method, at, CallEvidence.Possible);

    private static IMethodSymbol? InvokeOf(ITypeSymbol? type) => (type as INamedTypeSymbol)?.DelegateInvokeMethod;

    private static IMethodSymbol? TargetOf(IOperation target) =>
        target switch
        {
            IMethodReferenceOperation group => group.Method,
            IAnonymousFunctionOperation lambda => lambda.Symbol,
            IFlowAnonymousFunctionOperation lambda => lambda.Symbol,
            _ => InvokeOf(target.Type),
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

    private IEnumerable<MadeCall> Candidates(IOperation operation)
    {
        var found = model.GetSymbolInfo(operation.Syntax);
        IEnumerable<ISymbol?> candidates = operation
            is IDynamicObjectCreationOperation { Type: INamedTypeSymbol created }
            ? [.. created.InstanceConstructors]
            : [found.Symbol, .. found.CandidateSymbols];
        return candidates
            .SelectMany(candidate =>
                candidate is IPropertySymbol indexer ? [indexer.GetMethod, indexer.SetMethod] : new[] { candidate }
            )
            .OfType<IMethodSymbol>()
            .Select(method => Possible(method, operation.Syntax));
    }
}
