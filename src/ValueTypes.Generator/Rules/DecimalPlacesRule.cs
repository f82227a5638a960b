using System.Numerics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Limits a decimal's places, not counting trailing zeros.</summary>
internal sealed record DecimalPlacesRule(int Places) : Rule
{
    public const string Attribute = "DecimalPlaces";

    public override RuleTopic Topic => RuleTopic.Number;

    public override BigInteger Stride => Ordinals.DecimalStep(Places);

    public static void Read(RuleDeclaration declaration)
    {
        var attribute = declaration.Find(Attribute, declaration.Type.IsDecimal, "a decimal");
        if (attribute is not { ConstructorArguments: [{ Value: int places }] })
        {
            return;
        }

        if (places is < 0 or > Ordinals.DecimalScale)
        {
            declaration.Report(
                attribute.Locate(0),
                DeclarationErrors.BadConstant,
                Literal.Of(places),
                "0 to 28 places"
            );
            return;
        }

        declaration.Narrow(attribute, new DecimalPlacesRule(places));
    }

    public override string Describe(RuleModel rules) => $"at most {Places} decimal places";

    // Only trailing zeros need the slower test.
    public override string Condition(RuleModel rules, LegalValues legal) =>
        $"(value.Scale <= {Places} || decimal.Round(value, {Places}) == value)";

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("DecimalPlaces", Literal.Of(Places))];
}
