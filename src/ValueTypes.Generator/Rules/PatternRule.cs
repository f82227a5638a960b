using System.Text.RegularExpressions;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>Allows only text that matches a regular expression as a whole.</summary>
internal sealed record PatternRule(string Pattern) : Rule
{
    public const string Attribute = "Matches";

    public override RuleTopic Topic => RuleTopic.Content;

    public static void Read(RuleDeclaration declaration)
    {
        if (declaration.FindOnString(Attribute) is not { } attribute)
        {
            return;
        }

        var pattern = attribute.ConstructorArguments[0].Value as string;
        if (FaultIn(pattern) is { } fault)
        {
            declaration.Report(attribute.Locate(0), DeclarationErrors.BadPattern, Echo.Escaped(fault.AsSpan()));
            return;
        }

        declaration.Add(new PatternRule(pattern!));
    }

    public override Func<string, bool?> TextTest(RuleModel rules)
    {
        var regex = new Lazy<Regex>(() => WholePattern.Create(Pattern, rules.IgnoreCase));
        return text =>
        {
            try
            {
                return regex.Value.IsMatch(text);
            }
            catch (RegexMatchTimeoutException)
            {
                return null;
            }
        };
    }

    public override string Describe(RuleModel rules) => $"text that matches {Echo.Escaped(Pattern.AsSpan())}";

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("Pattern", Literal.Of(Pattern))];

    private static string? FaultIn(string? pattern)
    {
        if (pattern is null)
        {
            return "It is null.";
        }

        try
        {
            // On its own, because "a)(b" would become valid inside the anchors' group.
            _ = new Regex(pattern);
            return null;
        }
        catch (ArgumentException exception)
        {
            return exception.Message;
        }
    }
}
