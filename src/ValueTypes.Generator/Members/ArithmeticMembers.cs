using ValueTypes.Generator.Rules;

namespace ValueTypes.Generator.Members;

/// <summary>The operators that <c>[Arithmetic]</c> adds.</summary>
internal static class ArithmeticMembers
{
    public static IEnumerable<Member> For(TypePlan plan)
    {
        if (!plan.Rules.Arithmetic)
        {
            return [];
        }

        return
        [
            .. Additive(plan, "+", "Add"),
            .. Additive(plan, "-", "Subtract"),
            Operator(plan, "*", Operands(plan.Self, plan.Underlying), "Multiply(left.Value, right)"),
            Operator(plan, "*", Operands(plan.Underlying, plan.Self), "Multiply(left, right.Value)"),
            Operator(plan, "/", Operands(plan.Self, plan.Underlying), "Divide(left.Value, right)"),
        ];
    }

    /// <summary>The <c>System.Numerics</c> interfaces that the operators implement.</summary>
    public static IEnumerable<string> Interfaces(TypePlan plan)
    {
        const string numerics = "global::System.Numerics";
        if (!plan.Rules.Arithmetic)
        {
            return [];
        }

        return
        [
            Binary("Addition", plan.Self),
            Binary("Addition", plan.Underlying),
            Binary("Subtraction", plan.Self),
            Binary("Subtraction", plan.Underlying),
            Binary("Multiply", plan.Underlying),
            Binary("Division", plan.Underlying),
            $"{numerics}.IIncrementOperators<{plan.Self}>",
            $"{numerics}.IDecrementOperators<{plan.Self}>",
        ];

        string Binary(string operation, string right) =>
            $"{numerics}.I{operation}Operators<{plan.Self}, {right}, {plan.Self}>";
    }

    private static Member[] Additive(TypePlan plan, string symbol, string method) =>
        [
            Operator(plan, symbol, Operands(plan.Self, plan.Self), $"{method}(left.Value, right.Value)"),
            Operator(plan, symbol, Operands(plan.Self, plan.Underlying), $"{method}(left.Value, right)"),
            Operator(plan, symbol, Operands(plan.Underlying, plan.Self), $"{method}(left, right.Value)"),
            Operator(plan, symbol + symbol, [new(plan.Self, "value")], $"{method}(value.Value, 1)"),
        ];

    private static Parameter[] Operands(string left, string right) => [new(left, "left"), new(right, "right")];

    private static Member Operator(TypePlan plan, string symbol, Parameter[] operands, string call)
    {
        var exact = $"{plan.Service("Arithmetic")}.{call}";
        var body = plan.Rules.Policy switch
        {
            Policy.Clamp => $"Clamp({exact})",
            Policy.Wrap => $"Wrap({exact})",
            Policy.Fallback => TypePlan.FromVerified(plan.Force(Policy.Refuse, exact)),
            _ => $"new({exact})",
        };
        var outcome = plan.Rules.Policy switch
        {
            Policy.Clamp => "clamps it",
            Policy.Wrap => "wraps it",
            _ => "throws if it breaks the rules",
        };
        return Member
            .Static(plan.Self, $"operator {symbol}", operands, body)
            .Documented($"Computes the exact result, then {outcome}.");
    }
}
