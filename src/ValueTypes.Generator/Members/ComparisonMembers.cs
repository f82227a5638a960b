namespace ValueTypes.Generator.Members;

/// <summary>Equality, hashing and order. None of them throws for an unset value.</summary>
internal static class ComparisonMembers
{
    private static readonly string[] OrderOperators = ["<", "<=", ">", ">="];

    public static IEnumerable<Member> For(TypePlan plan)
    {
        Parameter[] other = [new(plan.Self, "other")];
        Parameter[] anything = [new("object?", "obj")];
        Parameter[] operands = [new(plan.Self, "left"), new(plan.Self, "right")];

        yield return Member.Method("bool", "Equals", other, Equality(plan));
        yield return Member.Override("int", "GetHashCode", [], Hash(plan));

        // The compiler writes these for a record.
        if (!plan.Model.Shell.IsRecord)
        {
            yield return Member.Override("bool", "Equals", anything, $"obj is {plan.Self} other && Equals(other)");
            yield return Member.Static("bool", "operator ==", operands, "left.Equals(right)");
            yield return Member.Static("bool", "operator !=", operands, "!left.Equals(right)");
        }

        yield return Member.Method("int", "CompareTo", other, Order(plan));
        yield return Member.Method(
            "int",
            "CompareTo",
            anything,
            $"{plan.Service("Ordering")}.CompareObject(this, obj)"
        );
        foreach (var symbol in OrderOperators)
        {
            yield return Member.Static("bool", $"operator {symbol}", operands, OrderOperator(plan, symbol));
        }
    }

    private static string Equality(TypePlan plan) =>
        plan switch
        {
            { Primitive.IsString: true } => CompareText(plan, "Equals"),
            { Storage.HasOnePatternPerValue: true } => $"{Names.ValueField} == other.{Names.ValueField}",
            _ => $"{plan.Service("Ordering")}.AreEqual(this, other)",
        };

    private static string Hash(TypePlan plan) =>
        plan switch
        {
            { Primitive.IsString: true, Storage.IsSet: null } => $"{Decoded(plan)}.GetHashCode({TextComparison(plan)})",
            { Primitive.IsString: true } => $"{Decoded(plan)}?.GetHashCode({TextComparison(plan)}) ?? 0",
            { Storage.HasOnePatternPerValue: true } => $"{Names.ValueField}.GetHashCode()",
            _ => $"{plan.Service("Ordering")}.Hash(this)",
        };

    private static string Order(TypePlan plan) =>
        plan switch
        {
            { Primitive.IsString: true } => CompareText(plan, "Compare"),
            { Storage.DecodesInOrder: true } => $"{Decoded(plan)}.CompareTo({Decoded(plan, "other")})",
            _ => $"{plan.Service("Ordering")}.Compare(this, other)",
        };

    private static string OrderOperator(TypePlan plan, string symbol) =>
        plan.Storage.DecodesInOrder && !plan.IsReplaced($"CompareTo({plan.Self})")
            ? $"{Decoded(plan, "left")} {symbol} {Decoded(plan, "right")}"
            : $"left.CompareTo(right) {symbol} 0";

    private static string CompareText(TypePlan plan, string method) =>
        $"string.{method}({Decoded(plan)}, {Decoded(plan, "other")}, {TextComparison(plan)})";

    private static string TextComparison(TypePlan plan) => $"global::System.StringComparison.{plan.Rules.Comparison}";

    /// <summary>The value in a field, with no test for unset, in a form that can be an operand.</summary>
    private static string Decoded(TypePlan plan, string? owner = null)
    {
        var value = plan.Storage.Decode(owner is null ? Names.ValueField : $"{owner}.{Names.ValueField}");
        return value.Contains(" ") ? $"({value})" : value;
    }
}
