using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Refuses zero, or the empty <c>Guid</c>.</summary>
internal sealed record NonZeroRule : Rule
{
    public const string Attribute = "NonZero";

    public override RuleTopic Topic => RuleTopic.Number;

    public static void Read(RuleDeclaration declaration)
    {
        var hasZero =
            declaration.Type.IsNumber || declaration.Type.Kind is PrimitiveKind.Guid or PrimitiveKind.TimeSpan;
        if (declaration.Find(Attribute, hasZero, "a number, TimeSpan or Guid") is { } attribute)
        {
            declaration.Narrow(attribute, new NonZeroRule());
        }
    }

    public override IntervalSet Restrict(IntervalSet ordinals) => ordinals.Except(IntervalSet.Point(0));

    public override string Describe(RuleModel rules) =>
        rules.Primitive.Kind == PrimitiveKind.Guid ? "no empty GUID" : "no zero";

    // With no negative values, the test of the lowest one keeps out zero.
    public override string? Condition(RuleModel rules, LegalValues legal) =>
        legal.Set.Low.Sign < 0 ? rules.Primitive.CompareCode("!=", 0) : null;

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("NonZero", "true")];
}
