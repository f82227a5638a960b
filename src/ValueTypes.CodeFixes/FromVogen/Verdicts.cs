using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Values that are certainly refused, all with one message.</summary>
internal sealed record Refusal(IntervalSet Values, Message Message);

/// <summary>
/// What a <c>Validate</c> method certainly answers. Each path is followed with the values that are sure to take it, so
/// a value that meets code which is not understood gets no verdict, and is left to the hook.
/// </summary>
internal sealed class Verdicts
{
    private readonly ConditionReader _conditions;
    private readonly Operands _operands;
    private IntervalSet _accepted = IntervalSet.Empty;
    private bool _isPlain = true;

    public Verdicts(IOperation body, Operands operands, ValueSpace space)
    {
        _operands = operands;
        _conditions = new(operands, space);
        Run(body, space.All);
    }

    public List<Refusal> Refusals { get; } = [];

    /// <summary>Also holds the values whose message cannot be given to a rule.</summary>
    public IntervalSet Refused { get; private set; } = IntervalSet.Empty;

    // Code that is not understood may throw on the way to Ok.
    public IntervalSet Accepted => _isPlain ? _accepted : IntervalSet.Empty;

    /// <summary>Returns the values that go on to the next statement.</summary>
    private IntervalSet Run(IOperation? statement, IntervalSet values)
    {
        switch (statement)
        {
            case null or IEmptyOperation or ILocalFunctionOperation:
                return values;
            case IBlockOperation block:
                return RunAll(block.Operations, values);
            case IReturnOperation { ReturnedValue: { } result }:
                Answer(result, values);
                return IntervalSet.Empty;
            case IConditionalOperation branch:
                var condition = Note(_conditions.Read(branch.Condition));
                var afterThen = Run(branch.WhenTrue, values.Intersect(condition.True));
                return afterThen.Union(Run(branch.WhenFalse, values.Intersect(condition.False)));
            case ISwitchOperation choice:
                return RunSwitch(choice, values);
            case IVariableDeclarationGroupOperation locals:
                _isPlain &= locals.Descendants().OfType<IVariableInitializerOperation>().All(IsPlain);
                return values;
            case IExpressionStatementOperation { Operation: IInvocationOperation call } when IsNullGuard(call):
                return values;
            default:
                _isPlain = false;
                return statement.DescendantsAndSelf().Any(Leaves) ? IntervalSet.Empty : values;
        }
    }

    private static bool Leaves(IOperation operation) =>
        operation is IReturnOperation or IBranchOperation or IThrowOperation;

    private IntervalSet RunAll(IEnumerable<IOperation> statements, IntervalSet values) =>
        statements.Aggregate(values, (reaching, statement) => Run(statement, reaching));

    private IntervalSet RunSwitch(ISwitchOperation choice, IntervalSet values)
    {
        var subject = _operands.SubjectOf(choice.Value);
        _isPlain &= subject != Subject.Other;
        var after = IntervalSet.Empty;
        foreach (var section in choice.Cases.OrderBy(IsDefault))
        {
            // The default section is tried last, but its other labels are not.
            if (IsDefault(section))
            {
                _isPlain &= section.Clauses.Length == 1;
                return after.Union(RunSection(section, values));
            }

            var labels = section.Clauses.Select(clause => ReadLabel(subject, clause));
            var condition = Note(labels.Aggregate((one, other) => one.Or(other)));
            var mayBeOvertaken = choice.Cases.Any(other => IsDefault(other) && other.Clauses.Length > 1);
            after = after.Union(
                RunSection(section, mayBeOvertaken ? IntervalSet.Empty : values.Intersect(condition.True))
            );
            values = values.Intersect(condition.False);
        }

        return after.Union(values);
    }

    private static bool IsDefault(ISwitchCaseOperation section) =>
        section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation);

    private IntervalSet RunSection(ISwitchCaseOperation section, IntervalSet values) =>
        RunAll(section.Body.TakeWhile(step => step is not IBranchOperation { BranchKind: BranchKind.Break }), values);

    private Condition ReadLabel(Subject subject, ICaseClauseOperation clause) =>
        clause switch
        {
            IPatternCaseClauseOperation label => _conditions.ReadCase(subject, label.Pattern, label.Guard),
            ISingleValueCaseClauseOperation label => _conditions.Compare(
                subject,
                BinaryOperatorKind.Equals,
                label.Value
            ),
            _ => Condition.Unknown,
        };

    private void Answer(IOperation result, IntervalSet values)
    {
        switch (result.WithoutConversions())
        {
            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                var condition = Note(_conditions.Read(choice.Condition));
                Answer(choice.WhenTrue, values.Intersect(condition.True));
                Answer(otherwise, values.Intersect(condition.False));
                break;
            case ISwitchExpressionOperation choice:
                AnswerByArms(choice, values);
                break;
            case var ok when VogenNames.IsOk(ok):
                _accepted = _accepted.Union(values);
                break;
            case var invalid when VogenNames.ReasonGivenBy(invalid) is { } reason:
                Refuse(values, Message.Read(reason.Value, _operands), reason.IsImplicit);
                break;
            default:
                _isPlain = false;
                break;
        }
    }

    private void AnswerByArms(ISwitchExpressionOperation choice, IntervalSet values)
    {
        var subject = _operands.SubjectOf(choice.Value);
        foreach (var arm in choice.Arms)
        {
            var condition = Note(_conditions.ReadCase(subject, arm.Pattern, arm.Guard));
            Answer(arm.Value, values.Intersect(condition.True));
            values = values.Intersect(condition.False);
        }
    }

    private void Refuse(IntervalSet values, Message? message, bool isUnexplained)
    {
        Refused = Refused.Union(values);
        message = isUnexplained ? new([], null) : message;
        if (message is null)
        {
            return;
        }

        var alike = Refusals.Find(refusal => refusal.Message.Template == message.Template);
        if (alike is not null)
        {
            Refusals.Remove(alike);
        }

        Refusals.Add(new(values.Union(alike?.Values ?? IntervalSet.Empty), message));
    }

    private Condition Note(Condition condition)
    {
        _isPlain &= condition.IsPlain;
        return condition;
    }

    private bool IsPlain(IVariableInitializerOperation initializer) =>
        initializer.Value.ConstantValue.HasValue
        || _operands.SubjectOf(initializer.Value) != Subject.Other
        || _conditions.Read(initializer.Value).IsPlain;

    private bool IsNullGuard(IInvocationOperation call) =>
        call.TargetMethod.Name == "ThrowIfNull"
        && call.TargetMethod.ContainingType.Is("System", "ArgumentNullException")
        && _operands.SubjectOf(call.Arguments[0].Value.WithoutConversions()) == Subject.Value;
}
