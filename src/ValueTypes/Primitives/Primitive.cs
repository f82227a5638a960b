using System.Globalization;
using System.Numerics;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

/// <summary>Everything that differs between the underlying types.</summary>
internal abstract class Primitive<T>
    where T : notnull
{
    public static readonly Primitive<T> Instance = (Primitive<T>)Create();

    /// <summary>Completes "must be …" for text that is no value at all.</summary>
    public abstract string Expectation { get; }

    public virtual bool IsNumber => false;

    public virtual (T Lowest, T Highest) Limits => throw NotANumber();

    /// <summary>The format that round-trips when there is no culture.</summary>
    protected virtual string? InvariantFormat => null;

    /// <summary>Reads text. A null provider is the invariant culture.</summary>
    public virtual TextFault Parse(ReadOnlySpan<char> text, IFormatProvider? provider, string? unit, out T? value)
    {
        value = default;
        if (text.Length > NumberText.MaxLength)
        {
            return TextFault.TooLong;
        }

        text = text.Trim();
        return text.IsEmpty ? TextFault.Empty : ParseTrimmed(text, Cultures.Named(provider), unit, out value);
    }

    public string ToInvariant(T value) => Format(value, null, null);

    public string Format(T value, string? format, IFormatProvider? provider) => value is IFormattable
        ? ((IFormattable)value).ToString(string.IsNullOrEmpty(format) ? DefaultFormat(provider) : format, provider ?? CultureInfo.InvariantCulture)
        : value.ToString()!;

    public string? DefaultFormat(IFormatProvider? provider) => InvariantFormat is { } format && Cultures.Named(provider) is null ? format : null;

    public abstract bool TryFormat(T value, Span<char> destination, out int written, ReadOnlySpan<char> format, IFormatProvider provider);

    public abstract bool TryFormat(T value, Span<byte> destination, out int written, ReadOnlySpan<char> format, IFormatProvider provider);

    public virtual bool IsFinite(T value) => true;

    public virtual T WithoutNegativeZero(T value) => value;

    /// <summary>Zero for NaN.</summary>
    public virtual int Sign(T value) => throw NotANumber();

    public virtual bool HasAtMostPlaces(T value, int places) => throw NotANumber();

    public virtual bool IsMultiple(T value, T step) => throw NotANumber();

    public virtual T Wrap(T value, ValueRules<T> rules) => throw NotANumber();

    /// <summary>Wraps a number that may be too large for <typeparamref name="T"/>.</summary>
    public virtual T Wrap(Fraction exact, ValueRules<T> rules) => throw NotANumber();

    /// <summary>The exact value of text that <see cref="Parse"/> found too large, if it can be worked out.</summary>
    public virtual BigInteger? ParseOversized(ReadOnlySpan<char> text, IFormatProvider? provider, string? unit) => null;

    protected abstract TextFault ParseTrimmed(ReadOnlySpan<char> text, IFormatProvider? culture, string? unit, out T? value);

    private static NotSupportedException NotANumber() => new($"{typeof(T).Name} is not a number.");

    // Comparisons, not a table, so that trimming keeps only the types in use.
    private static object Create() =>
        typeof(T) == typeof(sbyte) ? new IntegerPrimitive<sbyte>() :
        typeof(T) == typeof(byte) ? new IntegerPrimitive<byte>() :
        typeof(T) == typeof(short) ? new IntegerPrimitive<short>() :
        typeof(T) == typeof(ushort) ? new IntegerPrimitive<ushort>() :
        typeof(T) == typeof(int) ? new IntegerPrimitive<int>() :
        typeof(T) == typeof(uint) ? new IntegerPrimitive<uint>() :
        typeof(T) == typeof(long) ? new IntegerPrimitive<long>() :
        typeof(T) == typeof(ulong) ? new IntegerPrimitive<ulong>() :
        typeof(T) == typeof(float) ? new RealPrimitive<float>() :
        typeof(T) == typeof(double) ? new RealPrimitive<double>() :
        typeof(T) == typeof(decimal) ? new RealPrimitive<decimal>() :
        typeof(T) == typeof(string) ? new StringPrimitive() :
        typeof(T) == typeof(char) ? new CharPrimitive() :
        typeof(T) == typeof(Guid) ? new GuidPrimitive() :
        typeof(T) == typeof(DateOnly) ? new DateOnlyPrimitive() :
        typeof(T) == typeof(TimeOnly) ? new TimeOnlyPrimitive() :
        typeof(T) == typeof(TimeSpan) ? new TimeSpanPrimitive() :
        typeof(T) == typeof(DateTime) ? new DateTimePrimitive() :
        typeof(T) == typeof(DateTimeOffset) ? new DateTimeOffsetPrimitive() :
        throw new NotSupportedException($"{typeof(T)} cannot underlie a value type.");
}
