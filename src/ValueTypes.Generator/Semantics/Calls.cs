using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// The one place that lists the calls which an operation makes, written or implied. It serves the operations of a
/// method's tree and of its flow graph alike. Whatever it lists is proven or refused in proof mode.
/// </summary>
internal sealed class Calls(SemanticModel model, KnownTypes types)
{
    private readonly ConversionCalls _conversions = new(model);
    private readonly IndirectCalls _indirect = new(model, types);

    /// <summary>The constructors of a base class that a constructor with no initializer may call.</summary>
    public static IEnumerable<IMethodSymbol> ConstructorsWithoutArguments(INamedTypeSymbol type)
    {
        var callable = type.InstanceConstructors.Where(constructor => constructor.NeedsNoArgumentAfter(0)).ToList();
        var exact = callable.FindAll(constructor => constructor.Parameters.IsEmpty && constructor.IsPublic());
        return exact.Count > 0 ? exact : callable;
    }

    public IEnumerable<MadeCall> Of(IOperation operation) =>
        OperationKinds.CanCall(operation.Kind) ? OwnCalls(operation).SelectMany(WithCallsOnTypeArguments) : [];

    private IEnumerable<MadeCall> WithCallsOnTypeArguments(MadeCall call) =>
        call.Method.IsGenericMethod ? [call, .. _indirect.OnTypeArguments(call.Method, call.Syntax)] : [call];

    private static IEnumerable<MadeCall> Operator(IMethodSymbol? method, IOperation at, params IOperation?[] operands)
    {
        if (method is null)
        {
            return [];
        }

        // An instance operator, such as +=, takes its first operand as the receiver.
        return method.IsStatic
            ? [new(method, at.Syntax, operands, CallEvidence.Written)]
            : [MadeCall.On(operands[0], method, at.Syntax, [.. operands.Skip(1)])];
    }

    private static IEnumerable<MadeCall> Accessors(IPropertyReferenceOperation reference)
    {
        var property = reference.Property;
        if (property.OwnOrInherited(candidate => candidate.GetMethod) is { } getter)
        {
            yield return Accessor(getter);
        }

        // The flow graph sets a target aside while it evaluates a value that has branches.
        var mayBeAssigned = reference.IsWritten() || reference.Parent is IFlowCaptureOperation;
        if (mayBeAssigned && property.OwnOrInherited(candidate => candidate.SetMethod) is { } setter)
        {
            var evidence = property.SetMethod is null ? CallEvidence.Implied : CallEvidence.Written;
            yield return Accessor(setter) with
            {
                Assigned = reference,
                Evidence = evidence,
            };
        }

        MadeCall Accessor(IMethodSymbol method) =>
            MadeCall.WithArguments(method, reference.Syntax, reference.Arguments) with
            {
                Receiver = reference.Instance,
            };
    }

    /// <summary>An indexer or <c>Slice</c> whose arguments the compiler works out from a length.</summary>
    private static IEnumerable<MadeCall> Computed(IOperation at, params ISymbol?[] members) =>
        members
            .SelectMany(member => MethodsOf(member, at.IsWritten() || at.Parent is IFlowCaptureOperation))
            .Select(method => MadeCall.WithUnknownInputs(method, at.Syntax, CallEvidence.Implied));

    private static IEnumerable<IMethodSymbol> MethodsOf(ISymbol? member, bool mayBeAssigned)
    {
        IMethodSymbol?[] methods = member is IPropertySymbol property
            ?
            [
                property.OwnOrInherited(own => own.GetMethod),
                mayBeAssigned ? property.OwnOrInherited(own => own.SetMethod) : null,
            ]
            : [member as IMethodSymbol];
        return methods.OfType<IMethodSymbol>();
    }

    private static IEnumerable<MadeCall> Disposal(IOperation resources) =>
        resources
            .DescendantsAndSelf()
            .Select(part => part is IVariableDeclaratorOperation declarator ? declarator.Symbol.Type : part.Type)
            .OfType<ITypeSymbol>()
            .SelectMany(type => type.WithBaseTypes().Concat(type.AllInterfaces))
            .SelectMany(type => type.GetMembers("Dispose").Concat(type.GetMembers("DisposeAsync")))
            .OfType<IMethodSymbol>()
            .Select(method => MadeCall.On(null, method, resources.Syntax));

