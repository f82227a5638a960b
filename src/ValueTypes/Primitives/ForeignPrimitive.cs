using System.Text;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

/// <summary>An underlying type that is read and written through strings, by its own parser.</summary>
internal abstract class ForeignPrimitive<T> : Primitive<T>
    where T : notnull
{
    public sealed override bool IsForeign => true;

    // Its text may be of any length, as that of a long address or a huge number is.
    public sealed override TextFault Parse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        string? unit,
        out T? value
    )
    {
        value = default;
        return text.IsWhiteSpace() ? TextFault.Empty : ParseTrimmed(text.Trim(), provider, unit, out value);
    }

    public sealed override bool TryFormat(
        T value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => StringPrimitive.TryCopy(Format(value, format.ToString(), provider), destination, out written);

    public sealed override bool TryFormat(
        T value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => Encoding.UTF8.TryGetBytes(Format(value, format.ToString(), provider), destination, out written);

    protected sealed override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out T? value
    ) => TryParse(text.ToString(), culture, out value) ? TextFault.None : TextFault.Unreadable;

    protected abstract bool TryParse(string text, IFormatProvider? provider, out T? value);
}

internal sealed class BooleanPrimitive : ForeignPrimitive<bool>
{
    public override string Expectation => "true or false";

    protected override bool TryParse(string text, IFormatProvider? provider, out bool value) =>
        bool.TryParse(text, out value);
}

internal sealed class UriPrimitive : ForeignPrimitive<Uri>
{
    public override string Expectation => "a URI";

    // Uri.ToString() removes escapes, so its text would be read back as another address.
    public override string Format(Uri value, string? format, IFormatProvider? provider) => value.OriginalString;

    protected override bool TryParse(string text, IFormatProvider? provider, out Uri? value) =>
        Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out value);
}

internal sealed class ParsablePrimitive<T> : ForeignPrimitive<T>
    where T : notnull
{
    /// <summary>Generated code hands it over with the rules, since only code that knows the type can name it.</summary>
    public static Func<string, IFormatProvider, (bool Succeeded, T? Value)>? Parser { get; set; }

    public override string Expectation => $"a valid {typeof(T).Name}";

    protected override bool TryParse(string text, IFormatProvider? provider, out T? value)
    {
        var parser = Parser ?? throw new NotSupportedException($"{typeof(T)} cannot underlie a value type.");
        (var succeeded, value) = parser(text, provider ?? System.Globalization.CultureInfo.InvariantCulture);
        return succeeded;
    }
}
