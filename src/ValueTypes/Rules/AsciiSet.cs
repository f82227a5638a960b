using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace ValueTypes.Rules;

/// <summary>
/// A set of ASCII characters in sixteen bytes: a character's low four bits choose the byte, and its high bits the bit.
/// Unlike <c>SearchValues</c> it can be a constant, so it needs no field and no start-up.
/// </summary>
internal static class AsciiSet
{
    private const int BlockLength = 8;
    private const ushort FirstBeyondAscii = 128;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ContainsAll(ulong firstBytes, ulong lastBytes, ReadOnlySpan<char> text)
    {
        if (text.Length >= BlockLength && (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported))
        {
            return ContainsAll(
                Vector128.Create(firstBytes, lastBytes).AsByte(),
                MemoryMarshal.Cast<char, ushort>(text)
            );
        }

        foreach (var character in text)
        {
            var bytes = (character & 8) == 0 ? firstBytes : lastBytes;
            var bit = ((character & 7) * 8) + (character >> 4);
            if (character >= FirstBeyondAscii || ((bytes >> bit) & 1) == 0)
            {
                return false;
            }
        }

        return true;
    }

    private static bool ContainsAll(Vector128<byte> set, ReadOnlySpan<ushort> text)
    {
        // The last block may overlap the one before it.
        var strangers = Strangers(set, text[^BlockLength..]);
        for (; text.Length > BlockLength; text = text[BlockLength..])
        {
            strangers |= Strangers(set, text);
        }

        return strangers == Vector128<byte>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Strangers(Vector128<byte> set, ReadOnlySpan<ushort> block)
    {
        var wide = Vector128.Min(Vector128.Create(block), Vector128.Create(FirstBeyondAscii));
        var codes = (wide | (wide << 8)).AsByte();
        var bitByHighBits = Vector128.Create(0x80_40_20_10_08_04_02_01UL, 0).AsByte();
        var found = LookUp(set, codes & Vector128.Create((byte)15)) & LookUp(bitByHighBits, codes >> 4);
        return Vector128.Equals(found, Vector128<byte>.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LookUp(Vector128<byte> table, Vector128<byte> indexes) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(table, indexes) : AdvSimd.Arm64.VectorTableLookup(table, indexes);
}
