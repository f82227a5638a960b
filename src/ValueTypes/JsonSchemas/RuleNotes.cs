using ValueTypes.Primitives;
using ValueTypes.Rules;

namespace ValueTypes.JsonSchemas;

/// <summary>Words the rules that JSON Schema has no keyword for.</summary>
internal static class RuleNotes
{
    public static string Of<T>(ValueRules<T> rules, bool showsPattern)
        where T : notnull => string.Join(" ", Sentences(rules, showsPattern));

    private static IEnumerable<string> Sentences<T>(ValueRules<T> rules, bool showsPattern)
        where T : notnull
    {
        if (rules.Unit is not null)
        {
            yield return $"Unit: {rules.Unit}.";
        }

        if (rules.HasRange && !Primitive<T>.Instance.IsNumber)
        {
            yield return $"It must be {RangeRule<T>.Describe(rules)}.";
        }

        if (rules.Pattern is not null && !showsPattern)
        {
            yield return $"It must match {rules.Pattern}.";
        }

        if (rules.IgnoreCase)
        {
            yield return "Case is ignored.";
        }

        if (rules.Utc)
        {
            yield return "A time with an offset is converted to UTC.";
        }

        if (rules.UpperCase || rules.LowerCase)
        {
            yield return $"It is turned into {(rules.UpperCase ? "upper" : "lower")} case first.";
        }

        if (PolicyNote(rules) is { } note)
        {
            yield return note;
        }
    }

    private static string? PolicyNote(ValueRules rules) =>
        rules.Policy switch
        {
            ValuePolicy.Wrap => "A value outside the range is wrapped.",
            ValuePolicy.Clamp when rules.MakesCorrections => "A value outside the range is clamped.",
            ValuePolicy.Fallback when rules.MakesCorrections => "An invalid value is replaced.",
            _ => null,
        };
}
