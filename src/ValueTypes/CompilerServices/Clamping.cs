using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: clamping that costs the same whether or not the value is in range.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Clamping
{
    /// <summary>Whether a correction has to be reported or refused, not just made.</summary>
    public static bool IsWatched
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Corrections.IsApplicationStrict || Corrections.IsObserved;
    }

    /// <summary>Clamps an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Whole<T>(T value, T lowest, T highest)
        where T : IBinaryInteger<T>
    {
        // Masks, because the JIT turns conditionals inside a loop into branches.
        var below = T.CreateTruncating(-(value < lowest ? 1 : 0));
        var above = T.CreateTruncating(-(value > highest ? 1 : 0));
        return value ^ ((value ^ lowest) & below) ^ ((value ^ highest) & above);
    }

    /// <summary>Clamps a finite real number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Real<T>(T value, T lowest, T highest)
        where T : IFloatingPoint<T> => T.Min(T.Max(value, lowest), highest);
}
