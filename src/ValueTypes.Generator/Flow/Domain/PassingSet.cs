using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>The values that pass a test.</summary>
/// <param name="Set">Their ordinals.</param>
/// <param name="NaN">Whether NaN passes.</param>
/// <param name="Unset">Whether an unset value passes.</param>
/// <param name="Null">Whether null passes.</param>
internal sealed record PassingSet(IntervalSet Set, bool NaN = false, bool Unset = false, bool Null = false)
{
    /// <summary>Beyond every ordinal. A set that reaches it has no end on that side.</summary>
    public static readonly BigInteger Unbounded = BigInteger.One << 400;

    public static readonly PassingSet All = new(
        IntervalSet.Range(-Unbounded, Unbounded),
        NaN: true,
        Unset: true,
        Null: true
    );

    public static readonly PassingSet OnlyNull = new(IntervalSet.Empty, Null: true);
    public static readonly PassingSet OnlyFalse = new(IntervalSet.Point(0));
    public static readonly PassingSet OnlyTrue = new(IntervalSet.Point(1));
    public static readonly PassingSet NotNull = OnlyNull.Inverse();

    public PassingSet Inverse() => new(All.Set.Except(Set), !NaN, !Unset, !Null);

    public PassingSet Or(PassingSet other) =>
        new(Set.Union(other.Set), NaN | other.NaN, Unset | other.Unset, Null | other.Null);

    public PassingSet And(PassingSet other) =>
        new(Set.Intersect(other.Set), NaN & other.NaN, Unset & other.Unset, Null & other.Null);

    /// <summary>Every comparison with NaN or null is false, except <c>!=</c>. An unset value sorts first.</summary>
    public static PassingSet Comparing(BinaryOperatorKind kind, BigInteger constant) =>
        new(
            ComparingWithAny(kind, constant, constant),
            NaN: kind == BinaryOperatorKind.NotEquals,
            Unset: kind.AllowsLess(),
            Null: kind == BinaryOperatorKind.NotEquals
        );

    /// <summary>The ordinals that compare this way with at least one of a range. A null end is open.</summary>
    public static IntervalSet ComparingWithAny(BinaryOperatorKind kind, BigInteger? low, BigInteger? high) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => IntervalSet.Range(-Unbounded, (high - 1) ?? Unbounded),
            BinaryOperatorKind.LessThanOrEqual => IntervalSet.Range(-Unbounded, high ?? Unbounded),
            BinaryOperatorKind.GreaterThan => IntervalSet.Range((low + 1) ?? -Unbounded, Unbounded),
            BinaryOperatorKind.GreaterThanOrEqual => IntervalSet.Range(low ?? -Unbounded, Unbounded),
            BinaryOperatorKind.Equals => IntervalSet.Range(low ?? -Unbounded, high ?? Unbounded),
            _ when low is { } only && low == high => All.Set.Except(IntervalSet.Point(only)),
            _ => All.Set,
        };
}
