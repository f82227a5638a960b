using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>Refuses zero, or an empty <see cref="Guid"/>.</summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class NonZeroAttribute : Attribute;

/// <summary>Allows only multiples of <paramref name="step"/>, for integers and decimals.</summary>
/// <param name="step">A positive constant, or invariant text for a decimal.</param>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class MultipleOfAttribute(object step) : Attribute
{
    /// <summary>The number that must divide every value.</summary>
    public object Step { get; } = step;
}

/// <summary>Allows a decimal at most <paramref name="places"/> decimal places. Trailing zeros do not count.</summary>
/// <param name="places">From 0 to 28.</param>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class DecimalPlacesAttribute(int places) : Attribute
{
    /// <summary>The most decimal places that a value may have.</summary>
    public int Places { get; } = places;
}

/// <summary>Allows only the listed values.</summary>
/// <param name="values">The legal values.</param>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class OneOfAttribute(params object[] values) : Attribute
{
    /// <summary>The legal values.</summary>
    public IReadOnlyList<object> Values { get; } = values;
}
