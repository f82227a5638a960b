using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Removes surrounding white space, so that no stored text has any.</summary>
internal sealed record TrimRule : Rule
{
    public const string Attribute = "Trim";

    public override RuleTopic Topic => RuleTopic.Content;

    public override string Preparation => "value.Trim()";

    public static void Read(RuleDeclaration declaration)
    {
        if (declaration.FindOnString(Attribute) is not null)
        {
            declaration.Add(new TrimRule());
        }
    }

    public override string Prepare(string text) => text.Trim();

    public override TextShape Prepare(TextShape shape) => shape.Trimmed();

    // A Normalize hook runs afterwards, and may put white space back.
    public override TextShape ShapeOfText(RuleModel rules) => TextShape.Any with { IsTrimmed = !rules.Normalizes };

    public override bool IsMetBy(TextShape shape) => true;

    public override Func<string, bool?> TextTest(RuleModel rules) => text => Prepare(text).Length == text.Length;

    public override string? Describe(RuleModel rules) => null;

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("Trim", "true")];
}
