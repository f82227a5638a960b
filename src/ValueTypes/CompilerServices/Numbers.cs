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
        var vectors = Vector.IsHardwareAccelerated && Unsafe.SizeOf<TSelf>() == Unsafe.SizeOf<T>() ? MemoryMarshal.Cast<T, Vector<T>>(source) : default;
        var stored = MemoryMarshal.Cast<TSelf, Vector<T>>(destination)[..vectors.Length];
        for (var done = 0; (done = CopyInRange(vectors, stored, done, lowest, highest, mask)) < vectors.Length; done++)
        {
            // The policy may still accept what is out of range.
            firstInvalid = CreateEach(source, destination, done * Vector<T>.Count, (done + 1) * Vector<T>.Count);
            if (firstInvalid >= 0)
            {
                return false;
            }
        }

        firstInvalid = CreateEach(source, destination, vectors.Length * Vector<T>.Count, source.Length);
        return firstInvalid < 0;
    }

    /// <summary>Returns the index of the first vector that is not wholly in range. It makes no calls, so its vectors stay in registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CopyInRange(ReadOnlySpan<Vector<T>> source, Span<Vector<T>> destination, int index, T lowest, T highest, T mask)
    {
        var (low, high, flip) = (new Vector<T>(lowest), new Vector<T>(highest), new Vector<T>(mask));
        for (; (uint)index < (uint)source.Length; index++)
        {
            var values = source[index];
            var inRange = Vector.GreaterThanOrEqual(values, low) & Vector.LessThanOrEqual(values, high);
            if (Vector.AsVectorByte(inRange) != Vector<byte>.AllBitsSet)
            {
                break;
            }

            // Adding zero turns negative zero into zero.
            destination[index] = (values + Vector<T>.Zero) ^ flip;
        }

        return index;
    }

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
