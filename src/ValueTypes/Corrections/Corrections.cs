using System.Diagnostics.Metrics;
using ValueTypes.Errors;

namespace ValueTypes;

/// <summary>Reports the values that <c>Clamp</c> and <c>Fallback</c> change.</summary>
public static class Corrections
{
    internal static readonly bool IsApplicationStrict =
        AppContext.TryGetSwitch("ValueTypes.Strict", out var strict) && strict;

    private static readonly Counter<long> Counter = new Meter("ValueTypes").CreateCounter<long>(
        "valuetypes.corrections",
        "{correction}",
        "Incoming values that Clamp or Fallback changed."
    );

    /// <summary>Raised for each correction, on the thread that made it.</summary>
    public static event Action<Correction>? Observed;

    internal static bool IsObserved => Observed is not null || Counter.Enabled;

    internal static void Report<T>(ValueRules<T> rules, object? input, T result, ValueError cause)
        where T : notnull
    {
        Counter.Add(1, new("valuetypes.type", rules.Type.FullName), new("valuetypes.code", cause.Code.ToString()));
        if (Observed is not { } observers)
        {
            return;
        }

        var shownInput = rules.IsSensitive ? null : input;
        object? shownResult = rules.IsSensitive ? null : result;
        observers(new Correction(rules.Type, shownInput, shownResult, cause.Code, Describe(rules, result, cause)));
    }

    internal static string Describe<T>(ValueRules<T> rules, T result, ValueError cause)
        where T : notnull
    {
        var outcome = rules.IsSensitive ? "It was replaced." : $"It became {Wording.Show(rules, result)}.";
        return $"{cause.Message} {outcome}";
    }
}
