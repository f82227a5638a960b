using System.Runtime.CompilerServices;

namespace ValueTypes.Rules;

/// <summary><see cref="NotBlankAttribute"/>.</summary>
internal static class NotBlankRule
{
    private static readonly Violation Blank = new(ValueErrorCode.Blank, _ => "must not be blank");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules rules, string text) =>
        rules.NotBlank && string.IsNullOrWhiteSpace(text) ? Blank : null;
}
