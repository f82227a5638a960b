using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ValueTypes.Shared;

namespace ValueTypes.Rules;

/// <summary><see cref="MatchesAttribute"/>.</summary>
internal static class PatternRule
{
    private static readonly Violation Mismatch = new(ValueErrorCode.PatternMismatch, Requirement);
    private static readonly Violation TimedOut = new(ValueErrorCode.PatternTimeout, TimelyRequirement);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules rules, string text) =>
        rules.Pattern is { } pattern ? Match(rules, pattern, text) : null;

    private static Violation? Match(ValueRules rules, string pattern, string text)
    {
        var regex = rules.CachedRegex ??= WholePattern.Create(pattern, rules.IgnoreCase);
        try
        {
            return regex.IsMatch(text) ? null : Mismatch;
        }
        catch (RegexMatchTimeoutException)
        {
            return TimedOut;
        }
    }

    private static string Requirement(ValueRules rules) => $"must match {Echo.Escaped(rules.Pattern)}";

    private static string TimelyRequirement(ValueRules rules) => $"{Requirement(rules)} within the time limit";
}
