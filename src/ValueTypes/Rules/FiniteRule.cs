using System.Runtime.CompilerServices;
using ValueTypes.Primitives;

namespace ValueTypes.Rules;

/// <summary>Refuses NaN and the infinities. Every type has this rule, with no attribute.</summary>
internal static class FiniteRule
{
    private static readonly Violation NotFinite = new(ValueErrorCode.NotFinite, _ => "must be a finite number");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check<T>(T value)
        where T : notnull => Primitive<T>.Instance.IsFinite(value) ? null : NotFinite;
}
