using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.Primitives;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

/// <summary>
/// A value type as seen by frameworks that have only a <see cref="Type"/> and boxed values. It needs no run-time code
/// generation.
/// </summary>
internal abstract class ValueTypeAdapter
{
    public abstract ValueRules Rules { get; }

    public abstract Type UnderlyingType { get; }

    public abstract bool IsNumber { get; }

    public abstract bool HasDefault { get; }

    public ValueTypeInfo Info => field ??= new SingleValueInfo(this);

    /// <summary>The adapter for a value type or its nullable form, or null for any other type.</summary>
    public static ValueTypeAdapter? Find(Type type) => BlankStruct.As<IValueType>(type)?.Adapter;

    /// <summary>
    /// The adapter for a type whose <c>default</c> is unset, so that input must give it a value. Null for any other.
    /// </summary>
    public static ValueTypeAdapter? FindRequired(Type type) =>
        Find(type) is { HasDefault: false } adapter && adapter.Rules.Type == type ? adapter : null;

    [RequiresUnreferencedCode("It lists an assembly's types.")]
    public static IEnumerable<ValueTypeAdapter> DeclaredIn(Assembly assembly) =>
        ImplementersIn(assembly, typeof(IValueType)).Select(Find).OfType<ValueTypeAdapter>();

    /// <summary>The types in an assembly that have one of our interfaces, generic ones included.</summary>
    [RequiresUnreferencedCode("It lists an assembly's types.")]
    public static IEnumerable<Type> ImplementersIn(Assembly assembly, Type contract)
    {
        Type?[] types;
        try
        {
            types = MayDeclareValueTypes(assembly) ? assembly.GetTypes() : [];
        }
        catch (ReflectionTypeLoadException partial)
        {
            types = partial.Types;
        }

        return types.OfType<Type>().Where(contract.IsAssignableFrom);
    }

    public abstract TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor);

    public abstract JsonConverter CreateJsonConverter(JsonSerializerOptions options);

    public abstract object Create(object underlying);

    /// <summary>Null if the value is refused.</summary>
    public abstract object? TryCreate(object underlying, out ValueError error);

    public abstract object Parse(string text, IFormatProvider? provider);

    /// <summary>Reads text with the type's own <c>TryParse</c>, which may be hand-written.</summary>
    public abstract bool TryParse(string text, IFormatProvider? provider, out object value, out ValueError error);

    /// <summary>
    /// Makes a value from what a driver or parser has read, which may be a wider or a looser type than the underlying
    /// one.
    /// </summary>
    public object Convert(object stored)
    {
        if (stored.GetType() == UnderlyingType)
        {
            return Create(UtcRule.FromColumn(Rules, stored));
        }

        var text = ToInvariantText(stored);
        if (Rules.Utc && Primitive<DateTime>.Instance.Parse(text, null, null, out var time) == TextFault.None)
        {
            text = ToIso((DateTime)UtcRule.FromColumn(Rules, time));
        }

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

    [RequiresUnreferencedCode("It lists an assembly's references.")]
    private static bool MayDeclareValueTypes(Assembly assembly)
    {
        var core = typeof(IValueType).Assembly.GetName().Name;
        return !assembly.IsDynamic
            && Array.Exists(assembly.GetReferencedAssemblies(), reference => reference.Name == core);
    }

    private static string ToIso(IFormattable time) => time.ToString("O", CultureInfo.InvariantCulture);

    private string ToInvariantText(object stored) =>
        stored switch
        {
            DateTime { TimeOfDay.Ticks: 0 } date when UnderlyingType == typeof(DateOnly) => ToIso(
                DateOnly.FromDateTime(date)
            ),
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ToIso((IFormattable)stored),
            byte[] { Length: 16 } bytes when UnderlyingType == typeof(Guid) => new Guid(bytes).ToString(),
            string or char or IFormattable => System.Convert.ToString(stored, CultureInfo.InvariantCulture)!,
            _ => throw new InvalidValueException(Malformed($"a {stored.GetType().Name}")),
        };
}
