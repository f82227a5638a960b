using System.Runtime.CompilerServices;
using ValueTypes.Errors;

namespace ValueTypes.Rules;

/// <summary><see cref="LengthInRangeAttribute"/>.</summary>
internal static class LengthRule
{
    private static readonly Violation TooShort = new(ValueErrorCode.TooShort, Requirement);
    private static readonly Violation TooLong = new(ValueErrorCode.TooLong, Requirement);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules rules, string text)
    {
        if (text.Length < rules.MinLength)
        {
            return TooShort;
        }

        return text.Length > rules.MaxLength ? TooLong : null;
    }

    private static string Requirement(ValueRules rules)
    {
        var length = (rules.MinLength, rules.MaxLength) switch
        {
            var (min, max) when min == max => Wording.Count(max, "character"),
            (var min, int.MaxValue) => $"at least {Wording.Count(min, "character")}",
            (0, var max) => $"at most {Wording.Count(max, "character")}",
            var (min, max) => $"{min} to {max} characters",
        };
        return $"must be {length} long";
    }
}
