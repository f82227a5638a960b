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

    /// <summary>Whether it is a <c>bool</c>, an enum, a <c>Uri</c> or a type with a parser of its own.</summary>
    public virtual bool IsForeign => false;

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

    public virtual string Format(T value, string? format, IFormatProvider? provider)
    {
        if (value is not IFormattable)
        {
            return value.ToString()!;
        }

        format = string.IsNullOrEmpty(format) ? DefaultFormat(provider) : format;

        // Cast at the call, which the JIT makes without boxing.
        return ((IFormattable)value).ToString(format, provider ?? CultureInfo.InvariantCulture);
    }

    public string? DefaultFormat(IFormatProvider? provider) =>
        InvariantFormat is { } format && Cultures.Named(provider) is null ? format : null;

    public abstract bool TryFormat(
        T value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    );

    public abstract bool TryFormat(
        T value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    );

    public virtual bool IsFinite(T value) => true;

    public virtual bool IsDefined(T value) => true;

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

    protected abstract TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out T? value
    );

    private static NotSupportedException NotANumber() => new($"{typeof(T).Name} is not a number.");

    // Comparisons, not a table, so that trimming keeps only the types in use.
    private static object Create() =>
        typeof(T) switch
        {
            _ when typeof(T) == typeof(sbyte) => new IntegerPrimitive<sbyte>(),
            _ when typeof(T) == typeof(byte) => new IntegerPrimitive<byte>(),
            _ when typeof(T) == typeof(short) => new IntegerPrimitive<short>(),
            _ when typeof(T) == typeof(ushort) => new IntegerPrimitive<ushort>(),
            _ when typeof(T) == typeof(int) => new IntegerPrimitive<int>(),
            _ when typeof(T) == typeof(uint) => new IntegerPrimitive<uint>(),
            _ when typeof(T) == typeof(long) => new IntegerPrimitive<long>(),
            _ when typeof(T) == typeof(ulong) => new IntegerPrimitive<ulong>(),
            _ when typeof(T) == typeof(float) => new RealPrimitive<float>(),
            _ when typeof(T) == typeof(double) => new RealPrimitive<double>(),
            _ when typeof(T) == typeof(decimal) => new RealPrimitive<decimal>(),
            _ when typeof(T) == typeof(string) => new StringPrimitive(),
            _ when typeof(T) == typeof(char) => new CharPrimitive(),
            _ when typeof(T) == typeof(Guid) => new GuidPrimitive(),
            _ when typeof(T) == typeof(DateOnly) => new DateOnlyPrimitive(),
            _ when typeof(T) == typeof(TimeOnly) => new TimeOnlyPrimitive(),
            _ when typeof(T) == typeof(TimeSpan) => new TimeSpanPrimitive(),
            _ when typeof(T) == typeof(DateTime) => new DateTimePrimitive(),
            _ when typeof(T) == typeof(DateTimeOffset) => new DateTimeOffsetPrimitive(),
            _ when typeof(T) == typeof(bool) => new BooleanPrimitive(),
            _ when typeof(T) == typeof(Uri) => new UriPrimitive(),
            _ when typeof(T).IsEnum => new EnumPrimitive<T>(),
            _ => new ParsablePrimitive<T>(),
        };
}
