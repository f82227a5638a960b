using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// Runs operations on what is known, in place of real values. Each kind of operation has a class of its own.
/// </summary>
internal sealed class Interpreter
{
    private const int DeepestExpression = 150;
    private const int DeepestInHelper = 30;
    private const int CostOfOperation = 8;

    private readonly Frame _frame;
    private readonly OperatorTransfer _operators;
    private readonly ConditionTransfer _conditions;
    private readonly PatternTransfer _patterns;
    private readonly CallTransfer _calls;
    private int _depth;
    private bool _isFlattening;

    public Interpreter(Frame frame)
    {
        _frame = frame;
        Variables = new(frame, this);
        ValueTypes = new(frame);
        Members = new(frame, this);
        Conversions = new(frame, this);
        Aggregates = new(frame, this);
        Helpers = new(frame, this);
        Closures = new(frame);
        _operators = new(frame, this);
        _conditions = new(frame, this);
        _patterns = new(frame, this);
        _calls = new(frame, this);
    }

    public VariableTransfer Variables { get; }

    public ValueTypeTransfer ValueTypes { get; }

    public MemberTransfer Members { get; }

    public ConversionTransfer Conversions { get; }

    public AggregateTransfer Aggregates { get; }

    public HelperTransfer Helpers { get; }

    public ClosureTransfer Closures { get; }

    public AbstractValue Evaluate(IOperation operation)
    {
        _frame.Budget.Spend(CostOfOperation);
        if (_depth > (_frame.Caller is null ? DeepestExpression : DeepestInHelper))
        {
            return EvaluateFlat(operation);
        }

        _depth++;
        var value = Constants.Of(operation) ?? _frame.State.WithLength(Dispatch(operation).WithTraitsOf(operation));
        _depth--;
        _frame.Trace.Values[operation] = value;
        return value;
    }

    /// <summary>Evaluates arguments in the order written, and returns them in the order of the parameters.</summary>
    public AbstractValue[] EvaluateArguments(IEnumerable<IArgumentOperation> arguments)
    {
        var evaluated = arguments.Select(argument => (argument.Parameter?.Ordinal, Value: ValueOf(argument))).ToList();
        return [.. evaluated.OrderBy(argument => argument.Ordinal).Select(argument => argument.Value)];

        AbstractValue ValueOf(IArgumentOperation argument) =>
            argument.IsOut()
                ? AbstractValue.Opaque(Variables.EvaluateTarget(argument.Value))
                : Evaluate(argument.Value);
    }

    private AbstractValue Dispatch(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Variables.Read(operation),
            IFlowCaptureOperation capture => Variables.Capture(capture),
            IFlowCaptureReferenceOperation reference => Variables.ReadCapture(reference),
            ISimpleAssignmentOperation assignment => Variables.Assign(assignment),
            IDeconstructionAssignmentOperation assignment => new DeconstructionTransfer(_frame, this).Deconstruct(
                assignment
            ),
            IInstanceReferenceOperation self => Members.This(self),
            IPropertyReferenceOperation property => Members.Read(property, property.Arguments),
            IFieldReferenceOperation field => Members.Read(field, []),
            IBinaryOperation binary when binary.OperatorKind.IsComparison() => _conditions.Compare(binary),
            IIsPatternOperation test => _patterns.Match(test),
            IIsNullOperation test => Conditions.IsNull(Evaluate(test.Operand)),

            IBinaryOperation binary => _operators.Binary(binary),
            IUnaryOperation unary => _operators.Unary(unary),
            ICompoundAssignmentOperation compound => _operators.Compound(compound),
            IIncrementOrDecrementOperation step => _operators.Step(step),
            IConversionOperation conversion => Conversions.Convert(conversion),
            IDefaultValueOperation => Conversions.Zeroed(Conversions.Default(operation.Type), operation),
            IObjectCreationOperation creation => Conversions.Zeroed(_calls.Create(creation), creation),
            IInvocationOperation call => _calls.Call(call),
            IArrayElementReferenceOperation element => Aggregates.ReadElement(element),
            IFlowAnonymousFunctionOperation lambda => Lambda(lambda),
            IInterpolatedStringOperation or IImplicitIndexerReferenceOperation => Text(operation),
            IAwaitOperation => Unmodelled(operation, Sources.Mutable),
            _ => Aggregates.Create(operation) ?? Unmodelled(operation, Sources.Mutable | Sources.MayBeNarrower),
        };

    private AbstractValue Lambda(IFlowAnonymousFunctionOperation lambda)
    {
        Closures.NoteLambda(lambda);
        return AbstractValue.Opaque(Sources.Mutable | Sources.MayBeNarrower);
    }

    private AbstractValue Text(IOperation operation)
    {
        var unknown = Unmodelled(operation, Sources.Mutable | Sources.MayBeNarrower);
        var facts =
            operation.Type?.SpecialType == SpecialType.System_String ? StringFacts.Of(operation, _frame.Trace) : null;
        return facts?.DependingOn(unknown.Sources) ?? unknown;
    }

    private AbstractValue Unmodelled(IOperation operation, Sources marks)
    {
        var sources = Sources.Of(operation.ChildOperations.Select(Evaluate));
        return _frame.Unknown(operation.Type, sources | marks);
    }

    /// <summary>
    /// Evaluates a very deep expression from its leaves up, one level at a time, so that the stack stays shallow.
    /// </summary>
    private AbstractValue EvaluateFlat(IOperation operation)
    {
        if (!_isFlattening)
        {
            _isFlattening = true;
            _frame.State.Forget(_ => true);
            _frame.State.NoteTest(Sources.Everything);
            var parts = operation.DescendantsAndSelf().Where(part => !part.ConstantValue.HasValue && !part.IsWritten());
            foreach (var part in parts.Reverse())
            {
                Dispatch(part);
                _frame.State.Forget(_ => true);
            }

            _isFlattening = false;
        }

        return Constants.Of(operation) ?? _frame.Unknown(operation.Type, Sources.Everything);
    }
}
