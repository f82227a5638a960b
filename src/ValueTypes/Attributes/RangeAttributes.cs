using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>
/// Allows values from <paramref name="min"/> to <paramref name="max"/>. On a parameter or return value it is a
/// compile-time contract.
/// </summary>
/// <param name="min">The lower bound: a constant, or invariant text for decimals, dates and times.</param>
/// <param name="max">The upper bound, written the same way.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class InRangeAttribute(object min, object max) : Attribute
{
    /// <summary>The lower bound.</summary>
    public object Min { get; } = min;

    /// <summary>The upper bound.</summary>
    public object Max { get; } = max;

    /// <summary>Leaves the lower bound itself out.</summary>
    public bool MinExclusive { get; set; }

    /// <summary>Leaves the upper bound itself out.</summary>
    public bool MaxExclusive { get; set; }

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows <paramref name="min"/> and everything above it.</summary>
/// <param name="min">The lowest value.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class AtLeastAttribute(object min) : Attribute
{
    /// <summary>The lowest value.</summary>
    public object Min { get; } = min;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows <paramref name="max"/> and everything below it.</summary>
/// <param name="max">The highest value.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class AtMostAttribute(object max) : Attribute
{
    /// <summary>The highest value.</summary>
    public object Max { get; } = max;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows everything above <paramref name="min"/>.</summary>
/// <param name="min">The exclusive lower bound.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class GreaterThanAttribute(object min) : Attribute
{
    /// <summary>The exclusive lower bound.</summary>
    public object Min { get; } = min;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Allows everything below <paramref name="max"/>.</summary>
/// <param name="max">The exclusive upper bound.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class LessThanAttribute(object max) : Attribute
{
    /// <summary>The exclusive upper bound.</summary>
    public object Max { get; } = max;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}
