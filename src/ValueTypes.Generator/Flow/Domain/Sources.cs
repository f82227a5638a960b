using System.Numerics;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// The variables, members and calls that a value depends on, as a bit set. Intervals cannot say how two values are
/// related, so when one is tested, evidence about any that shares a source is dropped. The lowest bits are marks, which
/// say something about the value and are no source.
/// </summary>
internal readonly record struct Sources(BigInteger Bits)
{
    /// <summary>
    /// Read from the heap or changed by a loop, so it may record what happened earlier in the method.
    /// </summary>
    public static readonly Sources Mutable = new(1);

    /// <summary>Depends on the path taken, so any test of something <see cref="Mutable"/> may be about it.</summary>
    public static readonly Sources PathDependent = new(2);

    /// <summary>Built or filtered on purpose, so it need not span the range of its type.</summary>
    public static readonly Sources MayBeNarrower = new(4);

    /// <summary>Returned by a call, which may never give an empty collection.</summary>
    public static readonly Sources FromCall = new(8);

    public static readonly Sources Everything = new(-1);

    private const int MarkCount = 4;

    public static Sources None => default;

    public static Sources operator |(Sources a, Sources b) => new(a.Bits | b.Bits);

    public static Sources Numbered(int index) => new(BigInteger.One << (index + MarkCount));

    public static Sources Of(IEnumerable<AbstractValue> values) =>
        values.Aggregate(None, (all, value) => all | value.Sources);

    public Sources WithIf(bool condition, Sources more) => condition ? this | more : this;

    public Sources Except(Sources other) => new(Bits & ~other.Bits);

    public bool Has(Sources mark) => !(Bits & mark.Bits).IsZero;

    public bool Overlaps(Sources other) => !((Bits & other.Bits) >> MarkCount).IsZero;
}
