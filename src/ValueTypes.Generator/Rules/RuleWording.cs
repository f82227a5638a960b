using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>Puts rules into words, for diagnostics and doc comments.</summary>
internal static class RuleWording
{
    private const int MostListedValues = 12;

    /// <summary>Completes "Month allows …".</summary>
    public static string Allowed(RuleModel rules)
    {
        var limits = string.Join(", ", Limits(rules).OfType<string>());
        return limits.Length > 0 ? limits : rules.Primitive.IsFloatingPoint ? "any finite number" : $"any {rules.Primitive.Name}";
    }

    private static IEnumerable<string?> Limits(RuleModel rules)
    {
        var type = rules.Primitive;
        yield return rules switch
        {
            { HasRange: false } => null,
            { Minimum: { IsExclusive: false } min, Maximum: { IsExclusive: false } max } => $"{min.Value.Show(type)} to {max.Value.Show(type)}",
            _ => (rules.Minimum?.IsExclusive ?? rules.Maximum!.IsExclusive ? "values " : "values of ") + RangeWording.Describe(
                rules.Minimum?.Value.Show(type), rules.Minimum?.IsExclusive == true, rules.Maximum?.Value.Show(type), rules.Maximum?.IsExclusive == true),
        };
        yield return !rules.NonZero ? null : type.Kind == PrimitiveKind.Guid ? "no empty GUID" : "no zero";
        yield return rules.MultipleOf is { } step ? $"multiples of {step.Text}" : null;
        yield return rules.DecimalPlaces is { } places ? $"at most {places} decimal places" : null;
        yield return rules.OneOf.Count switch
        {
            0 => null,
            _ when rules.IsSensitive || rules.OneOf.Count > MostListedValues => "only its listed values",
            _ => "only " + string.Join(", ", rules.OneOf.Select(value => value.Show(type))),
        };
        yield return rules.MinLength is null ? null : $"{rules.MinLength} to {rules.MaxLength} characters";
        yield return rules.NotBlank ? "no blank text" : null;
        yield return rules.Pattern is null ? null : $"text that matches {Echo.Escaped(rules.Pattern.AsSpan())}";
    }
}
