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

    /// <summary>Creates values a vector at a time, for a type whose only rule is a range and that stores its value XOR <paramref name="mask"/>.</summary>
    public static bool TryCreateInRange(ReadOnlySpan<T> source, Span<TSelf> destination, out int firstInvalid, T lowest, T highest, T mask)
    {
        ThrowIfShort(source, destination);
        var blocks = Vector.IsHardwareAccelerated && Unsafe.SizeOf<TSelf>() == Unsafe.SizeOf<T>() ? MemoryMarshal.Cast<T, Block>(source) : default;
        var stored = MemoryMarshal.Cast<TSelf, Block>(destination)[..blocks.Length];
        var perBlock = Unsafe.SizeOf<Block>() / Unsafe.SizeOf<T>();
        for (var done = 0; (done = CopyInRange(blocks, stored, done, lowest, highest, mask)) < blocks.Length; done++)
        {
            // The policy may still accept what is out of range.
            firstInvalid = CreateEach(source, destination, done * perBlock, (done + 1) * perBlock);
            if (firstInvalid >= 0)
            {
                return false;
            }
        }

        firstInvalid = CreateEach(source, destination, blocks.Length * perBlock, source.Length);
        return firstInvalid < 0;
    }

    /// <summary>Returns the index of the first block that is not wholly in range. It makes no calls, so its vectors stay in registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CopyInRange(ReadOnlySpan<Block> source, Span<Block> destination, int index, T lowest, T highest, T mask)
    {
        var (low, high, flip) = (new Vector<T>(lowest), new Vector<T>(highest), new Vector<T>(mask));
        for (; (uint)index < (uint)source.Length; index++)
        {
            ref readonly var block = ref source[index];
            var (a, b, c, d) = (block.A.As<byte, T>(), block.B.As<byte, T>(), block.C.As<byte, T>(), block.D.As<byte, T>());
            var inRange = typeof(T) == typeof(float) || typeof(T) == typeof(double)
                ? Within(a, a, low, high) & Within(b, b, low, high) & Within(c, c, low, high) & Within(d, d, low, high)
                : Within(Vector.Min(Vector.Min(a, b), Vector.Min(c, d)), Vector.Max(Vector.Max(a, b), Vector.Max(c, d)), low, high);
            if (inRange != Vector<byte>.AllBitsSet)
            {
                break;
            }

            ref var target = ref destination[index];
            (target.A, target.B, target.C, target.D) = (Encode(a, flip), Encode(b, flip), Encode(c, flip), Encode(d, flip));
        }

        return index;
    }

    // Floats are tested a vector at a time, because a minimum can hide a NaN.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Within(Vector<T> least, Vector<T> most, Vector<T> low, Vector<T> high) =>
        Vector.AsVectorByte(Vector.GreaterThanOrEqual(least, low) & Vector.LessThanOrEqual(most, high));

    // Adding zero turns negative zero into zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Encode(Vector<T> values, Vector<T> flip) => Vector.AsVectorByte((values + Vector<T>.Zero) ^ flip);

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
            throw new ArgumentException($"The destination has room for {destination.Length} values, but the source has {source.Length}.", nameof(destination));
        }
    }

    private static IEnumerable<T> Candidates()
    {
        var rules = TSelf.Rules;
        var value = rules.Lowest;
        for (; value < rules.Highest; value += rules.HasStep ? rules.MultipleOf : T.One)
        {
            yield return value;
        }

        yield return value;
    }
}

/// <summary>Four vectors, which share one test and one branch.</summary>
internal record struct Block(Vector<byte> A, Vector<byte> B, Vector<byte> C, Vector<byte> D);
