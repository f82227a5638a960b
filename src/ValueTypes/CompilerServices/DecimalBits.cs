using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: the bits of a decimal, so that a spare pattern can mean unset.</summary>
/// <remarks>
/// Its fields are those of <see cref="decimal"/>, so that the JIT converts between the two in registers.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DecimalBits
{
    private readonly int _flags;
    private readonly uint _high;
    private readonly ulong _low;

    private DecimalBits(int flags, uint high, ulong low)
    {
        _flags = flags;
        _high = high;
        _low = low;
    }

    /// <summary>A flag that no decimal has.</summary>
    public static DecimalBits Spare => new(1, 0, 0);

    /// <summary>Whether any bit of the sign, the scale or <see cref="Spare"/> is set.</summary>
    public bool HasFlags => _flags != 0;

    /// <summary>Whether the digits fit in 64 bits, far below the limit of 96.</summary>
    internal bool IsShort => _high == 0;

    /// <summary>Combines two patterns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DecimalBits operator ^(DecimalBits left, DecimalBits right) =>
        new(left._flags ^ right._flags, left._high ^ right._high, left._low ^ right._low);

    /// <summary>The bits of a decimal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DecimalBits Of(decimal value) => Unsafe.BitCast<decimal, DecimalBits>(value);

    /// <summary>Clears the sign of a zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DecimalBits WithoutNegativeZero() =>
        new(_flags < 0 && (_low | _high) == 0 ? _flags & int.MaxValue : _flags, _high, _low);

    /// <summary>Reverses <see cref="Of"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public decimal ToDecimal() => Unsafe.BitCast<DecimalBits, decimal>(this);
}
