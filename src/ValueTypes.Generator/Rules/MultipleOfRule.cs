using System.Numerics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Allows only the multiples of a step.</summary>
internal sealed record MultipleOfRule(Constant Step) : Rule
{
    public const string Attribute = "MultipleOf";

    public override RuleTopic Topic => RuleTopic.Number;

    public override BigInteger Stride => Step.Ordinal;

    public static void Read(RuleDeclaration declaration)
    {
        var isExact = declaration.Type.IsInteger || declaration.Type.IsDecimal;
        if (declaration.Find(Attribute, isExact, "an integer or decimal") is not { } attribute)
        {
            return;
        }

        if (declaration.ReadConstant(RuleArgument.At(attribute, 0)) is not { } step)
        {
            return;
        }

        if (step.Ordinal.Sign <= 0)
        {
            declaration.Report(attribute.Locate(0), DeclarationErrors.BadConstant, step.Text, "a number above zero");
            return;
        }

        declaration.Narrow(attribute, new MultipleOfRule(step));
    }

    public override string Describe(RuleModel rules) => $"multiples of {Step.Text}";

    public override string Condition(RuleModel rules, LegalValues legal) => $"value % {Step.Code} == 0";

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("MultipleOf", Step.Code)];
}
