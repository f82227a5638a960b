using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>Makes a partial struct a value type that holds one valid <typeparamref name="T"/>.</summary>
/// <typeparam name="T">
/// A number, text, a date or time, <see cref="bool"/>, an enum, <see cref="Uri"/>, or an immutable
/// <see cref="IParsable{TSelf}"/>.
/// </typeparam>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class ValueTypeAttribute<T> : Attribute
{
    /// <summary>The legal value that <c>default</c> stands for. Without one, <c>default</c> is unset.</summary>
    public object? Default { get; set; }

    /// <summary>The unit of a number. It is accepted as a suffix in text, and mixing units is a build error.</summary>
    public string? Unit { get; set; }

    /// <summary>Makes the equality, order, hashing and rules of a string ignore case.</summary>
    public bool IgnoreCase { get; set; }

    /// <summary>Keeps the value out of messages, corrections and the debugger.</summary>
    public bool Sensitive { get; set; }

    /// <summary>
    /// Generates an internal <c>Assume</c> method, which checks its argument only under <c>DEBUG</c>.
    /// </summary>
    public bool AllowAssume { get; set; }
}

/// <summary>
/// Makes a partial struct a value with several members: its get-only auto-properties, which may carry rules.
/// </summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class ValueTypeAttribute : Attribute;
