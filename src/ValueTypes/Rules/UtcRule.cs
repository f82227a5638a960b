using System.Runtime.CompilerServices;

namespace ValueTypes.Rules;

/// <summary><see cref="UtcAttribute"/>.</summary>
internal static class UtcRule
{
    private static readonly Violation NotUtc = new(ValueErrorCode.NotUtc, _ =>
        "must be in UTC (as text, ending in Z or an offset)"
    );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check<T>(ValueRules rules, T value) =>
        rules.Utc && value is DateTime { Kind: not DateTimeKind.Utc } or DateTimeOffset { Offset.Ticks: not 0 }
            ? NotUtc
            : null;

    /// <summary>Text with an offset names an instant, which is converted. Text without one names none.</summary>
    public static T FromText<T>(ValueRules rules, T value) =>
        value switch
        {
            DateTime { Kind: DateTimeKind.Local } local when rules.Utc => (T)(object)local.ToUniversalTime(),
            DateTimeOffset instant when rules.Utc => (T)(object)instant.ToUniversalTime(),
            _ => value,
        };

    /// <summary>Most columns do not keep the kind of the time that was written to them.</summary>
    public static object FromColumn(ValueRules rules, object stored) =>
        rules.Utc && stored is DateTime { Kind: DateTimeKind.Unspecified } time
            ? DateTime.SpecifyKind(time, DateTimeKind.Utc)
            : FromText(rules, stored);
}
