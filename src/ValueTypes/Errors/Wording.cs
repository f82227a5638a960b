using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.Errors;

/// <summary>Turns the cause of a refusal into a sentence.</summary>
internal static class Wording
{
    /// <summary>Where the exception for an unset value keeps the name of its type.</summary>
    public const string UnsetTypeKey = "UnsetValueType";

    private const int MostListedValues = 20;

    public static ValueError ForValue<T>(ValueRules<T> rules, T? value, ValueErrorCode code, string? reason = null)
        where T : notnull
    {
        if (value is null || code == ValueErrorCode.Missing)
        {
            return Missing(rules);
        }

        if (code != ValueErrorCode.Rejected)
        {
            return Broken(rules, code, Show(rules, value));
        }

        if (!rules.IsSensitive)
        {
            return new(code, $"{rules.Name} cannot be {Show(rules, value)}: {reason}");
        }

        // The hook saw the trimmed and normalized value, and may have quoted it.
        var secret = rules.Prepare(value) is { } prepared ? Primitive<T>.Instance.ToInvariant(prepared) : "";
        var scrubbed = secret.Length == 0 ? reason : reason?.Replace(secret, "***", StringComparison.OrdinalIgnoreCase);
        return new(code, $"{rules.Name} is not valid: {scrubbed}");
    }

    public static ValueError ForText<T>(ValueRules<T> rules, ReadOnlySpan<char> text, TextFault fault)
        where T : notnull => fault switch
        {
            TextFault.Empty => Missing(rules),
            TextFault.TooLarge => Broken(rules, ValueErrorCode.AboveMaximum, Echo.Plain(text.Trim())),
            TextFault.TooSmall => Broken(rules, ValueErrorCode.BelowMinimum, Echo.Plain(text.Trim())),
            _ => Malformed(rules, Echo.Quoted(text), Cause(fault, rules.Unit)),
        };

    public static ValueError Missing(ValueRules rules) => Missing(rules.Name);

    public static ValueError Missing(string name) => new(ValueErrorCode.Missing, $"{name} is required, but was missing.");

    public static ValueError Malformed<T>(ValueRules<T> rules, string shown, string? cause = null)
        where T : notnull
    {
        var range = rules.Minimum is null && rules.Maximum is null ? "" : $" ({Range(rules)})";
        return new(ValueErrorCode.Malformed, Sentence(rules, $"must be {Primitive<T>.Instance.Expectation}{range}", shown) + cause);
    }

    public static ValueError Broken<T>(ValueRules<T> rules, ValueErrorCode code, string shown)
        where T : notnull => new(code, Sentence(rules, Requirement(rules, code), shown));

    public static string Show<T>(ValueRules<T> rules, T value)
        where T : notnull
    {
        var text = Primitive<T>.Instance.ToInvariant(value);
        return value is string or char ? Echo.Quoted(text) : WithUnit(rules, text);
    }

    private static string Sentence(ValueRules rules, string requirement, string shown) =>
        rules.IsSensitive ? $"{rules.Name} {requirement}." : $"{rules.Name} {requirement}, but was {shown}.";

    private static string WithUnit(ValueRules rules, string number) => rules.Unit is null ? number : $"{number} {Echo.Plain(rules.Unit)}";

    private static string? Cause(TextFault fault, string? unit) => fault switch
    {
        TextFault.TooLong => $" Text over {NumberText.MaxLength} characters is not read.",
        TextFault.Comma => " Without a culture, the decimal separator is a point and digits are not grouped.",
        TextFault.Grouping => " A group separator is in the wrong place.",
        TextFault.Suffix when unit is not null => $" Only the unit {Echo.Quoted(unit)} may follow the number.",
        TextFault.Suffix => " Nothing may follow the number.",
        TextFault.Encoding => " The text is not valid UTF-8.",
        _ => null,
    };

    private static string Requirement<T>(ValueRules<T> rules, ValueErrorCode code)
        where T : notnull => code switch
        {
            ValueErrorCode.NotFinite => "must be a finite number",
            ValueErrorCode.BelowMinimum when rules.Minimum is null => $"must be at least {Show(rules, Primitive<T>.Instance.Limits.Lowest)}",
            ValueErrorCode.AboveMaximum when rules.Maximum is null => $"must be at most {Show(rules, Primitive<T>.Instance.Limits.Highest)}",
            ValueErrorCode.BelowMinimum or ValueErrorCode.AboveMaximum => $"must be {Range(rules)}",
            ValueErrorCode.Zero => typeof(T) == typeof(Guid) ? "must not be empty" : "must not be zero",
            ValueErrorCode.NotMultiple => $"must be a multiple of {Show(rules, rules.MultipleOf!)}",
            ValueErrorCode.TooManyDecimalPlaces => $"must have at most {Count(rules.DecimalPlaces, "decimal place")}",
            ValueErrorCode.NotOneOf when rules.IsSensitive || rules.OneOf.Count > MostListedValues => "must be one of its listed values",
            ValueErrorCode.NotOneOf => $"must be one of {string.Join(", ", rules.OneOf.Select(value => Show(rules, value)))}",
            ValueErrorCode.TooShort or ValueErrorCode.TooLong => $"must be {Length(rules)} long",
            ValueErrorCode.Blank => "must not be blank",
            ValueErrorCode.PatternMismatch => $"must match {Echo.Escaped(rules.Pattern)}",
            ValueErrorCode.PatternTimeout => $"must match {Echo.Escaped(rules.Pattern)} within the time limit",
            _ => "must meet its rules",
        };

    private static string Length(ValueRules rules) => (rules.MinLength, rules.MaxLength) switch
    {
        var (min, max) when min == max => Count(max, "character"),
        (var min, int.MaxValue) => $"at least {Count(min, "character")}",
        (0, var max) => $"at most {Count(max, "character")}",
        var (min, max) => $"{min} to {max} characters",
    };

    private static string Count(int? count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Range<T>(ValueRules<T> rules)
        where T : notnull => RangeWording.Describe(
            rules.Minimum is { } min ? Show(rules, min.Value) : null,
            rules.Minimum?.IsExclusive == true,
            rules.Maximum is { } max ? Show(rules, max.Value) : null,
            rules.Maximum?.IsExclusive == true);
}
