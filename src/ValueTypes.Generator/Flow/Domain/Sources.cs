using System.Numerics;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// The variables, members and calls that a value depends on, as a bit set. Intervals cannot say how two values are related,
/// so when one is tested, evidence about any that shares a source is dropped.
/// </summary>
internal readonly record struct Sources(BigInteger Bits)
{
    /// <summary>Read from the heap or changed by a loop, so it may record what happened earlier in the method.</summary>
    public static readonly Sources Changing = new(1);

    /// <summary>Depends on the path taken, so any test of something <see cref="Changing"/> may be about it.</summary>
    public static readonly Sources Fragile = new(2);

    /// <summary>Built or filtered on purpose, so it need not span the range of its type.</summary>
    public static readonly Sources Chosen = new(4);

    /// <summary>Returned by a call, which may never give an empty collection.</summary>
    public static readonly Sources Computed = new(8);

    public static readonly Sources Everything = new(-1);

    private const int Marks = 4;

    public static Sources operator |(Sources a, Sources b) => new(a.Bits | b.Bits);

    public static Sources Numbered(int index) => new(BigInteger.One << (index + Marks));

    public bool Has(Sources mark) => !(Bits & mark.Bits).IsZero;

    public bool Overlaps(Sources other) => !((Bits & other.Bits) >> Marks).IsZero;
}
