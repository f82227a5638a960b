using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: the bits of a 16-byte value, so that a spare pattern can mean unset.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Bits
{
    private readonly long _low;
    private readonly long _high;

    private Bits(long low, long high)
    {
        _low = low;
        _high = high;
    }

    /// <summary>A pattern that no <see cref="decimal"/> or <see cref="DateTimeOffset"/> has.</summary>
    public static Bits Spare => new(-1, -1);

    /// <summary>Whether every bit is clear.</summary>
    public bool IsZero => (_low | _high) == 0;

    /// <summary>The UTC ticks of a moment, or -1 for <see cref="Spare"/>.</summary>
    public long UtcTicks => _low;

    /// <summary>Combines two patterns.</summary>
    public static Bits operator ^(Bits left, Bits right) => new(left._low ^ right._low, left._high ^ right._high);

    /// <summary>The bits of a decimal, with negative zero as zero.</summary>
    public static Bits Of(decimal value)
    {
        var isNegativeZero = decimal.IsNegative(value) && value == 0;
        return Unsafe.BitCast<decimal, Bits>(isNegativeZero ? -value : value);
    }

    /// <summary>The bits of a GUID.</summary>
    public static Bits Of(Guid value) => Unsafe.BitCast<Guid, Bits>(value);

    /// <summary>The UTC time and offset of a moment.</summary>
    public static Bits Of(DateTimeOffset value) => new(value.UtcTicks, value.Offset.Ticks);

    /// <summary>Reverses <see cref="Of(decimal)"/>.</summary>
    public decimal ToDecimal() => Unsafe.BitCast<Bits, decimal>(this);

    /// <summary>Reverses <see cref="Of(Guid)"/>.</summary>
    public Guid ToGuid() => Unsafe.BitCast<Bits, Guid>(this);

    /// <summary>Reverses <see cref="Of(DateTimeOffset)"/>.</summary>
    public DateTimeOffset ToDateTimeOffset() => new(_low + _high, new TimeSpan(_high));
}
