using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>One end of a range.</summary>
internal sealed record Limit(Constant Value, bool IsExclusive);

/// <summary><c>InRange</c>, and the four attributes that give one end.</summary>
internal sealed record RangeRule(Limit? Minimum, Limit? Maximum) : Rule
{
    private static readonly Form[] Forms =
    [
        new("InRange", HasMinimum: true, HasMaximum: true),
        new("AtLeast", HasMinimum: true),
        new("AtMost", HasMaximum: true),
        new("GreaterThan", HasMinimum: true, IsExclusive: true),
        new("LessThan", HasMaximum: true, IsExclusive: true),
    ];

    public static string[] Attributes { get; } = Array.ConvertAll(Forms, form => form.Name);

    public override RuleTopic Topic => RuleTopic.Number;

    public static void Read(RuleDeclaration declaration)
    {
        var taken = new List<Form>();
        foreach (var form in Forms)
        {
            var attribute = declaration.Find(
                form.Name,
                declaration.Type.IsOrdered,
                "a number, character, date or time"
            );
            if (attribute is null)
            {
                continue;
            }

            if (taken.Find(form.SharesAnEndWith) is { } earlier)
            {
                var end = form.HasMinimum ? "lower bound" : "upper bound";
                declaration.Report(
                    attribute.Locate(),
                    DeclarationErrors.ConflictingRules,
                    form.Name,
                    earlier.Name,
                    end
                );
                continue;
            }

            taken.Add(form);
            ReadEnds(declaration, form, attribute);
        }
    }

    public override IntervalSet Restrict(IntervalSet ordinals)
    {
        var low = Minimum is null ? ordinals.Low : Minimum.Value.Ordinal + (Minimum.IsExclusive ? 1 : 0);
        var high = Maximum is null ? ordinals.High : Maximum.Value.Ordinal - (Maximum.IsExclusive ? 1 : 0);
        return ordinals.Intersect(IntervalSet.Range(low, high));
    }

    public override string Describe(RuleModel rules)
    {
        var low = Minimum?.Value.Show(rules.Primitive);
        var high = Maximum?.Value.Show(rules.Primitive);
        if (Minimum is { IsExclusive: false } && Maximum is { IsExclusive: false })
        {
            return $"{low} to {high}";
        }

        var firstEnd = Minimum ?? Maximum!;
        var ends = RangeWording.Describe(low, Minimum?.IsExclusive == true, high, Maximum?.IsExclusive == true);
        return firstEnd.IsExclusive ? $"values {ends}" : $"values of {ends}";
    }

    public override IEnumerable<Setting> Settings(RuleModel rules)
    {
        if (Minimum is not null)
        {
            yield return new("Minimum", BoundCode(Minimum));
        }

        if (Maximum is not null)
        {
            yield return new("Maximum", BoundCode(Maximum));
        }
    }

    private static void ReadEnds(RuleDeclaration declaration, Form form, AttributeData attribute)
    {
        var minimum = form.HasMinimum ? ReadEnd(0, "MinExclusive") : declaration.Model.Minimum;
        var maximumPosition = form.HasMinimum ? 1 : 0;
        var maximum = form.HasMaximum ? ReadEnd(maximumPosition, "MaxExclusive") : declaration.Model.Maximum;
        if (minimum is not null || maximum is not null)
        {
            declaration.Narrow(attribute, new RangeRule(minimum, maximum));
        }

        Limit? ReadEnd(int position, string exclusiveSetting)
        {
            var value = declaration.ReadConstant(RuleArgument.At(attribute, position));
            return value is null ? null : new(value, form.IsExclusive || attribute.IsSet(exclusiveSetting));
        }
    }

    private static string BoundCode(Limit limit) =>
        $"new({limit.Value.Code}, isExclusive: {Literal.Of(limit.IsExclusive)})";

    private sealed record Form(string Name, bool HasMinimum = false, bool HasMaximum = false, bool IsExclusive = false)
    {
        public bool SharesAnEndWith(Form other) => (HasMinimum && other.HasMinimum) || (HasMaximum && other.HasMaximum);
    }
}
