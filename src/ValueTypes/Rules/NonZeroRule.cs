using System.Runtime.CompilerServices;

namespace ValueTypes.Rules;

/// <summary><see cref="NonZeroAttribute"/>.</summary>
internal static class NonZeroRule<T>
    where T : notnull
{
    private static readonly Violation Zero = new(ValueErrorCode.Zero, _ => Requirement());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules rules, T value) =>
        rules.NonZero && EqualityComparer<T>.Default.Equals(value, default) ? Zero : null;

    private static string Requirement() => typeof(T) == typeof(Guid) ? "must not be empty" : "must not be zero";
}
