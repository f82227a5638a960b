using ValueTypes.Generator.Rules;

namespace ValueTypes.Generator.Members;

/// <summary>The ways in. Anything slow or rare is left to the run-time library.</summary>
internal static class CreationMembers
{
    public static IEnumerable<Member> For(TypePlan plan)
    {
        yield return Constructor(plan);
        yield return UncheckedConstructor(plan);
        yield return Member
            .Conversion("explicit", plan.Self, plan.ValueParameter, "new(value)")
            .Documented("Creates a value, as the constructor does.");

        var input = plan.Primitive.IsString ? new("string?", "value") : plan.ValueParameter;
        var check = plan.InlineCheck ?? $"{plan.Creation}.IsValid(value)";
        yield return Member.Static("bool", "IsValid", [input], check).Irreplaceable();
        yield return TryCreate(plan, input);
        yield return TryCreateWithError(plan, input);

        if (plan.Primitive.IsNumber)
        {
            yield return TryCreateAll(plan);
        }

        if (plan.Rules.AllowAssume)
        {
            yield return Assume(plan);
        }
    }

    private static Member Constructor(TypePlan plan)
    {
        var admit = $"value = {plan.Creation}.Admit(value);";
        string[] checks = plan switch
        {
            { InlineCheck: null } => [admit],
            { Rules.Policy: Policy.Refuse } => [$"if (!IsValid(value)) {plan.Creation}.Refuse(value);"],
            _ => ApplyPolicy(plan, admit),
        };
        return new("public", null, plan.Model.Shell.ConstructorName, [plan.ValueParameter])
        {
            Body = [.. checks, .. plan.Storage.Store("value")],
            Summary = $"Creates a value. {DescribePolicy(plan.Rules.Policy)}",
            Attribute = plan.Inlining,
            Replacement = Replacement.Never,
        };
    }

    private static Member UncheckedConstructor(TypePlan plan) =>
        new(
            "private",
            null,
            plan.Model.Shell.ConstructorName,
            [plan.ValueParameter, new($"{Names.Services}.Verified", "_")]
        )
        {
            Body = plan.Storage.Store("value"),
            Replacement = Replacement.Never,
        };

    private static Member TryCreate(TypePlan plan, Parameter input)
    {
        var tryAdmit = $"{plan.Creation}.TryAdmit(value)";
        string[] checks = plan switch
        {
            { InlineCheck: null } => [$"(var ok, value) = {tryAdmit};"],
            { Rules.Policy: Policy.Refuse } => ["var ok = IsValid(value);"],
            _ => ["var ok = true;", .. ApplyPolicy(plan, $"(ok, value) = {tryAdmit};")],
        };
        string[] body = [.. checks, $"result = ok ? {TypePlan.FromVerified("value")} : default;", "return ok;"];
        return Member
            .Static("bool", "TryCreate", [input, plan.ResultParameter], body)
            .Attributed(plan.Inlining)
            .Irreplaceable();
    }

    /// <summary>
    /// Statements that run <paramref name="slowPath"/> only when the policy needs the run-time library.
    /// </summary>
    private static string[] ApplyPolicy(TypePlan plan, string slowPath)
    {
        if (plan is not { Rules: { Policy: Policy.Clamp, IsStrict: false }, ClampsInline: true })
        {
            return [$"if (!IsValid(value)) {slowPath}"];
        }

        var isReported = $"{Names.Services}.Clamping.IsWatched && nearest != value";
        var needsLibrary = plan.Primitive.IsFloatingPoint
            ? $"{isReported} || !{plan.Underlying}.IsFinite(value)"
            : isReported;
        return [$"var nearest = {plan.Nearest};", $"if ({needsLibrary}) {slowPath}", "else value = nearest;"];
    }

    private static Member TryCreateWithError(TypePlan plan, Parameter input)
    {
        Parameter[] parameters = [input, plan.ResultParameter, Parameter.Out(Names.ValueError, "error")];
        var body = $"{plan.Creation}.TryCreate(value, out result, out error)";
        return Member.Static("bool", "TryCreate", parameters, body).Irreplaceable();
    }

    private static Member TryCreateAll(TypePlan plan)
    {
        Parameter[] parameters =
        [
            new($"global::System.ReadOnlySpan<{plan.Underlying}>", "source"),
            new($"global::System.Span<{plan.Self}>", "destination"),
            Parameter.Out("int", "firstInvalid"),
        ];
        const string arguments = "source, destination, out firstInvalid";
        var call =
            plan.Rules.IsRangeOnly && plan.Storage.VectorMask is { } mask
                ? $"TryCreateInRange({arguments}, {plan.Legal.Lowest.Code}, {plan.Legal.Highest.Code}, {mask})"
                : $"TryCreateEach({arguments})";
        return Member
            .Static("bool", "TryCreateAll", parameters, $"{plan.Service("Numbers")}.{call}")
            .Documented("Creates many values, and stops at the first that is refused. The index is -1 on success.")
            .Optional();
    }

    private static Member Assume(TypePlan plan) =>
        new("internal static", plan.Self, "Assume", [plan.ValueParameter])
        {
            Body =
            [
                "#if DEBUG",
                $"{plan.Creation}.Confirm(value);",
                "#endif",
                $"return {TypePlan.FromVerified("value")};",
            ],
            Summary = "Asserts that a value is valid. It is checked only under DEBUG.",
            Replacement = Replacement.Freely,
        };

    private static string DescribePolicy(Policy policy) =>
        policy switch
        {
            Policy.Clamp => "One outside the range is clamped.",
            Policy.Wrap => "One outside the range is wrapped.",
            Policy.Fallback => "One that breaks the rules is replaced by the fallback.",
            _ => "One that breaks the rules throws InvalidValueException.",
        };
}
