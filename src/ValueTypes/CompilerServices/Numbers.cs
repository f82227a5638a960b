using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: operations on many numbers at once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Numbers<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : struct, INumber<T>
{
    /// <summary>Enumerates the legal values of an integer range.</summary>
    public static IEnumerable<TSelf> Range() => Creation<TSelf, T>.Among(Candidates());

    /// <summary>Creates values one at a time.</summary>
    public static bool TryCreateEach(ReadOnlySpan<T> source, Span<TSelf> destination, out int firstInvalid)
    {
        ThrowIfShort(source, destination);
        firstInvalid = CreateEach(source, destination, 0, source.Length);
        return firstInvalid < 0;
    }

    /// <summary>
    /// Creates values a vector at a time, for a type whose only rule is a range and that stores its value XOR
    /// <paramref name="mask"/>.
    /// </summary>
    public static bool TryCreateInRange(
        ReadOnlySpan<T> source,
        Span<TSelf> destination,
        out int firstInvalid,
        T lowest,
        T highest,
        T mask
    )
    {
        ThrowIfShort(source, destination);
        var usesVectors = Vector.IsHardwareAccelerated && Unsafe.SizeOf<TSelf>() == Unsafe.SizeOf<T>();
        var blocks = usesVectors ? MemoryMarshal.Cast<T, Block>(source) : default;
        var stored = MemoryMarshal.Cast<TSelf, Block>(destination)[..blocks.Length];
        var perBlock = Unsafe.SizeOf<Block>() / Unsafe.SizeOf<T>();
        var stop = CopyInRange(blocks, stored, 0, lowest, highest, mask);
        while (stop < blocks.Length)
        {
            // The policy may still accept what is out of range.
            firstInvalid = CreateEach(source, destination, stop * perBlock, (stop + 1) * perBlock);
            if (firstInvalid >= 0)
            {
                return false;
            }

            stop = CopyInRange(blocks, stored, stop + 1, lowest, highest, mask);
        }

        firstInvalid = CreateEach(source, destination, blocks.Length * perBlock, source.Length);
        return firstInvalid < 0;
    }

    /// <summary>
    /// Returns the index of the first block that is not wholly in range. It makes no calls, so its vectors stay in
    /// registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CopyInRange(
        ReadOnlySpan<Block> source,
        Span<Block> destination,
        int index,
        T lowest,
        T highest,
        T mask
    )
    {
        var low = new Vector<T>(lowest);
        var high = new Vector<T>(highest);
        var flip = new Vector<T>(mask);
        for (; (uint)index < (uint)source.Length; index++)
        {
            ref readonly var block = ref source[index];
            var a = block.A.As<byte, T>();
            var b = block.B.As<byte, T>();
            var c = block.C.As<byte, T>();
            var d = block.D.As<byte, T>();
            Vector<byte> inRange;
            if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
            {
                // Floats are tested a vector at a time, because a minimum can hide a NaN.
                inRange =
                    Within(a, a, low, high)
                    & Within(b, b, low, high)
                    & Within(c, c, low, high)
                    & Within(d, d, low, high);
            }
            else
            {
                var least = Vector.Min(Vector.Min(a, b), Vector.Min(c, d));
                var most = Vector.Max(Vector.Max(a, b), Vector.Max(c, d));
                inRange = Within(least, most, low, high);
            }

            if (inRange != Vector<byte>.AllBitsSet)
            {
                break;
            }

            ref var target = ref destination[index];
            target.A = Encode(a, flip);
            target.B = Encode(b, flip);
            target.C = Encode(c, flip);
            target.D = Encode(d, flip);
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Within(Vector<T> least, Vector<T> most, Vector<T> low, Vector<T> high) =>
        Vector.AsVectorByte(Vector.GreaterThanOrEqual(least, low) & Vector.LessThanOrEqual(most, high));

    // Adding zero turns negative zero into zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Encode(Vector<T> values, Vector<T> flip) =>
        Vector.AsVectorByte((values + Vector<T>.Zero) ^ flip);

    /// <summary>Returns the index of the first value that is refused, or -1.</summary>
    private static int CreateEach(ReadOnlySpan<T> source, Span<TSelf> destination, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (!TSelf.TryCreate(source[i], out var value))
            {
                return i;
            }

            destination[i] = value;
        }

        return -1;
    }

    private static void ThrowIfShort(ReadOnlySpan<T> source, Span<TSelf> destination)
    {
        if (destination.Length < source.Length)
        {
            throw new ArgumentException(
                $"The destination has room for {destination.Length} values, but the source has {source.Length}.",
                nameof(destination)
            );
        }
    }

    private static IEnumerable<T> Candidates()
    {
        var rules = TSelf.Rules;
        var step = rules.HasStep ? rules.MultipleOf : T.One;

        // The highest value is given after the loop, since a step past it could overflow.
        var value = rules.Lowest;
        for (; value < rules.Highest; value += step)
        {
            yield return value;
        }

        yield return value;
    }
}

/// <summary>Four vectors, which share one test and one branch.</summary>
internal record struct Block(Vector<byte> A, Vector<byte> B, Vector<byte> C, Vector<byte> D);
