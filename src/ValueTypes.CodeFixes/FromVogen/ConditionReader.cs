using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using static Microsoft.CodeAnalysis.Operations.BinaryOperatorKind;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Turns expressions and patterns into sets of values. Vogen refuses null first, so none is null.</summary>
internal sealed class ConditionReader(Operands operands, ValueSpace space)
{
    private Condition Always => Where(space.All);

    public Condition Read(IOperation operation) =>
        operands.Resolve(operation) switch
        {
            { ConstantValue: { HasValue: true, Value: bool holds } } => holds ? Always : Always.Not(),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => Read(not.Operand)
                .Not(),
            IBinaryOperation binary => ReadBinary(binary),
            IIsPatternOperation test => ReadPattern(operands.SubjectOf(test.Value), test.Pattern),
            IInvocationOperation call => ReadCall(call),
            _ => Condition.Unknown,
        };

    public Condition ReadCase(Subject subject, IPatternOperation pattern, IOperation? guard) =>
        ReadPattern(subject, pattern).And(guard is null ? Always : Read(guard));

    public Condition Compare(Subject subject, BinaryOperatorKind kind, IOperation other)
    {
        if (subject == Subject.Other)
        {
            return Condition.Unknown;
        }

        if (kind == NotEquals)
        {
            return Compare(subject, BinaryOperatorKind.Equals, other).Not();
        }

        if (subject == Subject.Length)
        {
            var lengths = Select(ValueSpace.Lengths, kind, other, Primitive.Int);
            return lengths is null ? Condition.Unknown : Where(space.WithLength(lengths));
        }

        if (space.Type.IsString)
        {
            return kind == BinaryOperatorKind.Equals ? EqualsText(other) : Condition.Unknown;
        }

        // The ordinals of GUIDs are not in the order of their operators.
        var isComparable = space.Type.IsOrdered || kind == BinaryOperatorKind.Equals;
        var values = isComparable ? Select(space.Ordered, kind, other, space.Type) : null;
        return values is null ? Condition.Unknown : Where(values);
    }

    private static BinaryOperatorKind Mirror(BinaryOperatorKind kind) =>
        kind switch
        {
            LessThan => GreaterThan,
            LessThanOrEqual => GreaterThanOrEqual,
            GreaterThan => LessThan,
            GreaterThanOrEqual => LessThanOrEqual,
            _ => kind,
        };

    private Condition Where(IntervalSet values) =>
        new(values.Intersect(space.All), space.All.Except(values), IsPlain: true);

    private IntervalSet? Select(IntervalSet all, BinaryOperatorKind kind, IOperation other, Primitive scale)
    {
        if (operands.ReadBound(other, scale) is not { } bound)
        {
            return null;
        }

        var selected = kind switch
        {
            BinaryOperatorKind.Equals => IntervalSet.Point(bound),
            LessThan => IntervalSet.Range(all.Low, bound - 1),
            LessThanOrEqual => IntervalSet.Range(all.Low, bound),
            GreaterThan => IntervalSet.Range(bound + 1, all.High),
            GreaterThanOrEqual => IntervalSet.Range(bound, all.High),
            _ => null,
        };
        return selected?.Intersect(all);
    }

    private Condition EqualsText(IOperation other)
    {
        if (other.WithoutConversions().IsNullConstant())
        {
            return Always.Not();
        }

        return Constants.TextOf(other) is "" ? Where(ValueSpace.Zero) : Condition.Unknown;
    }

    private Condition ReadBinary(IBinaryOperation binary)
    {
        if (binary.OperatorMethod is { } method && !method.ContainingType.IsIn("System"))
        {
            return Condition.Unknown;
        }

        var left = binary.LeftOperand;
        var right = binary.RightOperand;
        return binary.OperatorKind switch
        {
            ConditionalAnd or And => Read(left).And(Read(right)),
            ConditionalOr or Or => Read(left).Or(Read(right)),
            BinaryOperatorKind.Equals when right.ConstantValue.Value is false => Read(left).Not(),
            var kind when IsTrimmedLength(left) => CompareTrimmedLength(kind, right),
            var kind when operands.SubjectOf(left) != Subject.Other => Compare(operands.SubjectOf(left), kind, right),
            var kind => Compare(operands.SubjectOf(right), Mirror(kind), left),
        };
    }

