using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Refuses text that is empty or only white space.</summary>
internal sealed record NotBlankRule : Rule
{
    public const string Attribute = "NotBlank";

    public override RuleTopic Topic => RuleTopic.Content;

    public static void Read(RuleDeclaration declaration)
    {
        if (declaration.FindOnString(Attribute) is not null)
        {
            declaration.Add(new NotBlankRule());
        }
    }

    public override Interval RestrictLength(Interval lengths) => lengths.Intersect(new(1, int.MaxValue));

    public override TextShape ShapeOfText(RuleModel rules) => TextShape.NotBlank;

    public override bool IsMetBy(TextShape shape) => shape.CannotBeBlank;

    public override Func<string, bool?> TextTest(RuleModel rules) => text => !string.IsNullOrWhiteSpace(text);

    public override string Describe(RuleModel rules) => "no blank text";

    public override string Condition(RuleModel rules, LegalValues legal) => "!string.IsNullOrWhiteSpace(value)";

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("NotBlank", "true")];
}
