using ValueTypes.Generator.Automata;

namespace ValueTypes.Generator.Rules;

/// <summary>What a <c>Uri</c> or an <c>IParsable</c> type has, with no attribute: a parser, and no null.</summary>
internal sealed record ReadableRule(ForeignType Type) : Rule
{
    public override RuleTopic Topic => RuleTopic.Content;

    public override bool IsOpaque => Type.IsReference;

    public override string Describe(RuleModel rules) =>
        Type.IsReference ? $"any {Type.Name} but null" : $"any {Type.Name}";

    public override IEnumerable<Setting> Settings(RuleModel rules) =>
        Type.Code == "global::System.Uri" ? [] : [new("Parser", $"{PatternCode.Checks}.TryParse<{Type.Code}>")];
}
