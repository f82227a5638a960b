using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>The expression that builds a rule set's run-time description.</summary>
internal static class RulesInitializer
{
    /// <summary>Filled on first use, because the user's own static fields may create values before an initializer of ours has run.</summary>
    public const string Field = "__rules";

    public static string For(string owner, RuleModel rules, LegalValues legal)
    {
        var settings = string.Join(", ", Settings(rules, legal).Where(setting => setting.Code is not null).Select(setting => $"{setting.Name} = {setting.Code}"));
        return settings.Length == 0 ? $"new(typeof({owner}))" : $"new(typeof({owner})) {{ {settings} }}";
    }

    private static IEnumerable<(string Name, string? Code)> Settings(RuleModel rules, LegalValues legal)
    {
        var type = rules.Primitive;
        var hasOtherExtremes = type.IsOrdered && (legal.Set.Low != (rules.Minimum?.Value.Ordinal ?? type.Min) || legal.Set.High != (rules.Maximum?.Value.Ordinal ?? type.Max));
        return
        [
            ("Minimum", Bound(rules.Minimum)),
            ("Maximum", Bound(rules.Maximum)),
            ("Extremes", hasOtherExtremes ? $"({legal.Lowest.Code}, {legal.Highest.Code})" : null),
            ("NonZero", Flag(rules.NonZero)),
            ("MultipleOf", rules.MultipleOf?.Code),
            ("DecimalPlaces", Number(rules.DecimalPlaces)),
            ("OneOf", rules.OneOf.Count > 0 ? $"new {type.Code}[] {{ {string.Join(", ", rules.OneOf.Select(value => value.Code))} }}" : null),
            ("Trim", Flag(rules.Trim)),
            ("NotBlank", Flag(rules.NotBlank)),
            ("MinLength", Number(rules.MinLength)),
            ("MaxLength", Number(rules.MaxLength)),
            ("Pattern", Text(rules.Pattern)),
            ("IgnoreCase", Flag(rules.IgnoreCase)),
            ("Normalize", rules.Normalizes ? "Normalize" : null),
            ("Validate", rules.Validates ? "Validate" : null),
            ("Policy", rules.Policy == Policy.Refuse ? null : $"global::ValueTypes.ValuePolicy.{rules.Policy}"),
            ("Fallback", rules.Fallback?.Code),
            ("IsStrict", Flag(rules.IsStrict)),
            ("Unit", Text(rules.Unit)),
            ("IsSensitive", Flag(rules.IsSensitive)),
        ];
    }

    private static string? Bound(Limit? limit) => limit is null ? null : $"new({limit.Value.Code}, isExclusive: {(limit.IsExclusive ? "true" : "false")})";

    private static string? Flag(bool isSet) => isSet ? "true" : null;

    private static string? Number(int? number) => number is null ? null : Constant.At(Primitive.Int, number.Value).Code;

    private static string? Text(string? text) => text is null ? null : Constant.Of(text).Code;
}
