namespace ValueTypes.Generator.Rules;

/// <summary>One member of a value with several members.</summary>
/// <param name="Name">The property's name.</param>
/// <param name="Code">Its type as code, without a question mark.</param>
/// <param name="Rules">Null for a member that is itself a value type.</param>
internal sealed record Part(string Name, string Code, RuleModel? Rules)
{
    public bool IsNullable { get; init; }

    public bool IsStruct { get; init; }

    public bool IsObsolete { get; init; }

    /// <summary>A name that is still being typed is empty.</summary>
    public static string ParameterName(string member) =>
        member.Length == 0 ? member : char.ToLowerInvariant(member[0]) + member[1..];
}
