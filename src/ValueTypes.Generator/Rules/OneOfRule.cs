using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Automata;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Allows only the listed values, each of which meets the other rules.</summary>
internal sealed record OneOfRule(EquatableArray<Constant> Values) : Rule
{
    public const string Attribute = "OneOf";

    private const int MostDescribedValues = 12;
    private const int MostInlinedValues = 32;
    private const string IgnoringCase = "global::System.StringComparison.OrdinalIgnoreCase";

    public override RuleTopic Topic => RuleTopic.Choice;

    // Another rule may tell apart two spellings, or two kinds of time, that the list does not.
    public override bool ImpliesOtherRules(RuleModel rules) =>
        rules is { IgnoreCase: false, Foreign: null } && rules.Find<UtcRule>() is null;

    public static void Read(RuleDeclaration declaration)
    {
        if (declaration.Find(Attribute, applies: true, "a type that has constants") is not { } attribute)
        {
            return;
        }

        if (
            attribute.ConstructorArguments[0]
            is not { Kind: TypedConstantKind.Array, IsNull: false, Values.Length: > 0 } list
        )
        {
            declaration.Report(
                attribute.Locate(),
                DeclarationErrors.NoLegalValue,
                declaration.Model.Name,
                "OneOf lists none"
            );
            return;
        }

        var legal = new LegalValues(declaration.Model);
        var values = list
            .Values.Select((item, index) => new RuleArgument(item, () => attribute.Locate(index)))
            .Select(argument => declaration.ReadLegalConstant(Attribute, argument, legal))
            .OfType<Constant>()
            .ToList();
        if (values.Count == list.Values.Length)
        {
            declaration.Add(new OneOfRule(WithoutRepeats(values, declaration.Model)));
        }
    }

    /// <summary>The listed text that equals this one, which differs from it only if case is ignored.</summary>
    public Constant? DeclaredSpelling(Constant value, RuleModel rules) =>
        rules.Primitive.IsString ? FindText(value.Text, rules) : null;

    public override IntervalSet Restrict(IntervalSet ordinals) =>
        ordinals.Intersect(IntervalSet.Of(Values.Select(value => new Interval(value.Ordinal, value.Ordinal))));

    public override Func<string, bool?> TextTest(RuleModel rules) => text => FindText(text, rules) is not null;

    public override string Describe(RuleModel rules) =>
        rules.IsSensitive || Values.Count > MostDescribedValues
            ? "only its listed values"
            : "only " + string.Join(", ", Values.Select(value => value.Show(rules.Primitive)));

    public override string? Condition(RuleModel rules, LegalValues legal)
    {
        // An enum's own rule tests what the list leaves of its members.
        if (rules.Foreign is not null)
        {
            return null;
        }

        var type = rules.Primitive;
        if (Values.Count > MostInlinedValues || type.Kind == PrimitiveKind.Guid)
        {
            return $"{PatternCode.Checks}.IsListed(ref value, Rules)";
        }

        if (rules.IgnoreCase)
        {
            var spellings = Values.Select(listed => $"value.Equals({listed.Code}, {IgnoringCase}) ? {listed.Code} : ");
            return $"(value = {string.Concat(spellings)}null) is not null";
        }

        // The compiler turns a pattern into a jump table or a binary search.
        return type.IsIntegral || type.IsString
            ? $"value is {string.Join(" or ", Values.Select(listed => listed.Code))}"
            : $"({string.Join(" || ", Values.Select(listed => type.CompareCode("==", listed.Ordinal)))})";
    }

    public override IEnumerable<Setting> Settings(RuleModel rules)
    {
        var items = string.Join(", ", Values.Select(value => value.Code));
        return [new("OneOf", $"new {rules.Code}[] {{ {items} }}")];
    }

    private static EquatableArray<Constant> WithoutRepeats(List<Constant> values, RuleModel rules)
    {
        // 1.5 and 1.50 are one value, so numbers are compared by the text of their ordinals.
        var type = rules.Primitive;
        var seen = new HashSet<string>(rules.IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        return new(values.Where(value => seen.Add(type.IsString ? value.Text : Constant.At(type, value.Ordinal).Text)));
    }

    private Constant? FindText(string text, RuleModel rules) =>
        Values.FirstOrDefault(listed => string.Equals(listed.Text, text, rules.Comparison));
}
