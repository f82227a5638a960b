using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Unary and binary operators other than comparisons, and the assignments that apply them.</summary>
internal sealed class OperatorTransfer(Frame frame, Interpreter interpreter)
{
    private readonly Calculations _calculations = new(frame);

    /// <summary>Whether the language defines the operator. Those of <c>decimal</c> and the dates are methods.</summary>
    public static bool IsBuiltIn(IMethodSymbol? method) =>
        method is null || method.ContainingType.AsPrimitive() is not null;

    public AbstractValue Binary(IBinaryOperation binary)
    {
        var method = binary.OperatorMethod;
        var left = interpreter.Evaluate(binary.LeftOperand);
        var right = interpreter.Evaluate(binary.RightOperand);
        var result = Apply(new(binary, binary.OperatorKind, method, binary.IsChecked), left, right);
        var isOnNumbers = IsBuiltIn(method) && binary.Type.AsPrimitive() is { IsNumber: true };
        return frame.Infers && isOnNumbers ? _calculations.Recall(binary, left, right, result) : result;
    }

    public AbstractValue Compound(ICompoundAssignmentOperation compound)
    {
        var method = compound.OperatorMethod;
        var before = interpreter.Evaluate(compound.Target);
        var right = interpreter.Evaluate(compound.Value);
        var isConverted = compound.InConversion.IsUserDefined || compound.OutConversion.IsUserDefined;
        var after =
            isConverted || method is { IsStatic: false }
                ? frame.Unknown(compound.Target.Type, before.Sources | right.Sources | Sources.MayBeNarrower)
                : Apply(new(compound, compound.OperatorKind, method, compound.IsChecked), before, right);
        interpreter.Variables.Write(compound.Target, after, before.Sources);
        return after;
    }

    public AbstractValue Step(IIncrementOrDecrementOperation step)
    {
        var before = interpreter.Evaluate(step.Target);
        var one = Numeric.Convert(AbstractValue.Point(Primitive.Int, 1), before.Type);
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var after = Apply(new(step, kind, step.OperatorMethod, step.IsChecked), before, one);
        interpreter.Variables.Write(step.Target, after, before.Sources);
        return step.IsPostfix ? before : after;
    }

    public AbstractValue Unary(IUnaryOperation unary)
    {
        var operand = interpreter.Evaluate(unary.Operand);
        var isUnderstood =
            !unary.IsLifted && IsBuiltIn(unary.OperatorMethod) && operand is { IsOrdinal: true, Set.IsEmpty: false };
        var result = isUnderstood ? ApplyBuiltIn(unary, operand) : null;
        return result ?? frame.Unknown(unary.Type, operand.Sources | Sources.MayBeNarrower);
    }

    private static AbstractValue? ApplyBuiltIn(IUnaryOperation unary, AbstractValue operand)
    {
        var type = unary.Type.AsPrimitive();
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Not => Conditions.Not(operand),
            UnaryOperatorKind.Minus when type is { IsNumber: true } => Numeric.Negate(operand, type, unary.IsChecked),
            UnaryOperatorKind.Plus => Numeric.Convert(operand, type),
            UnaryOperatorKind.BitwiseNegation when type is { IsInteger: true } => Complement(operand, type),
            _ => null,
        };
    }

    private static AbstractValue Complement(AbstractValue operand, Primitive type)
    {
        var allOnes = AbstractValue.Point(type, type.Min.IsZero ? type.Max : -1);
        return Numeric.Apply(BinaryOperatorKind.Subtract, allOnes, operand, type, isChecked: false);
    }

    private static AbstractValue ApplyBuiltIn(Operator used, AbstractValue left, AbstractValue right, Primitive type)
    {
        // In byteValue += 1, the work is done in int and converted back.
        var working = type.IsIntegral && type.Max < int.MaxValue ? Primitive.Int : type;
        var rightFits = BitArithmetic.IsShift(used.Kind) || right.Type == working || right.Type == type;
        if (left.Type != type || !rightFits)
        {
            return AbstractValue.Any(type).DependingOn(left.Sources | right.Sources);
        }

        var result = Numeric.Apply(used.Kind, Numeric.Convert(left, working), right, working, used.IsChecked);
        return Numeric.Convert(result, type, used.IsChecked);
    }

    private static AbstractValue? Inferred(Operator used, AbstractValue left, AbstractValue right) =>
        (used.Operation.Type?.SpecialType, used.Kind) switch
        {
            (SpecialType.System_Boolean, BinaryOperatorKind.And) when left.IsBoolean && right.IsBoolean =>
                Conditions.And(left, right),
            (SpecialType.System_Boolean, BinaryOperatorKind.Or) when left.IsBoolean && right.IsBoolean => Conditions.Or(
                left,
                right
            ),
            (SpecialType.System_String, BinaryOperatorKind.Add) => StringFacts.Concatenation(left, right),
            _ when used.Operation.Type.IsNullable() => null,
            _ => TimeFacts.OfOperator(used.Kind, left, right),
        };

    private static Remainder? RemainderOf(Operator used, AbstractValue left, AbstractValue right) =>
        used.Kind == BinaryOperatorKind.Remainder
        && left.Type is { IsInteger: true } or { IsDecimal: true }
        && right.Exact is { IsZero: false } modulus
            ? new(left, BigInteger.Abs(modulus))
            : null;

    private AbstractValue Apply(Operator used, AbstractValue left, AbstractValue right)
    {
        if (UnitArithmetic.NeedsOneUnit(used.Kind))
        {
            frame.CheckUnits(used.Operation, left, right);
        }

        if (frame.Infers && IsBuiltIn(used.Method) && Inferred(used, left, right) is { } inferred)
        {
            return inferred.DependingOn(left.Sources | right.Sources);
        }

        if (
            frame.Types.Find(used.Method?.ContainingType) is { } known
            && known.Generated.RoleOf(used.Method!) == MethodRole.Arithmetic
        )
        {
            var result = ValueTypeArithmetic.Of(known, used.Method!, left, right).Result;
            return interpreter.ValueTypes.Created(known, result, used.Operation.Type);
        }

        if (IsBuiltIn(used.Method) && used.Operation.Type.AsPrimitive() is { IsNumberOrChar: true } type)
        {
            var remainder =
                frame.Infers && left.Type == type && right.Type == type ? RemainderOf(used, left, right) : null;
            return ApplyBuiltIn(used, left, right, type) with
            {
                Unit = UnitArithmetic.Of(used.Kind, left.Unit, right.Unit),
                RemainderOf = remainder,
            };
        }

        return frame.ResultOf(used.Method, used.Operation.Type, left.Sources | right.Sources | Sources.MayBeNarrower);
    }

    /// <summary>
    /// A binary operator where it is used, whether written as <c>a + b</c>, <c>a += b</c> or <c>a++</c>.
    /// </summary>
    private sealed record Operator(
        IOperation Operation,
        BinaryOperatorKind Kind,
        IMethodSymbol? Method,
        bool IsChecked
    );
}
