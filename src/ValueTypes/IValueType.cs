using System.Numerics;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>Any generated value type.</summary>
public interface IValueType
{
    /// <summary>False for the <c>default</c> of a type that declares no <c>Default</c>.</summary>
    bool IsInitialized { get; }

    internal ValueTypeAdapter Adapter { get; }
}

/// <summary>A generated value type, for generic code. Only the generator implements it.</summary>
/// <typeparam name="TSelf">The value type.</typeparam>
/// <typeparam name="T">The underlying type.</typeparam>
public interface IValueType<TSelf, T>
    : IValueType,
        IEquatable<TSelf>,
        IComparable<TSelf>,
        IComparable,
        IComparisonOperators<TSelf, TSelf, bool>,
        ISpanParsable<TSelf>,
        IUtf8SpanParsable<TSelf>,
        ISpanFormattable,
        IUtf8SpanFormattable
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    /// <summary>A description of the type's rules.</summary>
    static abstract ValueRules<T> Rules { get; }

    /// <summary>The underlying value, which is always valid.</summary>
    /// <exception cref="InvalidOperationException">The value is unset.</exception>
    T Value { get; }

    ValueTypeAdapter IValueType.Adapter => ValueTypeAdapter<TSelf, T>.Instance;

    /// <summary>Tells whether a value meets every rule without being clamped, wrapped or replaced.</summary>
    static abstract bool IsValid(T? value);

    /// <summary>Applies the rules and the policy, and returns false if the value is refused.</summary>
    static abstract bool TryCreate(T? value, out TSelf result);

    /// <summary>Applies the rules and the policy, and gives the cause if the value is refused.</summary>
    static abstract bool TryCreate(T? value, out TSelf result, out ValueError error);

    /// <summary>
    /// Reads text, and gives the cause if it is refused. A null provider means the invariant culture.
    /// </summary>
    static abstract bool TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        out TSelf result,
        out ValueError error
    );
}
