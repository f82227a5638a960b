using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: wrapping, which is quick once the bounds are inlined as constants.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Wrapping
{
    /// <summary>Wraps an integer that is out of range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Whole<T>(T value, T lowest, T highest)
        where T : IBinaryInteger<T>
    {
        var count = Distance(lowest, highest) + 1;
        return value > highest
            ? lowest + T.CreateTruncating(Distance(lowest, value) % count)
            : highest - T.CreateTruncating(Distance(value, highest) % count);
    }

    /// <summary>Wraps a finite real number that is out of range. Both bounds lie within one span of zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Real<T>(T value, T min, T max, T seam)
        where T : IFloatingPoint<T>
    {
        var span = max - min;
        var near = Remainder(value, span);
        if (near < min)
        {
            near += span;
        }
        else if (near >= max)
        {
            near -= span;
        }

        // The two bounds are the same point of the cycle, and rounding can land on either.
        return near > min && near < max ? near : seam;
    }

    // Two's complement makes this exact for signed and unsigned numbers alike.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Distance<T>(T from, T to)
        where T : IBinaryInteger<T> => ulong.CreateTruncating(to) - ulong.CreateTruncating(from);

    // The operator is slow. Within two spans of zero, subtracting is exact too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Remainder<T>(T value, T span)
        where T : IFloatingPoint<T>
    {
        var size = T.Abs(value);
        if (size < span)
        {
            return value;
        }

        var isNear = typeof(T) != typeof(decimal) && size - span < span;
        return isNear ? value - T.CopySign(span, value) : value % span;
    }
}
