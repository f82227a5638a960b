using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>The user's own wording for one way of breaking a rule.</summary>
/// <param name="Code">The name of the error code.</param>
/// <param name="Template">The text, with its placeholders.</param>
internal sealed record RuleMessage(string Code, string Template)
{
    private const string Below = "BelowMinimum";
    private const string Above = "AboveMaximum";

    private static readonly Dictionary<string, Wording> ByAttribute = new()
    {
        ["InRange"] = new([Below, Above], "min", "max"),
        ["AtLeast"] = new([Below], "min"),
        ["GreaterThan"] = new([Below], "min"),
        ["AtMost"] = new([Above], "max"),
        ["LessThan"] = new([Above], "max"),
        [NonZeroRule.Attribute] = new(["Zero"]),
        [MultipleOfRule.Attribute] = new(["NotMultiple"], "step"),
        [DecimalPlacesRule.Attribute] = new(["TooManyDecimalPlaces"], "places"),
        [OneOfRule.Attribute] = new(["NotOneOf"], "values"),
        [LengthRule.Attribute] = new(["TooShort", "TooLong"], "min", "max"),
        [NotBlankRule.Attribute] = new(["Blank"]),
        [PatternRule.Attribute] = new(["PatternMismatch"], "pattern"),
        [UtcRule.Attribute] = new(["NotUtc"]),
    };

    public static void ReadAll(RuleDeclaration declaration)
    {
        var messages = new List<RuleMessage>();
        foreach (var attribute in declaration.Attributes)
        {
            if (
                attribute.Named("Message")?.Value is not string template
                || !ByAttribute.TryGetValue(attribute.OwnName()!, out var wording)
            )
            {
                continue;
            }

            if (FaultIn(template, ["type", "value", .. wording.Arguments]) is var (found, expected))
            {
                declaration.Report(attribute.Locate("Message"), DeclarationErrors.BadConstant, found, expected);
                continue;
            }

            messages.AddRange(wording.Codes.Select(code => new RuleMessage(code, template)));
        }

        declaration.Model = declaration.Model with { Messages = new(messages.Where(IsFirstForItsCode)) };

        bool IsFirstForItsCode(RuleMessage message) => messages.Find(other => other.Code == message.Code) == message;
    }

    private static (string Found, string Expected)? FaultIn(string template, string[] names)
    {
        if (string.IsNullOrWhiteSpace(template))
        {
            return ("A blank message", "a sentence, or remove it");
        }

        var unknown = MessageTemplate
            .Placeholders(template)
            .FirstOrDefault(written => !names.Any(name => written == $"{{{name}}}"));
        var choices = string.Join(", ", names.Select(name => $"{{{name}}}"));
        return unknown is null
            ? null
            : (Echo.Plain(unknown.AsSpan()), $"one of {choices}, or {{{{ and }}}} for braces");
    }

    private sealed record Wording(string[] Codes, params string[] Arguments);
}
