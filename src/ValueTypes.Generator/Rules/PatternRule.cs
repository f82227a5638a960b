using System.Globalization;
using System.Text.RegularExpressions;
using ValueTypes.Generator.Automata;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>Allows only text that matches a regular expression as a whole.</summary>
internal sealed record PatternRule(string Pattern) : Rule
{
    public const string Attribute = "Matches";

    private static readonly Regex SimpleAtom = new(
        @"\G(?:[A-Za-z0-9_@-]|\\[dw.]|\[[A-Za-z0-9_][A-Za-z0-9_.-]*\])(?:[?*+]|\{(?<least>[0-9]{1,6})(?:,(?<most>[0-9]{1,6}))?\})?"
    );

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

    /// <summary>Known only for a run of letters, digits and classes of them, each with its count.</summary>
    public override TextShape ShapeOfText(RuleModel rules)
    {
        var atoms = SimpleAtom.Matches(Pattern).Cast<Match>().ToList();
        if (atoms.Sum(atom => atom.Length) != Pattern.Length)
        {
            return TextShape.Any;
        }

        var counts = atoms.ConvertAll(CountOf);
        var lengths = new Interval(counts.Sum(count => (long)count.Low), counts.Sum(count => (long)count.High));
        return TextShape.Any.And(new(lengths, IsTrimmed: true));
    }

    public override string Describe(RuleModel rules) => $"text that matches {Echo.Escaped(Pattern.AsSpan())}";

    public override string Condition(RuleModel rules, LegalValues legal) =>
        PatternCode.Condition(Pattern, rules.IgnoreCase);

    public override IEnumerable<Setting> Settings(RuleModel rules)
    {
        yield return new("Pattern", Literal.Of(Pattern));
        if (PatternCode.Table(Pattern, rules.IgnoreCase) is { } automaton)
        {
            yield return new("Automaton", automaton);
        }
    }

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

    private static Interval CountOf(Match atom)
    {
        var least = atom.Groups["least"];
        var most = atom.Groups["most"].Success ? atom.Groups["most"] : least;
        return atom.Value[^1] switch
        {
            '}' => new(Number(least), Number(most)),
            '?' => new(0, 1),
            '*' => new(0, int.MaxValue),
            '+' => new(1, int.MaxValue),
            _ => new(1, 1),
        };

        static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
    }
}