    private bool IsTrimmedLength(IOperation operation) =>
        operation is IPropertyReferenceOperation { Property.Name: "Length", Instance: IInvocationOperation call }
        && IsNeededTrim(call);

    private bool IsNeededTrim(IInvocationOperation call) =>
        call is { TargetMethod.Name: "Trim", Arguments.IsEmpty: true }
        && operands.IsText(call.Instance)
        && !space.IsTrimmed;

    // Of the length after trimming, only whether it is zero follows from a place in the space.
    private Condition CompareTrimmedLength(BinaryOperatorKind kind, IOperation other) =>
        (kind, other.ConstantValue.Value) switch
        {
            (BinaryOperatorKind.Equals, 0) or (LessThan, 1) => Where(space.Blank),
            (NotEquals or GreaterThan, 0) or (GreaterThanOrEqual, 1) => Where(space.Blank).Not(),
            _ => Condition.Unknown,
        };

    private Condition ReadPattern(Subject subject, IPatternOperation pattern)
    {
        if (subject == Subject.Other)
        {
            return Condition.Unknown;
        }

        return pattern switch
        {
            IDiscardPatternOperation => Always,
            IConstantPatternOperation constant => Compare(subject, BinaryOperatorKind.Equals, constant.Value),
            IRelationalPatternOperation relation => Compare(subject, relation.OperatorKind, relation.Value),
            INegatedPatternOperation not => ReadPattern(subject, not.Pattern).Not(),
            IBinaryPatternOperation { OperatorKind: And } both => ReadPattern(subject, both.LeftPattern)
                .And(ReadPattern(subject, both.RightPattern)),
            IBinaryPatternOperation either => ReadPattern(subject, either.LeftPattern)
                .Or(ReadPattern(subject, either.RightPattern)),
            IRecursivePatternOperation { DeclaredSymbol: null, DeconstructionSubpatterns.IsEmpty: true } shape
                when space.Type.IsString => shape.PropertySubpatterns.Aggregate(Always, AndProperty),
            _ => Condition.Unknown,
        };
    }

    private Condition AndProperty(Condition others, IPropertySubpatternOperation property)
    {
        var isLength = property.Member is IPropertyReferenceOperation { Property.Name: "Length" };
        return others.And(ReadPattern(isLength ? Subject.Length : Subject.Other, property.Pattern));
    }

    private Condition ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.AsPrimitive() != space.Type || call.Arguments is not [{ Value: var argument }])
        {
            return Condition.Unknown;
        }

        if (method is { Name: "Equals", IsStatic: false })
        {
            return operands.SubjectOf(argument) == Subject.Value
                ? Compare(Subject.Value, BinaryOperatorKind.Equals, call.Instance!)
                : CompareSameType(call.Instance, argument);
        }

        if (operands.SubjectOf(argument) != Subject.Value)
        {
            return Condition.Unknown;
        }

        return method.Name switch
        {
            "IsNullOrWhiteSpace" => Where(space.Blank),
            "IsNullOrEmpty" => Where(ValueSpace.Zero),
            "IsNaN" => Where(space.NaN),
            "IsInfinity" => Where(space.Infinities),
            "IsFinite" => Where(space.Finite),
            _ => Condition.Unknown,
        };
    }

    // Equals(object) is false for a number of another type, whatever its value.
    private Condition CompareSameType(IOperation? receiver, IOperation argument) =>
        argument.Type.AsPrimitive() == space.Type
            ? Compare(operands.SubjectOf(receiver), BinaryOperatorKind.Equals, argument)
            : Condition.Unknown;
}
