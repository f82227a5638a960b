using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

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
        // One lane of a vector, because the JIT turns conditionals inside a loop into branches.
        return Vector128.IsHardwareAccelerated && Vector128<T>.IsSupported
            ? Vector128
                .Min(
                    Vector128.Max(Vector128.CreateScalarUnsafe(value), Vector128.Create(lowest)),
                    Vector128.Create(highest)
                )
                .ToScalar()
            : T.Min(T.Max(value, lowest), highest);
    }

    /// <summary>Clamps a finite real number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Real<T>(T value, T lowest, T highest)
        where T : IFloatingPoint<T> => T.Min(T.Max(value, lowest), highest);
}
