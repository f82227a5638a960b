using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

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

        var input = plan.Rules.IsReference ? new($"{plan.Underlying}?", "value") : plan.ValueParameter;
        foreach (var check in Checks(plan, input))
        {
            yield return check.Attributed(plan.Inlining).Irreplaceable();
        }

        yield return TryCreate(plan, input);
        yield return TryCreateWithError(plan, input);

        if (plan.Rules.IsNumber)
        {
            yield return TryCreateAll(plan);
        }

        if (plan.Primitive.Kind == PrimitiveKind.Guid && !plan.Rules.HasOneOf)
        {
            yield return FreshId(plan, "New", "NewGuid", "Makes a random id.");
            if (plan.Model.HasVersion7)
            {
                yield return FreshId(
                    plan,
                    "NewVersion7",
                    "CreateVersion7",
                    "Makes an id that begins with the current time."
                );
            }
        }

        if (plan.Rules.AllowAssume)
        {
            yield return Assume(plan);
        }
    }

    private static Member[] Checks(TypePlan plan, Parameter input)
    {
        var acceptance = plan.Acceptance;
        if (!acceptance.ChangesValue)
        {
            return [Member.Static("bool", "IsValid", [input], acceptance.Condition)];
        }

        var accept = new Member("private static", "bool", Names.Accept, [input with { Type = $"ref {input.Type}" }])
        {
            Body = acceptance.Body,
        };
        return [Member.Static("bool", "IsValid", [input], plan.Accepts), accept];
    }

    private static Member Constructor(TypePlan plan)
    {
        string[] checks =
            plan.Rules.Policy == Policy.Refuse
                ? [.. plan.KeepInput, $"if (!{plan.Accepts}) {plan.Creation}.Refuse({plan.Input});"]
                : ApplyPolicy(plan, $"value = {plan.Creation}.Admit({plan.Input});");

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
        string[] checks =
            plan.Rules.Policy == Policy.Refuse
                ? [$"var ok = {plan.Accepts};"]
                : ["var ok = true;", .. ApplyPolicy(plan, $"(ok, value) = {plan.Creation}.TryAdmit({plan.Input});")];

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
        var repair = Repair.ByPolicy(plan);
        if (repair is null)
        {
            return [.. plan.KeepInput, $"if (!{plan.Accepts}) {slowPath}"];
        }

        if (plan is { Rules.Policy: Policy.Clamp, Primitive: { IsInteger: true } or { IsDecimal: true } })
        {
            // No branch depends on the value unless someone is watching. A decimal at the maximum takes its scale, as
            // in Clamp(value).
            return
            [
                $"var nearest = {repair.Result};",
                $"if ({Repair.IsWatched} && nearest != value) {slowPath}",
                "else value = nearest;",
            ];
        }

        var mend = $"value = {repair.Result};";
        var mendOrAsk = repair.Conditions is [] ? mend : $"{{ if ({repair.Applies}) {mend} else {slowPath} }}";
        return [.. plan.KeepInput, $"if (!{plan.Accepts}) {mendOrAsk}"];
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

    private static Member FreshId(TypePlan plan, string name, string factory, string summary) =>
        Member.Static(plan.Self, name, [], $"new(global::System.Guid.{factory}())").Documented(summary) with
        {
            Replacement = Replacement.ByName,
        };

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
