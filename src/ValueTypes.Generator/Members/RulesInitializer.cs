using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>The expression that builds a rule model's run-time description.</summary>
internal static class RulesInitializer
{
    public static string For(string owner, RuleModel rules, LegalValues legal)
    {
        var settings = rules.All.SelectMany(rule => rule.Settings(rules)).Concat(OtherSettings(rules, legal));
        var assignments = string.Join(", ", settings.Select(setting => $"{setting.Name} = {setting.Code}"));
        return assignments.Length == 0 ? $"new(typeof({owner}))" : $"new(typeof({owner})) {{ {assignments} }}";
    }

    private static IEnumerable<Setting> OtherSettings(RuleModel rules, LegalValues legal)
    {
        Setting?[] settings =
        [
            Extremes(rules, legal),
            When(rules.IgnoreCase, "IgnoreCase", "true"),
            When(rules.Normalizes, "Normalize", "Normalize"),
            When(rules.Validates, "Validate", "Validate"),
            When(rules.Policy != Policy.Refuse, "Policy", $"{Names.ValuePolicy}.{rules.Policy}"),
            rules.Fallback is null ? null : new("Fallback", rules.Fallback.Code),
            When(rules.IsStrict, "IsStrict", "true"),
            When(rules.Unit is not null, "Unit", Literal.Of(rules.Unit)),
            When(rules.IsSensitive, "IsSensitive", "true"),
            When(rules.IsMember, "Member", Literal.Of(rules.Name)),
            Messages(rules),
        ];
        return settings.OfType<Setting>();
    }

    private static Setting? Messages(RuleModel rules)
    {
        var entries = rules.Messages.Select(message =>
            $"[global::ValueTypes.ValueErrorCode.{message.Code}] = {Literal.Of(message.Template)}"
        );
        return When(rules.Messages.Count > 0, "Messages", $"new() {{ {string.Join(", ", entries)} }}");
    }

    private static Setting? When(bool applies, string name, string code) => applies ? new(name, code) : null;

    /// <summary>The lowest and highest legal values, where they are not the bounds themselves.</summary>
    private static Setting? Extremes(RuleModel rules, LegalValues legal)
    {
        var type = rules.Primitive;
        var lowerBound = rules.Minimum?.Value.Ordinal ?? type.Min;
        var upperBound = rules.Maximum?.Value.Ordinal ?? type.Max;
        var areTheBounds = legal.Set.Low == lowerBound && legal.Set.High == upperBound;
        return type.IsOrdered && rules.Foreign is null && !areTheBounds
            ? new("Extremes", $"({legal.Lowest.Code}, {legal.Highest.Code})")
            : null;
    }
}
