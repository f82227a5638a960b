using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Primitives;

namespace ValueTypes.Conversion;

/// <summary>Recovers a value type's type arguments.</summary>
internal interface IValueTypeVisitor<out TResult>
{
    TResult Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull;
}

/// <summary>A value type as seen by frameworks that have only a <see cref="Type"/> and boxed values. It needs no run-time code generation.</summary>
internal abstract class ValueTypeAdapter
{
    public abstract ValueRules Rules { get; }

    public abstract Type UnderlyingType { get; }

    public abstract bool IsNumber { get; }

    public abstract bool HasDefault { get; }

    /// <summary>The adapter for a value type or its nullable form, or null for any other type.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "Boxing the default of a struct calls no constructor.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "Boxing the default of a struct calls no constructor.")]
    public static ValueTypeAdapter? Find(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type is { IsValueType: true, ContainsGenericParameters: false } && type.IsAssignableTo(typeof(IValueType))
            ? ((IValueType)RuntimeHelpers.GetUninitializedObject(type)).Adapter
            : null;
    }

    public abstract TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor);

    public abstract JsonConverter CreateJsonConverter();

    public abstract object Create(object underlying);

    public abstract object Parse(string text, IFormatProvider? provider);

    public abstract object Unwrap(object value);

    /// <summary>Formats the underlying value, whatever a hand-written <c>ToString</c> does.</summary>
    public abstract string Format(object value, IFormatProvider? provider);
}

internal sealed class ValueTypeAdapter<TSelf, T> : ValueTypeAdapter
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    public static readonly ValueTypeAdapter<TSelf, T> Instance = new();

    public override ValueRules Rules => TSelf.Rules;

    public override Type UnderlyingType => typeof(T);

    public override bool IsNumber => Primitive<T>.Instance.IsNumber;

    public override bool HasDefault => default(TSelf).IsInitialized;

    public static TSelf Create(T value) => TSelf.TryCreate(value, out var result, out var error) ? result : throw new InvalidValueException(error);

    public override TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor) => visitor.Visit<TSelf, T>();

    public override JsonConverter CreateJsonConverter() => new ValueTypeJsonConverter<TSelf, T>();

    public override object Create(object underlying) => Create((T)underlying);

    public override object Parse(string text, IFormatProvider? provider) => Parsing<TSelf, T>.Parse(text, provider);

    public override object Unwrap(object value) => ((TSelf)value).Value;

    public override string Format(object value, IFormatProvider? provider) => Primitive<T>.Instance.Format(((TSelf)value).Value, null, provider);
}
