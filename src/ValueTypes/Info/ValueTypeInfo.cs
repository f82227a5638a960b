using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.JsonSchemas;

namespace ValueTypes;

/// <summary>
/// A value type as seen by a library that has only a <see cref="System.Type"/>. It works under Native AOT.
/// </summary>
public abstract class ValueTypeInfo
{
    private protected ValueTypeInfo() { }

    /// <summary>The value type, never its nullable form.</summary>
    public Type Type => Rules.Type;

    /// <summary>
    /// The type that it wraps. For a value with several members, <c>object[]</c>: the members in order.
    /// </summary>
    public abstract Type UnderlyingType { get; }

    /// <summary>Its rules. Those of a value with several members are on its <see cref="Members"/>.</summary>
    public abstract ValueRules Rules { get; }

    /// <summary>The members of a value with several, in order. Empty for a single value.</summary>
    public abstract IReadOnlyList<ValueTypeMember> Members { get; }

    /// <summary>Describes a value type or its nullable form. Null for any other type.</summary>
    public static ValueTypeInfo? Find(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return ValueTypeAdapter.Find(type)?.Info ?? CompositeAdapter.Find(type)?.Info;
    }

    /// <summary>Applies the rules and the policy to an instance of <see cref="UnderlyingType"/>.</summary>
    /// <exception cref="InvalidValueException">It is null, or is refused.</exception>
    /// <exception cref="ArgumentException">It is of another type.</exception>
    public object Create(object? underlying) =>
        TryCreate(underlying, out var value, out var error) ? value : throw new InvalidValueException(error);

    /// <summary>Applies the rules and the policy, and gives the cause if the input is null or is refused.</summary>
    /// <exception cref="ArgumentException">The input is not an instance of <see cref="UnderlyingType"/>.</exception>
    public abstract bool TryCreate(object? underlying, [NotNullWhen(true)] out object? value, out ValueError error);

    /// <summary>False for a <c>default</c> that was never given a value.</summary>
    /// <exception cref="ArgumentException">It is not an instance of <see cref="Type"/>.</exception>
    public bool IsInitialized(object value)
    {
        RequireOwnType(value);
        return value is IValueType { IsInitialized: true } or IComposite { IsInitialized: true };
    }

    /// <summary>Reads the underlying value.</summary>
    /// <exception cref="InvalidOperationException">The value is unset.</exception>
    /// <exception cref="ArgumentException">It is not an instance of <see cref="Type"/>.</exception>
    public abstract object Unwrap(object value);

    /// <summary>Reads text. A null provider means the invariant culture.</summary>
    /// <exception cref="ValueFormatException">The text is refused.</exception>
    /// <exception cref="NotSupportedException">The type has several members.</exception>
    public object Parse(string? text, IFormatProvider? provider = null) =>
        TryParse(text, provider, out var value, out var error) ? value : throw new ValueFormatException(error);

    /// <summary>Reads text with the type's own <c>TryParse</c>, and gives the cause if it is refused.</summary>
    /// <exception cref="NotSupportedException">The type has several members.</exception>
    public abstract bool TryParse(
        string? text,
        IFormatProvider? provider,
        [NotNullWhen(true)] out object? value,
        out ValueError error
    );

    /// <summary>
    /// Writes the text of the underlying value, even if it is sensitive or <c>ToString</c> is hand-written.
    /// </summary>
    /// <exception cref="InvalidOperationException">The value is unset.</exception>
    /// <exception cref="NotSupportedException">The type has several members.</exception>
    public abstract string Format(object value, IFormatProvider? provider = null);

    /// <summary>Calls the visitor with the type's own type arguments.</summary>
    public abstract TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor);

    /// <summary>
    /// A new JSON Schema (2020-12) of the type's rules. Those that have no keyword are in its description.
    /// </summary>
    /// <param name="options">The options that write the JSON. Null means the defaults.</param>
    public JsonObject GetJsonSchema(JsonSerializerOptions? options = null) =>
        new JsonSchemaWriter(SchemaOptions.Completed(options)).Write(Type);

    internal static ArgumentException WrongType(string subject, Type expected, object given, string parameter) =>
        new($"{subject} takes an instance of {expected.Name}, but was given one of {given.GetType().Name}.", parameter);

    private protected void RequireOwnType(object value)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (value.GetType() != Type)
        {
            throw WrongType($"The {nameof(ValueTypeInfo)} of {Type.Name}", Type, value, nameof(value));
        }
    }
}
