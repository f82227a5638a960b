using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// Runs operations on what is known, in place of real values. Each kind of operation has a class of its own.
/// </summary>
internal sealed class Interpreter
{
    private const int DeepestExpression = 150;
    private const int CostOfOperation = 8;

    private readonly Frame _frame;
    private readonly MemberTransfer _members;
    private readonly OperatorTransfer _operators;
    private readonly ConditionTransfer _conditions;
    private readonly ConversionTransfer _conversions;
    private readonly CallTransfer _calls;
    private int _depth;
    private bool _isFlattening;

    public Interpreter(Frame frame)
    {
        _frame = frame;
        Variables = new(frame, this);
        ValueTypes = new(frame);
        _members = new(frame, this);
        _operators = new(frame, this);
        _conditions = new(frame, this);
        _conversions = new(frame, this);
        _calls = new(frame, this);
    }

    public VariableTransfer Variables { get; }

    public ValueTypeTransfer ValueTypes { get; }

    public AbstractValue Evaluate(IOperation operation)
    {
        _frame.Budget.Spend(CostOfOperation);
        if (_depth > DeepestExpression)
        {
            return EvaluateFlat(operation);
        }

        _depth++;
        var value = Constants.Of(operation) ?? Dispatch(operation);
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
            IDeconstructionAssignmentOperation assignment => Variables.Deconstruct(assignment),
            IInstanceReferenceOperation => _frame.Unknown(operation.Type, _frame.SourceOf("this")),
            IPropertyReferenceOperation property => _members.Read(property, property.Arguments),
            IFieldReferenceOperation field => _members.Read(field, []),
            IBinaryOperation binary when binary.OperatorKind.IsComparison() => _conditions.Compare(binary),
            IIsPatternOperation test => _conditions.Match(test),
            IIsNullOperation test => ConditionTransfer.NullTest(Evaluate(test.Operand).Sources),
            IBinaryOperation binary => _operators.Binary(binary),
            IUnaryOperation unary => _operators.Unary(unary),
            ICompoundAssignmentOperation compound => _operators.Compound(compound),
            IIncrementOrDecrementOperation step => _operators.Step(step),
            IConversionOperation conversion => _conversions.Convert(conversion),
            IDefaultValueOperation => _conversions.Default(operation.Type),
            IObjectCreationOperation creation => _calls.Create(creation),
            IInvocationOperation call => _calls.Call(call),
            IArrayElementReferenceOperation or IAwaitOperation => Unmodelled(operation, Sources.Mutable),
            _ => Unmodelled(operation, Sources.Mutable | Sources.MayBeNarrower),
        };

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
