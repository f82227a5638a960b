namespace ValueTypes.Rules;

/// <summary>
/// One way to break a rule: its error code and its wording. Each rule keeps its violations in static fields, so a
/// check allocates nothing, and the words are put together only when someone asks for them.
/// </summary>
/// <param name="code">The code of the error.</param>
/// <param name="requirement">Says what the rule asks for, as in "must not be blank".</param>
internal sealed class Violation(ValueErrorCode code, Func<ValueRules, string> requirement)
{
    /// <summary>Every type refuses null, whatever its rules.</summary>
    public static readonly Violation Missing = new(ValueErrorCode.Missing, _ => "is required");

    public ValueErrorCode Code { get; } = code;

    /// <summary>Makes a violation whose wording needs values of the underlying type.</summary>
    public static Violation Of<T>(ValueErrorCode code, Func<ValueRules<T>, string> requirement)
        where T : notnull => new(code, rules => requirement((ValueRules<T>)rules));

    public string Requirement(ValueRules rules) => requirement(rules);
}
