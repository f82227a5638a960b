namespace ValueTypes.Generator.Members;

/// <summary>
/// Lists the members of a value type. The emitter writes them, and the user's own are held against them.
/// </summary>
internal static class MemberTable
{
    private static readonly HashSet<string> MemberNames =
    [
        "Value",
        "IsInitialized",
        "Rules",
        "IsValid",
        "TryCreate",
        "TryCreateAll",
        "Assume",
        "Deconstruct",
        "New",
        "NewVersion7",
        "MinValue",
        "MaxValue",
        "Clamp",
        "Wrap",
        "All",
        "Parse",
        "TryParse",
        "ToString",
        "TryFormat",
        "Equals",
        "GetHashCode",
        "CompareTo",
    ];

    public static List<Member> For(TypePlan plan) =>
        plan.Rules.IsComposite ? [.. CompositeMembers.For(plan)] : ForSingleValue(plan);

    private static List<Member> ForSingleValue(TypePlan plan) =>
        [
            .. ValueMembers.For(plan),
            .. CreationMembers.For(plan),
            .. RangeMembers.For(plan),
            .. TextMembers.For(plan),
            .. ComparisonMembers.For(plan),
            .. ArithmeticMembers.For(plan),
            .. XmlMembers.For(plan),
        ];

    /// <summary>A quick test that spares most types the work of building the table twice.</summary>
    public static bool MayHaveName(string name) => MemberNames.Contains(name);
}
