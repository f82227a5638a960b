using ValueTypes.Generator.Rules;

namespace ValueTypes.Generator.Members;

/// <summary>Equality, hashing and order. None of them throws for an unset value.</summary>
internal static class ComparisonMembers
{
    private static readonly string[] OrderOperators = ["<", "<=", ">", ">="];

    public static IEnumerable<Member> For(TypePlan plan)
    {
        var order = Ordering(plan);
        return
        [
            .. Equality(plan, AreEqual(plan), Hash(plan)),
            .. plan.Rules.Foreign is { IsComparable: false } ? Hidden(plan, order) : order,
        ];
    }

    public static IEnumerable<Member> Equality(TypePlan plan, string equals, string hash)
    {
        yield return Member.Method("bool", "Equals", [new(plan.Self, "other")], equals);
        yield return Member.Override("int", "GetHashCode", [], hash);

        // The compiler writes these for a record.
        if (!plan.Model.Shell.IsRecord)
        {
            yield return Member.Override(
                "bool",
                "Equals",
                [new("object?", "obj")],
                $"obj is {plan.Self} other && Equals(other)"
            );
            yield return Member.Static("bool", "operator ==", Operands(plan), "left.Equals(right)");
            yield return Member.Static("bool", "operator !=", Operands(plan), "!left.Equals(right)");
        }
    }

    private static Parameter[] Operands(TypePlan plan) => [new(plan.Self, "left"), new(plan.Self, "right")];

    private static Member[] Ordering(TypePlan plan) =>
        [
            Member.Method("int", "CompareTo", [new(plan.Self, "other")], Order(plan)),
            Member.Method(
                "int",
                "CompareTo",
                [new("object?", "obj")],
                $"{plan.Service("Ordering")}.CompareObject(this, obj)"
            ),
            .. OrderOperators.Select(symbol =>
                Member.Static("bool", $"operator {symbol}", Operands(plan), OrderOperator(plan, symbol))
            ),
        ];

    /// <summary>
    /// A type with no order offers none. Generic code that asks fails as it does for the underlying type.
    /// </summary>
    private static IEnumerable<Member> Hidden(TypePlan plan, Member[] order)
    {
        yield return Explicit(order[0], $"global::System.IComparable<{plan.Self}>", order[0].Body[0]);
        yield return Explicit(order[1], "global::System.IComparable", order[1].Body[0]);
        foreach (var (member, symbol) in order.Skip(2).Zip(OrderOperators, (member, symbol) => (member, symbol)))
        {
            var contract = $"global::System.Numerics.IComparisonOperators<{plan.Self}, {plan.Self}, bool>";
            yield return Explicit(member, contract, $"{plan.Service("Ordering")}.Compare(left, right) {symbol} 0");
        }

        static Member Explicit(Member member, string contract, string body) =>
            Member.Explicit(
                member.IsStatic ? $"static {member.Returns}" : member.Returns!,
                $"{contract}.{member.Name}",
                member.Parameters!,
                body
            );
    }

    private static string AreEqual(TypePlan plan) =>
        plan switch
        {
            { Rules.Foreign.Kind: ForeignKind.Text } => $"{plan.Service("Ordering")}.AreEqual(this, other)",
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
            { Rules.Foreign.Kind: ForeignKind.Text } => $"{plan.Service("Ordering")}.Hash(this)",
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
