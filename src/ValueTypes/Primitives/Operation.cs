using System.Numerics;
using System.Runtime.CompilerServices;

namespace ValueTypes.Primitives;

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// <summary>The operation is a constant at every call, so inlining leaves only one branch of each method.</summary>
internal static class Operations
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Apply<T>(this Operation operation, T left, T right)
        where T : INumber<T>
    {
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

    /// <summary>Whether the exact result is a <see cref="long"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(this Operation operation, long left, long right)
    {
        if (operation is Operation.Add or Operation.Subtract)
        {
            // An overflow gives the result another sign than both terms have.
            var result = operation.Apply(left, right);
            var term = operation == Operation.Add ? right : ~right;
            return ((left ^ result) & (term ^ result)) >= 0;
        }

        return operation == Operation.Multiply
            ? Math.BigMul(left, right, out var low) == low >> 63
            : left != long.MinValue || right != -1;
    }

    /// <summary>Whether the exact result is a <see cref="ulong"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(this Operation operation, ulong left, ulong right)
    {
        if (operation is Operation.Add or Operation.Subtract)
        {
            return operation == Operation.Add ? left + right >= left : right <= left;
        }

        return operation == Operation.Divide || Math.BigMul(left, right, out _) == 0;
    }
}
