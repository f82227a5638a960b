using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Folds text to one case, by the invariant culture.</summary>
internal sealed record CaseRule(bool IsUpper) : Rule
{
    private const string Upper = "UpperCase";
    private const string Lower = "LowerCase";

    public static string[] Attributes { get; } = [Upper, Lower];

    public override RuleTopic Topic => RuleTopic.Content;

    public override string Preparation => IsUpper ? "value.ToUpperInvariant()" : "value.ToLowerInvariant()";

    public static void Read(RuleDeclaration declaration)
    {
        var upper = declaration.FindOnString(Upper);
        var lower = declaration.FindOnString(Lower);
        if (upper is not null && lower is not null)
        {
            declaration.Report(lower.Locate(), DeclarationErrors.ConflictingRules, Lower, Upper, "case");
        }
        else if ((upper ?? lower) is not null)
        {
            declaration.Add(new CaseRule(IsUpper: upper is not null));
        }
    }

    public override string Prepare(string text) => IsUpper ? text.ToUpperInvariant() : text.ToLowerInvariant();

    public override bool IsMetBy(TextShape shape) => true;

    public override Func<string, bool?> TextTest(RuleModel rules) => text => Prepare(text) == text;

    public override string Describe(RuleModel rules) => IsUpper ? "upper case" : "lower case";

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new(IsUpper ? Upper : Lower, "true")];
}
