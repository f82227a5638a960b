using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Allows only a <c>DateTime</c> of kind UTC, or a <c>DateTimeOffset</c> with no offset.</summary>
internal sealed record UtcRule : Rule
{
    public const string Attribute = "Utc";

    public override RuleTopic Topic => RuleTopic.Content;

    public override bool IsOpaque => true;

    public static void Read(RuleDeclaration declaration)
    {
        var isMoment = declaration.Type.Kind is PrimitiveKind.DateTime or PrimitiveKind.DateTimeOffset;
        if (declaration.Find(Attribute, isMoment, "a DateTime or DateTimeOffset") is not null)
        {
            declaration.Add(new UtcRule());
        }
    }

    public override Constant Restate(Constant value, RuleModel rules) =>
        rules.Primitive.Kind == PrimitiveKind.DateTime
            ? Constant.Of(new DateTime((long)value.Ordinal, DateTimeKind.Utc))
            : Constant.At(rules.Primitive, value.Ordinal);

    public override string Describe(RuleModel rules) => "only UTC";

    public override string Condition(RuleModel rules, LegalValues legal) =>
        rules.Primitive.Kind == PrimitiveKind.DateTime
            ? "value.Kind == global::System.DateTimeKind.Utc"
            : "value.Offset.Ticks == 0";

    public override IEnumerable<Setting> Settings(RuleModel rules) => [new("Utc", "true")];
}
