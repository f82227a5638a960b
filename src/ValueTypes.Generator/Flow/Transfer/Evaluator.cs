using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Runs a block's operations on what is known, in place of real values.</summary>
internal sealed partial class Evaluator(ControlFlowGraph graph, ISymbol function, KnownTypes types, Variables variables, Reporter reporter, Budget budget)
{
    private const int DeepestExpression = 150;
    private const int CostOfOperation = 8;

    private readonly Dictionary<object, Sources> _sources = [];
    private State _state = new(budget);
    private bool _hasExited;
    private int _depth;

    public Sources SourceOf(object origin) => _sources.TryGetValue(origin, out var known) ? known : _sources[origin] = Sources.Numbered(_sources.Count);

    public State Entry()
    {
        _state = new(budget);
        foreach (var parameter in ((function as IMethodSymbol)?.Parameters.AsEnumerable() ?? []).Where(parameter => variables.IsTracked(parameter, function)))
        {
            // A lambda's argument may have passed a filter, unless the lambda is the first step of its chain.
            var sources = SourceOf(parameter) | (IsFedByChain() ? Sources.Chosen : default);
            _state.Values[new(parameter)] = Promised(types.Contract(parameter), parameter.Type, sources);
        }

        return _state;
    }

    /// <summary>Returns false if the end of the block is never reached.</summary>
    public bool Run(BasicBlock block, State state, out AbstractValue? condition)
    {
        (_state, _hasExited, condition) = (state, false, null);
        foreach (var operation in block.Operations.TakeWhile(_ => !_hasExited))
        {
            Evaluate(operation);
        }

        if (!_hasExited && block.BranchValue is { } value)
        {
            if (block.ConditionKind != ControlFlowConditionKind.None)
            {
                condition = Evaluate(value);
            }
            else
            {
                Pass(value, block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return ? types.ReturnContract(function as IMethodSymbol) : null);
            }
        }

        return !_hasExited;
    }

    private bool IsFedByChain() => function is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } && function.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().Parent switch
    {
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } } =>
            call.Expression is InvocationExpressionSyntax || (call.Expression is IdentifierNameSyntax name && variables.HasLocal(name.Identifier.ValueText)),
        EqualsValueClauseSyntax or ArrowExpressionClauseSyntax or ReturnStatementSyntax => false,
        _ => true,
    };

    private AbstractValue Evaluate(IOperation operation)
    {
        budget.Spend(CostOfOperation);
        if (_depth > DeepestExpression)
        {
            return EvaluateFlat(operation);
        }

        _depth++;
        var value = Constants.Of(operation) ?? Dispatch(operation);
        _depth--;
        return value;
    }

    /// <summary>Evaluates a very deep expression from its leaves up, one level at a time, so that the stack stays shallow.</summary>
    private AbstractValue EvaluateFlat(IOperation operation)
    {
        if (_depth == DeepestExpression + 1)
        {
            _state.Forget(_ => true);
            _state.Doubt(Sources.Everything);
            _depth++;
            foreach (var part in operation.DescendantsAndSelf().Where(part => !part.ConstantValue.HasValue && !part.IsWritten()).Reverse())
            {
                Dispatch(part);
                _state.Forget(_ => true);
            }

            _depth--;
        }

        return Constants.Of(operation) ?? Unknown(operation.Type, Sources.Everything);
    }

    private AbstractValue Dispatch(IOperation operation) => operation switch
    {
        ILocalReferenceOperation or IParameterReferenceOperation => Read(operation),
        IFlowCaptureOperation capture => Capture(capture),
        IFlowCaptureReferenceOperation reference => ReadCapture(reference),
        IInstanceReferenceOperation => Unknown(operation.Type, SourceOf("this")),
        ISimpleAssignmentOperation assignment => Assign(assignment),
        ICompoundAssignmentOperation compound => Compound(compound),
        IIncrementOrDecrementOperation step => Step(step),
        IDeconstructionAssignmentOperation parts => Deconstruct(parts),
        IBinaryOperation binary => Binary(binary),
        IUnaryOperation unary => Unary(unary),
        IConversionOperation conversion => Convert(conversion),
        IIsPatternOperation test => Match(test),
        IIsNullOperation test => NullTest(Evaluate(test.Operand).Sources),
        IDefaultValueOperation => Default(operation.Type),
        IObjectCreationOperation creation => Create(creation),
        IInvocationOperation call => Call(call),
        IPropertyReferenceOperation property => Member(property, property.Arguments),
        IFieldReferenceOperation field => Member(field, []),
        IArrayElementReferenceOperation or IAwaitOperation => Unknown(operation.Type, EvaluateChildren(operation) | Sources.Changing),
        _ => Unknown(operation.Type, EvaluateChildren(operation) | Sources.Changing | Sources.Chosen),
    };

    private Sources EvaluateChildren(IOperation operation) => operation.ChildOperations.Aggregate(default(Sources), (sources, child) => sources | Evaluate(child).Sources);

    /// <summary>A value about which only its type is known.</summary>
    private AbstractValue Unknown(ITypeSymbol? type, Sources sources)
    {
        var value = types.Find(type) is { } known ? AbstractValue.Of(known) with { Origin = known }
            : type?.SpecialType == SpecialType.System_Boolean ? AbstractValue.Boolean()
            : AbstractValue.Any(Constants.PrimitiveOf(type)) with { Evidence = type.AsPrimitive() is { IsNumber: true } or { IsIntegral: true } ? Evidence.Anything : null };
        return From(value, sources);
    }

    private AbstractValue Promised(KnownType? contract, ITypeSymbol? type, Sources sources) =>
        contract is not null && type.AsPrimitive() is not null ? From(AbstractValue.Of(contract), sources) : Unknown(type, sources);

    /// <summary>General facts are evidence only if nothing may have narrowed them for this value.</summary>
    private AbstractValue From(AbstractValue value, Sources sources)
    {
        var mayBeNarrower = sources.Has(Sources.Chosen) || sources.Overlaps(_state.Tested | _state.Altered);
        return (mayBeNarrower && value.Exact is null ? value.Doubted() : value) with { Sources = value.Sources | sources };
    }

    private AbstractValue Default(ITypeSymbol? type) => types.Find(type) switch
    {
        { Rules.Default: { } value } known => AbstractValue.Of(known.Primitive, value) with { Origin = known },
        null when type.AsPrimitive() is { IsString: false } primitive => AbstractValue.Point(primitive, 0),
        _ => Unknown(type, Sources.Chosen),
    };

    /// <summary>Evaluates an argument or a returned value, and holds it to its contract. Null meets any contract.</summary>
    private AbstractValue Pass(IOperation operation, KnownType? contract)
    {
        if (contract is null || operation.WithoutConversions() is { ConstantValue: { HasValue: true, Value: null } } or IDefaultValueOperation { Type.Name: "Nullable" })
        {
            return Evaluate(operation);
        }

        var inner = operation is IConversionOperation { OperatorMethod: null, Type.Name: "Nullable", Operand: var operand } && operand.Type.AsPrimitive() is not null ? operand : operation;
        var value = Evaluate(inner);
        reporter.Value(new(contract, operation, operation.Syntax), Numeric.Convert(value, contract.Primitive, false));
        return inner == operation ? value : Unknown(operation.Type, value.Sources);
    }
}
