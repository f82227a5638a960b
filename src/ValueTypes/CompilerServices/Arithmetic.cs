using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;

namespace ValueTypes.CompilerServices;

/// <summary>
/// For generated code: arithmetic that cannot overflow. A result that <typeparamref name="T"/> holds is returned as it
/// is. Any other is clamped, wrapped or refused from its exact value.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Arithmetic<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : struct, INumber<T>, IMinMaxValue<T>
{
    private enum Operation
    {
        Add,
        Subtract,
        Multiply,
        Divide,
    }

    /// <summary>Adds.</summary>
    public static T Add(T left, T right) => Compute(Operation.Add, left, right);

    /// <summary>Subtracts.</summary>
    public static T Subtract(T left, T right) => Compute(Operation.Subtract, left, right);

    /// <summary>Multiplies.</summary>
    public static T Multiply(T left, T right) => Compute(Operation.Multiply, left, right);

    /// <summary>Divides. Integer division truncates.</summary>
    public static T Divide(T left, T right) => Compute(Operation.Divide, left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Compute(Operation operation, T left, T right)
    {
        if (typeof(T) == typeof(decimal))
        {
            return ComputeDecimal(operation, left, right);
        }

        if (typeof(T) == typeof(double) || typeof(T) == typeof(float))
        {
            var real = Apply(operation, left, right);
            return T.IsFinite(real) || !CanOverflow(left, right) ? real : Overflow(operation, left, right);
        }

        return Unsafe.SizeOf<T>() <= sizeof(int)
            ? ComputeWide<long>(operation, left, right)
            : ComputeWide<Int128>(operation, left, right);
    }

    // NaN, an infinite operand and division by zero are not overflows: the type's rules deal with them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanOverflow(T left, T right) => T.IsFinite(right) && T.IsFinite(left) && !T.IsZero(right);

    // A product of two unsigned numbers can overflow even the wide type, but it then turns negative, which T cannot
    // hold.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ComputeWide<TWide>(Operation operation, T left, T right)
        where TWide : INumber<TWide>
    {
        var wide = Apply(operation, TWide.CreateTruncating(left), TWide.CreateTruncating(right));
        var narrow = T.CreateTruncating(wide);
        return TWide.CreateTruncating(narrow) == wide ? narrow : Overflow(operation, left, right);
    }

    private static T ComputeDecimal(Operation operation, T left, T right)
    {
        try
        {
            return Apply(operation, left, right);
        }
        catch (OverflowException)
        {
            return Overflow(operation, left, right);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TNumber Apply<TNumber>(Operation operation, TNumber left, TNumber right)
        where TNumber : INumber<TNumber>
    {
        // The operation is a constant at every call, so inlining leaves only one of these.
        if (operation == Operation.Add)
        {
            return left + right;
        }

        if (operation == Operation.Subtract)
        {
            return left - right;
        }

        return operation == Operation.Multiply ? left * right : left / right;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Overflow(Operation operation, T left, T right)
    {
        var a = Fraction.From(left);
        var b = Fraction.From(right);
        var exact = operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            _ => a / b,
        };
        var rules = TSelf.Rules;
        var tooLarge = exact.Numerator.Sign > 0;
        return rules.Policy switch
        {
            ValuePolicy.Clamp => rules.Substitute(tooLarge),
            ValuePolicy.Wrap => Primitive<T>.Instance.Wrap(exact, rules),
            _ => throw new InvalidValueException(Wording.Overflow(rules, tooLarge, exact.ToString())),
        };
    }
}
