using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>
/// Generates a reader that makes this partial record, class or struct from untrusted input, and reports every fault at
/// once.
/// </summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class BarricadeAttribute : Attribute;

/// <summary>Gives a barricade member the name that it has in the input.</summary>
/// <param name="name">The name. Case, spaces, <c>_</c> and <c>-</c> do not matter when it is matched.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class InputNameAttribute(string name) : Attribute
{
    /// <summary>The name in the input.</summary>
    public string Name { get; } = name;
}
