using System.Text;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class StringPrimitive : Primitive<string>
{
    public override string Expectation => "text";

    public static bool TryCopy(string text, Span<char> destination, out int written)
    {
        var fits = text.TryCopyTo(destination);
        written = fits ? text.Length : 0;
        return fits;
    }

    // White space is part of a string unless the type has Trim.
    public override TextFault Parse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        string? unit,
        out string? value
    ) => ParseTrimmed(text, provider, unit, out value);

    public override bool TryFormat(
        string value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => TryCopy(value, destination, out written);

    public override bool TryFormat(
        string value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => Encoding.UTF8.TryGetBytes(value, destination, out written);

    protected override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out string? value
    )
    {
        value = text.ToString();
        return TextFault.None;
    }
}
