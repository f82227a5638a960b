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
            { Rules.IgnoreCase: true } => CompareText(plan, "Equals"),
            { Primitive.IsString: true } => $"{Decoded(plan)} == {Decoded(plan, "other")}",
            { Storage.HasFlag: true } =>
                $"{Names.ValueField} == other.{Names.ValueField} && {Names.FlagField} == other.{Names.FlagField}",

            { Storage.EqualityKey: { } key } => $"{Operand(key)} == {Operand(key, "other")}",
            _ => $"{plan.Service("Ordering")}.AreEqual(this, other)",
        };

    private static string Hash(TypePlan plan) =>
        plan switch
        {
            { Primitive.IsString: true, Storage.IsSet: null } => $"{Decoded(plan)}.GetHashCode({HashComparison(plan)})",
            { Primitive.IsString: true } => $"{Decoded(plan)}?.GetHashCode({HashComparison(plan)}) ?? 0",
            { Storage.HasFlag: true } => $"{Names.ValueField}.GetHashCode()",
            { Storage.EqualityKey: { } key } => $"{Operand(key)}.GetHashCode()",
            _ => $"{plan.Service("Ordering")}.Hash(this)",
        };

    private static string Order(TypePlan plan) =>
        plan switch
        {
            { Rules.IgnoreCase: true } => CompareText(plan, "Compare"),
            { Primitive.IsString: true } => $"string.CompareOrdinal({Decoded(plan)}, {Decoded(plan, "other")})",
            { Storage.OrderKey: { } key } => $"{Operand(key)}.CompareTo({Operand(key, "other")})",
            _ => $"{plan.Service("Ordering")}.Compare(this, other)",
        };

    private static string OrderOperator(TypePlan plan, string symbol) =>
        plan.Storage.OrderKey is { } key && !plan.IsReplaced($"CompareTo({plan.Self})")
            ? $"{Operand(key, "left")} {symbol} {Operand(key, "right")}"
            : $"left.CompareTo(right) {symbol} 0";

    private static string CompareText(TypePlan plan, string method) =>
        $"string.{method}({Decoded(plan)}, {Decoded(plan, "other")}, {TextComparison(plan)})";

    private static string HashComparison(TypePlan plan) => plan.Rules.IgnoreCase ? TextComparison(plan) : "";

    private static string TextComparison(TypePlan plan) => $"global::System.StringComparison.{plan.Rules.Comparison}";

    /// <summary>The value in a field, with no test for unset.</summary>
    private static string Decoded(TypePlan plan, string? owner = null) => Operand(plan.Storage.Decode, owner);

    private static string Operand(Func<string, string> fromField, string? owner = null)
    {
        var value = fromField(owner is null ? Names.ValueField : $"{owner}.{Names.ValueField}");
        return value.Contains(" ") ? $"({value})" : value;
    }
}
