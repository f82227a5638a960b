using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>Refuses zero, or an empty <see cref="Guid"/>.</summary>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class NonZeroAttribute : Attribute
{
    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows only multiples of <paramref name="step"/>, for integers and decimals.</summary>
/// <param name="step">A positive constant, or invariant text for a decimal.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class MultipleOfAttribute(object step) : Attribute
{
    /// <summary>The number that must divide every value.</summary>
    public object Step { get; } = step;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows a decimal at most <paramref name="places"/> decimal places. Trailing zeros do not count.</summary>
/// <param name="places">From 0 to 28.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class DecimalPlacesAttribute(int places) : Attribute
{
    /// <summary>The most decimal places that a value may have.</summary>
    public int Places { get; } = places;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows only the listed values.</summary>
/// <param name="values">The legal values.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class OneOfAttribute(params object[] values) : Attribute
{
    /// <summary>The legal values.</summary>
    public IReadOnlyList<object> Values { get; } = values;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>
/// Allows only a <see cref="DateTime"/> of kind UTC, or a <see cref="DateTimeOffset"/> with no offset. Text with an
/// offset is converted.
/// </summary>
[AttributeUsage(Targets.TypeOrMember, Inherited = false)]
public sealed class UtcAttribute : Attribute
{
    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}
