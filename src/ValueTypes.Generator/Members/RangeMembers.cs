using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>The members that come from knowing a type's range.</summary>
internal static class RangeMembers
{
    public static IEnumerable<Member> For(TypePlan plan)
    {
        var rules = plan.Rules;
        if (rules.IsNumber || rules.HasRange)
        {
            yield return Extreme(plan, "MinValue", "lowest", plan.Legal.Lowest);
            yield return Extreme(plan, "MaxValue", "highest", plan.Legal.Highest);
        }

        if (rules.CanClamp)
        {
            yield return Clamp(plan);
        }

        if (plan.Legal.CanWrap)
        {
            yield return Wrap(plan);
        }

        if (rules.HasOneOf || (rules.Foreign?.Kind == ForeignKind.Enum && !rules.Find<MembersRule>()!.AreFlags))
        {
            yield return All(plan, $"{plan.Creation}.Listed()");
        }
        else if (plan.Primitive.IsIntegral && rules.HasRange)
        {
            yield return All(plan, $"{plan.Service("Numbers")}.Range()");
        }
    }

    private static Member Extreme(TypePlan plan, string name, string adjective, Constant value)
    {
        // A hook may refuse the very end of the range.
        var confirmed = plan.Rules.Validates ? $"{plan.Creation}.Confirm({value.Code})" : value.Code;
        return Member
            .StaticProperty(plan.Self, name, TypePlan.FromVerified(confirmed))
            .Documented($"The {adjective} value, {value.Show(plan.Primitive)}.")
            .Optional();
    }

    private static Member Clamp(TypePlan plan)
    {
        var repair = Repair.Clamp(plan);
        var body = repair is null
            ? Forced(plan, Policy.Clamp, null)
            : [TypePlan.FromVerified(repair.Or(plan.Force(Policy.Clamp, "value")))];
        return Member
            .Static(plan.Self, "Clamp", [plan.ValueParameter], body)
            .Documented("Creates the nearest legal value.")
            .Attributed(plan.Inlining);
    }

    private static Member Wrap(TypePlan plan)
    {
        var wrap = Member
            .Static(plan.Self, "Wrap", [plan.ValueParameter], Forced(plan, Policy.Wrap, Repair.Wrap(plan)))
            .Documented("Creates a value modulo the range.")
            .Attributed(plan.Inlining);

        // A type that wraps has operators that call it.
        return plan.Rules.Policy == Policy.Wrap ? wrap : wrap.Optional();
    }

    private static string[] Forced(TypePlan plan, Policy policy, Repair? repair)
    {
        var byLibrary = plan.Force(policy, plan.Input);
        var result = TypePlan.FromVerified($"{plan.Accepts} ? value : {repair?.Or(byLibrary) ?? byLibrary}");
        return plan.KeepInput is [] ? [result] : [.. plan.KeepInput, $"return {result};"];
    }

    private static Member All(TypePlan plan, string body) =>
        Member
            .StaticProperty($"global::System.Collections.Generic.IEnumerable<{plan.Self}>", "All", body)
            .Documented("Every legal value.")
            .Optional();
}
