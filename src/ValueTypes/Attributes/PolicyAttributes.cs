using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>Replaces a value outside the range with the nearest legal value.</summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class ClampAttribute : Attribute;

/// <summary>Takes a number outside the range modulo the range.</summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class WrapAttribute : Attribute;

/// <summary>Replaces a value that breaks any rule with <paramref name="value"/>.</summary>
/// <param name="value">A legal, neutral value.</param>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class FallbackAttribute(object value) : Attribute
{
    /// <summary>The replacement.</summary>
    public object Value { get; } = value;
}
