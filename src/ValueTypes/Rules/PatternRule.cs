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
    public static Violation? Check(ValueRules rules, string text) => rules.Pattern is null ? null : Match(rules, text);

    public static Violation? AskEngine(ValueRules rules, string text)
    {
        var regex = rules.CachedRegex ??= WholePattern.Create(rules.Pattern!, rules.IgnoreCase);

        try
        {
            return regex.IsMatch(text) ? null : Mismatch;
        }
        catch (RegexMatchTimeoutException)
        {
            return TimedOut;
        }
    }

    private static Violation? Match(ValueRules rules, string text) =>
        (rules.Automaton is { } table ? AutomatonTable.Run(table, text) : AutomatonTable.Undecided) switch
        {
            AutomatonTable.Accepted => null,
            AutomatonTable.Refused => Mismatch,
            _ => AskEngine(rules, text),
        };

    private static string Requirement(ValueRules rules) => $"must match {Echo.Escaped(rules.Pattern)}";

    private static string TimelyRequirement(ValueRules rules) => $"{Requirement(rules)} within the time limit";
}
