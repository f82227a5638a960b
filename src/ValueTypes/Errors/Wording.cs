using ValueTypes.Primitives;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.Errors;

/// <summary>Turns the cause of a refusal into a sentence. What each rule requires is worded by the rule.</summary>
internal static class Wording
{
    /// <summary>Where the exception for an unset value keeps the name of its type.</summary>
    public const string UnsetTypeKey = "UnsetValueType";

    public static InvalidOperationException UnsetRead(string name)
    {
        var message =
            $"This {name} is unset: it is a default that was never given a value. "
            + $"Assign it, or use {name}? where it can be absent.";
        return new(message) { Data = { [UnsetTypeKey] = name } };
    }

    /// <summary>The fault to report if the exception came from reading an unset value, or else null.</summary>
    public static ValueError? ForUnsetRead(Exception exception) =>
        exception.GetBaseException().Data[UnsetTypeKey] is string name ? Missing(name) : null;

    public static ValueError ForValue<T>(ValueRules<T> rules, T? value, Violation violation, string? reason)
        where T : notnull
    {
        if (value is null || violation == Violation.Missing)
        {
            return Missing(rules);
        }

        return violation == ValidateRule.Rejected
            ? ValidateRule.Explain(rules, value, reason)
            : Broken(rules, violation, Show(rules, value), Primitive<T>.Instance.ToInvariant(value));
    }

    public static ValueError ForText<T>(ValueRules<T> rules, ReadOnlySpan<char> text, TextFault fault)
        where T : notnull =>
        fault switch
        {
            TextFault.Empty => Missing(rules),
            TextFault.TooLarge => Overflow(rules, tooLarge: true, Echo.Plain(text.Trim())),
            TextFault.TooSmall => Overflow(rules, tooLarge: false, Echo.Plain(text.Trim())),
            _ => Malformed(rules, Echo.Quoted(text), Cause(fault, rules.Unit)),
        };

    public static ValueError Missing(ValueRules rules) => Missing(rules.Name);

    public static ValueError Missing(string name) =>
        new(ValueErrorCode.Missing, $"{name} is required, but was missing.");

    public static ValueError Malformed<T>(ValueRules<T> rules, string shown, string? cause = null)
        where T : notnull
    {
        var range = rules.HasRange ? $" ({RangeRule<T>.Describe(rules)})" : "";
        var requirement = $"must be {Primitive<T>.Instance.Expectation}{range}";
        return new(ValueErrorCode.Malformed, Sentence(rules, requirement, shown) + cause);
    }

    /// <summary>For a number that <typeparamref name="T"/> cannot hold.</summary>
    public static ValueError Overflow<T>(ValueRules<T> rules, bool tooLarge, string shown)
        where T : notnull => Broken(rules, RangeRule<T>.Overflow(tooLarge), shown, bare: shown);

    /// <summary>Writes a value as messages show it: text in quotes, and a number with its unit.</summary>
    public static string Show<T>(ValueRules<T> rules, T value)
        where T : notnull
    {
        var text = Primitive<T>.Instance.ToInvariant(value);
        if (value is string or char or Uri)
        {
            return Echo.Quoted(text);
        }

        return rules.Unit is null ? Echo.Plain(text) : $"{text} {Echo.Plain(rules.Unit)}";
    }

    public static string Count(int? count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static ValueError Broken<T>(ValueRules<T> rules, Violation violation, string shown, string bare)
        where T : notnull =>
        new(
            violation.Code,
            OwnMessages.For(rules, violation.Code, bare) ?? Sentence(rules, violation.Requirement(rules), shown)
        );

    private static string Sentence(ValueRules rules, string requirement, string shown) =>
        rules.IsSensitive ? $"{rules.Name} {requirement}." : $"{rules.Name} {requirement}, but was {shown}.";

    private static string? Cause(TextFault fault, string? unit) =>
        fault switch
        {
            TextFault.TooLong => $" Text over {NumberText.MaxLength} characters is not read.",
            TextFault.Comma => " Without a culture, the decimal separator is a point and digits are not grouped.",
            TextFault.Grouping => " A group separator is in the wrong place.",
            TextFault.Suffix when unit is not null => $" Only the unit {Echo.Quoted(unit)} may follow the number.",
            TextFault.Suffix => " Nothing may follow the number.",
            TextFault.Percent => " To read a percentage, use a value type with Unit = \"%\".",
            TextFault.Currency when unit is not null => $" Only the unit {Echo.Quoted(unit)} may go with the number.",
            TextFault.Currency =>
                " A currency symbol needs a culture that uses it, or a value type with it as its Unit.",
            TextFault.Accounting => " Brackets or a trailing minus make a negative only under a named culture.",
            TextFault.Encoding => " The text is not valid UTF-8.",
            _ => null,
        };
}
