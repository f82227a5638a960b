using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Shared;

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

    /// <summary>The adapter for a type whose <c>default</c> is unset, so that input must give it a value. Null for any other.</summary>
    public static ValueTypeAdapter? FindRequired(Type type) => Find(type) is { HasDefault: false } adapter && adapter.Rules.Type == type ? adapter : null;

    [RequiresUnreferencedCode("It lists an assembly's types.")]
    public static IEnumerable<ValueTypeAdapter> DeclaredIn(Assembly assembly)
    {
        var core = typeof(IValueType).Assembly.GetName().Name;
        Type?[] types;
        try
        {
            types = !assembly.IsDynamic && Array.Exists(assembly.GetReferencedAssemblies(), reference => reference.Name == core) ? assembly.GetTypes() : [];
        }
        catch (ReflectionTypeLoadException partial)
        {
            types = partial.Types;
        }

        return types.OfType<Type>().Select(Find).OfType<ValueTypeAdapter>();
    }

    public abstract TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor);

    public abstract JsonConverter CreateJsonConverter();

    public abstract object Create(object underlying);

    public abstract object Parse(string text, IFormatProvider? provider);

    /// <summary>Reads text with the type's own <c>TryParse</c>, which may be hand-written.</summary>
    public abstract bool TryParse(string text, IFormatProvider? provider, out object value, out ValueError error);

    /// <summary>Makes a value from what a driver or parser has read, which may be a wider or a looser type than the underlying one.</summary>
    public object Convert(object stored)
    {
        if (stored.GetType() == UnderlyingType)
        {
            return Create(stored);
        }

        var text = stored switch
        {
            DateTime { TimeOfDay.Ticks: 0 } date when UnderlyingType == typeof(DateOnly) => DateOnly.FromDateTime(date).ToString("O", CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)stored).ToString("O", CultureInfo.InvariantCulture),
            byte[] { Length: 16 } bytes when UnderlyingType == typeof(Guid) => new Guid(bytes).ToString(),
            string or char or IFormattable => System.Convert.ToString(stored, CultureInfo.InvariantCulture)!,
            _ => throw new InvalidValueException(Malformed($"a {stored.GetType().Name}")),
        };
        try
        {
            return Parse(text, null);
        }
        catch (ValueFormatException exception)
        {
            throw new InvalidValueException(exception.Error);
        }
    }

    public abstract ValueError Malformed(string shown);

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

    public override bool TryParse(string text, IFormatProvider? provider, out object value, out ValueError error)
    {
        var succeeded = TSelf.TryParse(text, provider, out var result);
        value = result;
        error = succeeded ? default : TSelf.TryParse(text, provider, out _, out var cause) ? Malformed(Echo.Quoted(text)) : cause;
        return succeeded;
    }

    public override ValueError Malformed(string shown) => Wording.Malformed(TSelf.Rules, shown);

    public override object Unwrap(object value) => ((TSelf)value).Value;

    public override string Format(object value, IFormatProvider? provider) => Primitive<T>.Instance.Format(((TSelf)value).Value, null, provider);
}
