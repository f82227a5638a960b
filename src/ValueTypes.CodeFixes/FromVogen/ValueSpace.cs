using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>
/// Numbers the values that can reach <c>Validate</c>, so that a condition is a set of whole numbers. A quantity has its
/// ordinal. Text has its length, negated if it is blank. NaN comes after positive infinity.
/// </summary>
internal sealed class ValueSpace(Primitive type, bool isTrimmed)
{
    public Primitive Type => type;

    /// <summary>Whether text is known to have no white space at its ends.</summary>
    public bool IsTrimmed => isTrimmed;

    /// <summary>Whether values have places at all. Conditions on any other type are left to the hook.</summary>
    public bool IsNumbered =>
        type.IsNumberOrChar
        || type.Kind
            is PrimitiveKind.String
                or PrimitiveKind.Guid
                or PrimitiveKind.DateOnly
                or PrimitiveKind.TimeOnly
                or PrimitiveKind.TimeSpan
                or PrimitiveKind.DateTime
                or PrimitiveKind.DateTimeOffset;

    public IntervalSet Finite { get; } =
        type.IsString
            ? IntervalSet.Range(isTrimmed ? 0 : -int.MaxValue, int.MaxValue)
            : IntervalSet.Range(type.Min, BigInteger.Max(type.Min, type.Max));

    public IntervalSet Infinities =>
        type.IsFloatingPoint
            ? IntervalSet.Point(type.Min - 1).Union(IntervalSet.Point(type.Max + 1))
            : IntervalSet.Empty;

    public IntervalSet NaN => type.IsFloatingPoint ? IntervalSet.Point(type.Max + 2) : IntervalSet.Empty;

    public IntervalSet Ordered => Finite.Union(Infinities);

    public IntervalSet All => Ordered.Union(NaN);

    public IntervalSet Blank => Finite.Intersect(IntervalSet.Range(-int.MaxValue, 0));

    public static IntervalSet Zero { get; } = IntervalSet.Point(0);

    public static IntervalSet Lengths { get; } = IntervalSet.Range(0, int.MaxValue);

    public static IntervalSet PlaceOf(string text) =>
        IntervalSet.Point(string.IsNullOrWhiteSpace(text) ? -text.Length : text.Length);

    /// <summary>The texts, blank or not, that have one of these lengths.</summary>
    public IntervalSet WithLength(IntervalSet lengths) =>
        lengths.Union(lengths.Map(part => new(-part.High, -part.Low))).Intersect(Finite);
}
