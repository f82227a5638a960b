using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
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
    /// <summary>Adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add(T left, T right) => Compute(Operation.Add, left, right);

    /// <summary>Subtracts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Subtract(T left, T right) => Compute(Operation.Subtract, left, right);

    /// <summary>Multiplies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Multiply(T left, T right) => Compute(Operation.Multiply, left, right);

    /// <summary>Divides. Integer division truncates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Divide(T left, T right) => Compute(Operation.Divide, left, right);

    /// <summary>Makes a value from a result that a <c>Fallback</c> must not replace.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TSelf Strictly(T result) =>
        TSelf.IsValid(result) && TSelf.TryCreate(result, out var value) ? value : throw Refusal(result);

    /// <summary>Throws for a result that is out of range.</summary>
    [DoesNotReturn]
    public static void Refuse(long exact) => throw RefusalOfWide(exact);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Compute(Operation operation, T left, T right)
    {
        if (typeof(T) == typeof(decimal))
        {
            return IsFarFromOverflow(operation, left, right)
                ? operation.Apply(left, right)
                : ComputeDecimal(operation, left, right);
        }

        if (typeof(T) == typeof(double) || typeof(T) == typeof(float))
        {
            var real = operation.Apply(left, right);
            return T.IsFinite(real) || !CanOverflow(left, right) ? real : Overflow(operation, left, right);
        }

        return Unsafe.SizeOf<T>() <= sizeof(int)
            ? ComputeInLong(operation, left, right)
            : ComputeLarge(operation, left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFarFromOverflow(Operation operation, T left, T right) =>
        operation is Operation.Add or Operation.Subtract
        && DecimalBits.Of(Unsafe.BitCast<T, decimal>(left)).IsShort
        && DecimalBits.Of(Unsafe.BitCast<T, decimal>(right)).IsShort;

    // NaN, an infinite operand and division by zero are not overflows: the type's rules deal with them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanOverflow(T left, T right) => T.IsFinite(right) && T.IsFinite(left) && !T.IsZero(right);

    // A product of two unsigned numbers can overflow even a long, but it then turns negative, which T cannot hold.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ComputeInLong(Operation operation, T left, T right)
    {
        var wide = operation.Apply(long.CreateTruncating(left), long.CreateTruncating(right));
        var narrow = T.CreateTruncating(wide);
        return long.CreateTruncating(narrow) == wide ? narrow : Overflow(operation, left, right);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ComputeLarge(Operation operation, T left, T right)
    {
        var fits =
            typeof(T) == typeof(long)
                ? operation.Fits(long.CreateTruncating(left), long.CreateTruncating(right))
                : operation.Fits(ulong.CreateTruncating(left), ulong.CreateTruncating(right));
        return fits ? operation.Apply(left, right) : Overflow(operation, left, right);
    }

    private static T ComputeDecimal(Operation operation, T left, T right)
    {
        try
        {
            return operation.Apply(left, right);
        }
        catch (OverflowException)
        {
            return Overflow(operation, left, right);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static InvalidValueException Refusal(T result) => new(TSelf.Rules.Explain(result));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static InvalidValueException RefusalOfWide(long exact)
    {
        var narrow = T.CreateTruncating(exact);
        var digits = exact.ToString(CultureInfo.InvariantCulture);
        return long.CreateTruncating(narrow) == exact
            ? Refusal(narrow)
            : new(Wording.Overflow(TSelf.Rules, tooLarge: exact > 0, digits));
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