    private IEnumerable<MadeCall> OwnCalls(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call =>
            [
                MadeCall.WithArguments(call.TargetMethod, call.Syntax, call.Arguments) with
                {
                    Receiver = call.Instance,
                },
            ],
            IPropertyReferenceOperation reference => Accessors(reference),
            IConversionOperation conversion => _conversions
                .Of(conversion)
                .Concat(IndirectCalls.OfExpressionTree(conversion)),
            IObjectCreationOperation { Constructor: { } constructor } creation =>
            [
                MadeCall.WithArguments(constructor, creation.Syntax, creation.Arguments),
            ],
            IBinaryOperation binary => Binary(binary),
            IUnaryOperation unary => Operator(unary.OperatorMethod, unary, unary.Operand),
            ICompoundAssignmentOperation compound => Compound(compound),
            IIncrementOrDecrementOperation step =>
            [
                .. Operator(step.OperatorMethod, step, step.Target),
                .. _conversions.Of(step),
            ],
            ITupleBinaryOperation test => _conversions.Of(test),
            ICoalesceOperation choice => _conversions.Between(
                choice.Value.Type?.WithoutNullable(),
                choice.Type,
                choice.Syntax
            ),
            IDeconstructionAssignmentOperation assignment => _conversions.Of(assignment),
            IForEachLoopOperation loop => Enumeration(loop),
            IUsingOperation scope => Disposal(scope.Resources),
            IUsingDeclarationOperation scope => Disposal(scope.DeclarationGroup),
            IAwaitOperation wait => Awaiting(wait),
            IImplicitIndexerReferenceOperation indexer => Computed(
                indexer,
                indexer.LengthSymbol,
                indexer.IndexerSymbol
            ),
            IListPatternOperation list => Computed(list, list.LengthSymbol, list.IndexerSymbol),
            ISlicePatternOperation slice => Computed(slice, slice.SliceSymbol),
            IRecursivePatternOperation pattern => Computed(pattern, pattern.DeconstructSymbol),
            _ when operation.IsCollectionExpression() => new CollectionCalls(model, _conversions).Of(operation),
            _ => _indirect.Of(operation),
        };

    private static IEnumerable<MadeCall> Binary(IBinaryOperation binary) =>
        [
            .. Operator(binary.OperatorMethod, binary, binary.LeftOperand, binary.RightOperand),
            .. IndirectCalls.OfDynamicOperator(binary, binary.LeftOperand, binary.RightOperand),
        ];

    private static IEnumerable<MadeCall> Compound(ICompoundAssignmentOperation compound)
    {
        var left = compound.InConversion.IsUserDefined ? null : compound.Target;
        IMethodSymbol?[] conversions = [compound.InConversion.MethodSymbol, compound.OutConversion.MethodSymbol];
        return
        [
            .. Operator(compound.OperatorMethod, compound, left, compound.Value).Select(AsImpliedUnlessArithmetic),
            .. conversions
                .OfType<IMethodSymbol>()
                .Select(method => MadeCall.WithUnknownInputs(method, compound.Syntax, CallEvidence.Implied)),
            .. IndirectCalls.OfDynamicOperator(compound, compound.Target, compound.Value),
        ];

        static MadeCall AsImpliedUnlessArithmetic(MadeCall call) =>
            call.Method.ContainingType.FindAttribute("ValueType") is null
                ? call with
                {
                    Evidence = CallEvidence.Implied,
                }
                : call;
    }

    /// <summary>
    /// The flow graph spells these out. They are listed so that a body with no other call is not skipped.
    /// </summary>
    private IEnumerable<MadeCall> Enumeration(IForEachLoopOperation loop)
    {
        if (loop.Syntax is not CommonForEachStatementSyntax syntax)
        {
            return [];
        }

        var info = model.GetForEachStatementInfo(syntax);
        var variableType = (loop.LoopControlVariable as IVariableDeclaratorOperation)?.Symbol.Type;
        return
        [
            .. Computed(loop, info.GetEnumeratorMethod, info.MoveNextMethod, info.CurrentProperty, info.DisposeMethod),
            .. _conversions.Between(_conversions.ItemTypeOf(syntax), variableType, syntax),
            .. _conversions.OfDeconstruction(loop.LoopControlVariable, info.ElementType),
        ];
    }

    private IEnumerable<MadeCall> Awaiting(IAwaitOperation wait) =>
        wait.Syntax is AwaitExpressionSyntax syntax
        && model.GetAwaitExpressionInfo(syntax).GetAwaiterMethod is { } method
            ? [MadeCall.On(wait.Operation, method, syntax)]
            : [];
}
