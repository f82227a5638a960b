using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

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

        Operand self = new(plan.Self, IsValueType: true);
        Operand plain = new(plan.Underlying, IsValueType: false);
        return
        [
            .. Additive(plan, Operation.Add, self, plain),
            .. Additive(plan, Operation.Subtract, self, plain),
            Binary(plan, Operation.Multiply, self, plain),
            Binary(plan, Operation.Multiply, plain, self),
            Binary(plan, Operation.Divide, self, plain),
            .. ComputesInLong(plan) ? [FromExact(plan)] : Array.Empty<Member>(),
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
            Interface("Addition", plan.Self),
            Interface("Addition", plan.Underlying),
            Interface("Subtraction", plan.Self),
            Interface("Subtraction", plan.Underlying),
            Interface("Multiply", plan.Underlying),
            Interface("Division", plan.Underlying),
            $"{numerics}.IIncrementOperators<{plan.Self}>",
            $"{numerics}.IDecrementOperators<{plan.Self}>",
        ];

        string Interface(string operation, string right) =>
            $"{numerics}.I{operation}Operators<{plan.Self}, {right}, {plan.Self}>";
    }

    private static Member[] Additive(TypePlan plan, Operation operation, Operand self, Operand plain) =>
        [
            Binary(plan, operation, self, self),
            Binary(plan, operation, self, plain),
            Binary(plan, operation, plain, self),
            Operator(
                plan,
                operation.Symbol + operation.Symbol,
                [new(plan.Self, "value")],
                Result(plan, operation, "value.Value", "1")
            ),
        ];

    private static Member Binary(TypePlan plan, Operation operation, Operand left, Operand right)
    {
        Parameter[] operands = [new(left.Type, "left"), new(right.Type, "right")];
        return Operator(
            plan,
            operation.Symbol,
            operands,
            Result(plan, operation, left.Read("left"), right.Read("right"))
        );
    }

    private static Member Operator(TypePlan plan, string symbol, Parameter[] operands, string body)
    {
        var outcome = plan.Rules.Policy switch
        {
            Policy.Clamp => "clamps it",
            Policy.Wrap => "wraps it",
            _ => "throws if it breaks the rules",
        };
        return Member
            .Static(plan.Self, $"operator {symbol}", operands, body)
            .Documented($"Computes the exact result, then {outcome}.")
            .Attributed(Names.AggressiveInlining);
    }

    private static string Result(TypePlan plan, Operation operation, string left, string right)
    {
        if (ComputesInLong(plan) && FitsInLong(plan.Primitive, operation))
        {
            return $"{Names.FromExact}((long){left} {operation.Symbol} {right})";
        }

        var exact = $"{plan.Service("Arithmetic")}.{operation.Method}({left}, {right})";
        return plan.Rules.Policy switch
        {
            Policy.Clamp => $"Clamp({exact})",
            Policy.Wrap => $"Wrap({exact})",
            Policy.Fallback => $"{plan.Service("Arithmetic")}.Strictly({exact})",
            _ => $"new({exact})",
        };
    }

    /// <summary>Whether one range test of a 64-bit result can stand for the overflow test too.</summary>
    private static bool ComputesInLong(TypePlan plan)
    {
        var isNarrow = plan.Primitive.IsInteger && plan.Primitive.Max <= uint.MaxValue;
        var hasOwnPolicy = plan.IsReplaced($"{plan.Rules.Policy}({plan.Underlying})");
        return isNarrow && plan.Rules.IsRangeOnly && !hasOwnPolicy;
    }

    // A quotient fits too, but some processors divide 64-bit numbers slowly.
    private static bool FitsInLong(Primitive type, Operation operation) =>
        operation == Operation.Multiply ? type != Primitive.UInt : operation != Operation.Divide;

    private static Member FromExact(TypePlan plan)
    {
        var low = Literal.Of((long)plan.Legal.Set.Low);
        var high = Literal.Of((long)plan.Legal.Set.High);
        var isOutside =
            $"unchecked((ulong)(exact - {low})) > {Literal.Of((long)(plan.Legal.Set.High - plan.Legal.Set.Low))}";
        var mend = plan.Rules.Policy switch
        {
            Policy.Clamp => $"exact = global::System.Math.Clamp(exact, {low}, {high});",
            Policy.Wrap => $"if ({isOutside}) exact = {Names.Services}.Wrapping.Whole<long>(exact, {low}, {high});",
            _ => $"if ({isOutside}) {plan.Service("Arithmetic")}.Refuse(exact);",
        };
        return new("private static", plan.Self, Names.FromExact, [new("long", "exact")])
        {
            Body = [mend, $"return {TypePlan.FromVerified($"unchecked(({plan.Underlying})exact)")};"],
            Attribute = Names.AggressiveInlining,
            Replacement = Replacement.Never,
        };
    }

    /// <param name="Symbol">The operator.</param>
    /// <param name="Method">Its name in the run-time library.</param>
    private sealed record Operation(string Symbol, string Method)
    {
        public static readonly Operation Add = new("+", "Add");
        public static readonly Operation Subtract = new("-", "Subtract");
        public static readonly Operation Multiply = new("*", "Multiply");
        public static readonly Operation Divide = new("/", "Divide");
    }

    private sealed record Operand(string Type, bool IsValueType)
    {
        public string Read(string name) => IsValueType ? $"{name}.Value" : name;
    }
}
