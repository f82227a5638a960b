using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Limits a string's length.</summary>
internal sealed record LengthRule(int Min, int Max) : Rule
{
    public const string Attribute = "LengthInRange";

    public override RuleTopic Topic => RuleTopic.Length;

    public static void Read(RuleDeclaration declaration)
    {
        var attribute = declaration.FindOnString(Attribute);
        if (attribute is not { ConstructorArguments: [{ Value: int min }, { Value: int max }] })
        {
            return;
        }

        if (min < 0)
        {
            declaration.Report(
                attribute.Locate(0),
                DeclarationErrors.BadConstant,
                Literal.Of(min),
                "a length of 0 or more"
            );
            return;
        }

        declaration.Narrow(attribute, new LengthRule(min, max));
    }

    public override Interval RestrictLength(Interval lengths) => lengths.Intersect(new(Min, Max));

    public override bool IsMetBy(TextShape shape) => shape.Lengths.Low >= Min && shape.Lengths.High <= Max;

    public override Func<string, bool?> TextTest(RuleModel rules) => text => text.Length >= Min && text.Length <= Max;

    public override string Describe(RuleModel rules) => $"{Min} to {Max} characters";

    public override string Condition(RuleModel rules, LegalValues legal) =>
        $"unchecked((uint)(value.Length - {Literal.Of(Min)})) <= {Literal.Of(Max - Min)}";

    public override IEnumerable<Setting> Settings(RuleModel rules) =>
        [new("MinLength", Literal.Of(Min)), new("MaxLength", Literal.Of(Max))];
}
